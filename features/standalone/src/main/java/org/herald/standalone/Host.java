package org.herald.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.herald.api.Monitor;
import org.herald.api.commands.Commands;
import org.herald.api.commands.RunningCommands;
import org.herald.api.instrument.ApplyControl;
import org.herald.api.instrument.ApplyReport;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** An embedded Felix with Herald's bundles, in a cache that no other run shares. */
final class Host implements AutoCloseable {
    private static final long STOP_MILLISECONDS = 10_000;
    private static final long POLL_NANOSECONDS = 10_000_000;
    private static final String CONFIGURATION_ADMIN = "org.apache.felix.configadmin";
    private static final List<String> NOT_BUNDLES =
            List.of("herald-standalone.jar", "org.apache.felix.framework.jar", "slf4j-api.jar", "slf4j-jdk14.jar");

    private final Installation installation;
    private final boolean watches;
    private final Path cache;
    private final Framework framework;
    private final Set<String> loaded = new HashSet<>();
    private final Object finishing = new Object();
    private @Nullable FolderWatcher watcher;
    private volatile boolean awaitsApply;
    private volatile boolean applyFailed;

    /** @param watches whether to follow the deploy and config folders, instead of reading them once */
    Host(Installation installation, boolean watches) throws IOException {
        this.installation = installation;
        this.watches = watches;
        // Not createTempDirectory, whose secure random numbers take a tenth of a quick command's time.
        cache = Files.createDirectory(Path.of(
                System.getProperty("java.io.tmpdir"), "herald-" + Long.toHexString(new SplittableRandom().nextLong())));
        framework = new FrameworkFactory().newFramework(properties(), new ClassPathBundles());
    }

    private Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        properties.put("felix.cache.locking", "false");
        if (watches) {
            // For Jetty. As a bundle, SLF4J would need a weaver to find its provider.
            properties.put(
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.slf4j;org.slf4j.spi;org.slf4j.event;org.slf4j.helpers;version=2.0.16");
        }
        properties.put("felix.resolver.parallelism", "1");
        // Event Admin warns when it stops with an event in hand, as it would with those of the framework's own stop.
        properties.put("org.apache.felix.eventadmin.IgnoreTopic", "org/osgi*");
        properties.put("org.apache.felix.eventadmin.LogLevel", watches ? "2" : "1");
        // A handler that is slow once must not be cut off for good.
        properties.put("org.apache.felix.eventadmin.Timeout", "0");
        properties.put("felix.service.urlhandlers", Boolean.toString(watches));
        properties.put("felix.fileinstall.dir", installation.config() + "," + installation.deploy());
        properties.put("felix.fileinstall.filter", ".*\\.jar");
        properties.put("felix.fileinstall.log.default", "jul");
        properties.put("felix.fileinstall.subdir.mode", "skip");
        properties.put("felix.fileinstall.poll", "500");
        properties.put("felix.fileinstall.noInitialDelay", "true");
        properties.put("felix.fileinstall.enableConfigSave", "false");
        properties.put("felix.fileinstall.bundles.startActivationPolicy", "false");
        properties.put("felix.fileinstall.log.level", "2");
        properties.put("felix.fileinstall.tmpdir", cache.resolve("fileinstall").toString());
        return properties;
    }

