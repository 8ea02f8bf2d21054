package org.herald.standalone;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.herald.api.activity.HostInspector;
import org.herald.api.activity.LabModule;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Says which of a lab's bundles come and go in a running host, and what each is still waiting for. */
final class DeployReport {
    private record Seen(long modified, LabModule module) {}

    private final BundleContext context;
    private final Map<Long, Seen> told = new HashMap<>();
    private Map<Long, Seen> earlier = Map.of();

    DeployReport(BundleContext context) {
        this.context = context;
    }

    /** A state counts once two looks agree, so that the steps of an ordinary start go untold. */
    void poll() {
        Map<Long, Seen> present;
        try {
            present = look();
        } catch (RuntimeException changedMeanwhile) {
            return;
        }
        present.forEach((id, seen) -> {
            if (seen.equals(earlier.get(id)) && !seen.equals(told.get(id))) {
                tell(told.put(id, seen), seen);
            }
        });
        for (Long id : List.copyOf(told.keySet())) {
            if (!present.containsKey(id)) {
                say("removed "
                        + Objects.requireNonNull(told.remove(id)).module().name());
            }
        }
        earlier = present;
    }

    private Map<Long, Seen> look() {
        Map<Long, Seen> present = new TreeMap<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getBundleId() > 0 && !bundle.getLocation().matches("(classpath|reference):.*")) {
                context.getService(context.getServiceReference(HostInspector.class))
                        .module(bundle.getBundleId())
                        .ifPresent(module ->
                                present.put(bundle.getBundleId(), new Seen(bundle.getLastModified(), module)));
            }
        }
        return present;
    }

    private static void tell(@Nullable Seen before, Seen now) {
        LabModule module = now.module();
        if (before == null || before.modified() != now.modified()) {
            say((before == null ? "deployed " : "updated ") + module.name() + " " + module.version());
        }
        module.problems().forEach(problem -> say(module.name() + " " + problem));
        if (module.problems().isEmpty()) {
            say(module.name() + " is running");
        }
    }

    private static void say(String news) {
        System.err.println("herald: " + news);
    }
}
