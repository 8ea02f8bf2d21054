package org.herald.commands;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.activity.Activities;
import org.herald.api.activity.HostInspector;
import org.herald.api.activity.HostStatus;
import org.herald.api.activity.LabModule;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.instrument.ApplyJournal;
import org.herald.api.instrument.SetpointApplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The inspector service. Like the commands, it is there whichever other services are not. */
@Component
public final class Inspector implements HostInspector {
    private static final String API = "org.herald.api.";

    private final BundleContext context;

    @Activate
    public Inspector(BundleContext context) {
        this.context = context;
    }

    @Override
    public HostStatus status() {
        try (Lease services = new Lease(context)) {
            Optional<ApplyJournal> journal = services.find(ApplyJournal.class);
            return new HostStatus(
                    services(),
                    services.find(SetpointApplier.class)
                            .map(SetpointApplier::instruments)
                            .orElse(List.of()),
                    services.find(ExportService.class)
                            .map(ExportService::formats)
                            .orElse(List.of()),
                    services.find(HardwareProfiles.class)
                            .map(HardwareProfiles::names)
                            .orElse(List.of()),
                    Stream.of(context.getBundles())
                            .filter(Inspector::isLabModule)
                            .map(bundle -> describe(bundle, services))
                            .toList(),
                    services.find(Activities.class).map(Activities::running).orElse(List.of()),
                    journal.map(found -> found.folder().toString()).orElse(""),
                    journal.map(ApplyJournal::open).orElse(List.of()),
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
    }

    @Override
    public Optional<LabModule> module(long bundleId) {
        try (Lease services = new Lease(context)) {
            return Optional.ofNullable(context.getBundle(bundleId)).map(bundle -> describe(bundle, services));
        }
    }

    private List<String> services() {
        return Stream.of(context.getBundles())
                .flatMap(bundle ->
                        Stream.ofNullable(bundle.getRegisteredServices()).flatMap(Stream::of))
                .flatMap(service -> Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS)))
                .filter(type -> type.startsWith(API))
                .map(type -> type.substring(type.lastIndexOf('.') + 1))
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isLabModule(Bundle bundle) {
        String name = String.valueOf(bundle.getSymbolicName());
        return (!name.startsWith("org.herald.") || name.equals("org.herald.example"))
                && Stream.of(Constants.IMPORT_PACKAGE, Constants.DYNAMICIMPORT_PACKAGE)
                        .anyMatch(header ->
                                String.valueOf(bundle.getHeaders().get(header)).contains("org.herald.api"));
    }

    private LabModule describe(Bundle bundle, Services services) {
        return new LabModule(
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString(),
                ModuleProblems.of(bundle, context.getBundle(0).adapt(FrameworkWiring.class), services));
    }
}