    void start() throws BundleException, IOException {
        framework.start();
        BundleContext context = framework.getBundleContext();
        List<Bundle> core = new ArrayList<>();
        for (Path jar : Installation.files(installation.lib(), ".jar")) {
            if (!NOT_BUNDLES.contains(String.valueOf(jar.getFileName()))) {
                core.add(context.installBundle(ClassPathBundles.locationOf(jar)));
            }
        }
        Map<Path, Hashtable<String, String>> settings = SettingsFiles.read(installation);
        framework.adapt(FrameworkWiring.class).resolveBundles(core);
        Bundle admin = core.stream()
                .filter(bundle -> CONFIGURATION_ADMIN.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        core.remove(admin);
        if (watches || !settings.isEmpty()) {
            admin.start();
        }
        if (watches) {
            watcher = new FolderWatcher(installation, context);
        } else {
            for (Map.Entry<Path, Hashtable<String, String>> file : settings.entrySet()) {
                SettingsFiles.configurationOf(file.getKey(), context).update(file.getValue());
            }
        }
        // The shell's own commands stop the framework too, and this event comes before any bundle stops.
        context.addBundleListener((SynchronousBundleListener) event -> {
            if (event.getType() == BundleEvent.STOPPING && event.getBundle().getBundleId() == 0) {
                finishApply();
            }
        });
        for (Bundle bundle : core) {
            bundle.start();
        }
        if (watches) {
            Files.createDirectories(installation.deploy());
            List.of("report", "exact", "epics", "events", "watch").forEach(this::load);
        } else {
            deploy();
        }
    }

    /** A lab's bundle that cannot start is reported, and does not stop the command. */
    private void deploy() throws IOException {
        Map<Path, Bundle> bundles = new LinkedHashMap<>();
        for (Path jar : Installation.files(installation.deploy(), ".jar")) {
            load("events");
            Optional<String> fault = BundleJars.faultOf(jar);
            if (fault.isPresent()) {
                System.err.println("herald: " + fault.get());
                continue;
            }
            try {
                bundles.put(jar, install(jar));
            } catch (BundleException e) {
                System.err.println("herald: cannot install " + jar + ": " + e.getMessage());
            }
        }
        bundles.forEach((jar, bundle) -> {
            try {
                start(bundle);
            } catch (BundleException e) {
                System.err.println("herald: cannot start " + jar + ": " + e.getMessage());
            }
        });
    }

    /** Installs and starts an optional part, once. */
    void load(String part) {
        if (!loaded.add(part)) {
            return;
        }
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : Installation.files(installation.part(part), ".jar")) {
                bundles.add(install(jar));
            }
            for (Bundle bundle : bundles) {
                start(bundle);
            }
        } catch (BundleException | IOException e) {
            Path note = installation.part(part).resolve("README.txt");
            throw new IllegalStateException(
                    "the optional part " + part + " cannot start: "
                            + (Files.exists(note) ? "see " + note : e.getMessage()),
                    e);
        }
    }

    private Bundle install(Path jar) throws BundleException {
        return framework
                .getBundleContext()
                .installBundle("reference:" + jar.toUri().toString().replace("+", "%2B"));
    }

    private static void start(Bundle bundle) throws BundleException {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
            bundle.start();
        }
    }

    <T> Optional<T> service(Class<T> type) {
        BundleContext context = framework.getBundleContext();
        return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
    }

    /** Whether a service matches the filter, whatever its type. */
    boolean has(String filter) {
        try {
            return framework.getBundleContext().getAllServiceReferences(null, filter) != null;
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }

    Commands commands() {
        return service(Commands.class)
                .orElseThrow(() -> new IllegalStateException(
                        "the commands bundle did not start; is " + installation.lib() + " complete?"));
    }

    /** Until the shell stops the framework, or the user presses Ctrl-C, which is then passed to the running commands if asked. */
    void awaitStop(boolean stopsCommands) {
        try {
            framework.waitForStop(0);
        } catch (InterruptedException e) {
            System.err.println("herald: stopping");
            if (stopsCommands) {
                stopCommands();
            }
        }
    }

    /** A shell's command gets the time to print what it has. */
    private void stopCommands() {
        RunningCommands commands = framework.getState() == Bundle.ACTIVE
                ? service(RunningCommands.class).orElse(null)
                : null;
        if (commands != null && commands.interruptAll()) {
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(STOP_MILLISECONDS);
            while (commands.isBusy() && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(POLL_NANOSECONDS);
            }
        }
    }

    /** Lets an apply finish or restore, however long that takes, while its instrument and its module still run. */
    private void finishApply() {
        BundleContext context = framework.getBundleContext();
        ServiceReference<ApplyControl> reference = context.getServiceReference(ApplyControl.class);
        // A quick command need not start the applier only to stop it.
        ApplyControl control = reference == null || (!watches && reference.getUsingBundles() == null)
                ? null
                : context.getService(reference);
        if (control == null) {
            return;
        }
        synchronized (finishing) {
            awaitsApply = true;
            Optional<ApplyReport> ended = control.finish(new Monitor() {
                @Override
                public void notice(String message) {
                    System.err.println("herald: " + message);
                }
            });
            ended.ifPresent(report -> {
                applyFailed = !report.outcome().succeeded();
                System.err.println("herald: the apply has ended. " + report.message());
            });
            awaitsApply = false;
        }
    }

    /** Whether ending the process now could leave an instrument half written. */
    boolean awaitsApply() {
        return awaitsApply;
    }

    /** Whether an apply that was writing when the host began to stop did not end as applied. */
    boolean applyFailed() {
        return applyFailed;
    }

    @Override
    public void close() throws BundleException, IOException, InterruptedException {
        // An interrupt is spent by now, also one that comes while an apply ends; the bundles still get their time.
        Thread.interrupted();
        try {
            if (watcher != null) {
                watcher.close();
            }
            // Here, since the framework stops on a thread of its own, and the wait for that is bounded.
            if (framework.getState() == Bundle.ACTIVE) {
                finishApply();
            }
            framework.stop();
            synchronized (finishing) {
                // A stop from the shell may be waiting for an apply just now.
                Thread.interrupted();
            }
            if (framework.waitForStop(STOP_MILLISECONDS).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
                System.err.println("herald: a bundle has not stopped within " + STOP_MILLISECONDS / 1000 + " s");
            }
        } finally {
            try (Stream<Path> files = Files.walk(cache)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
