package org.herald.commands;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Why a bundle, or a component of it, is not running. */
final class ModuleProblems {
    private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)");
    private static final Pattern LOWEST_VERSION = Pattern.compile("(?<!!)\\(version>=([^)]+)");

    private ModuleProblems() {}

    static List<String> of(Bundle bundle, FrameworkWiring wiring, Services services) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision == null) {
            return List.of("is uninstalled");
        }
        if (bundle.getState() == Bundle.INSTALLED) {
            List<String> missing = revision.getDeclaredRequirements(null).stream()
                    .filter(need -> need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE) == null
                            || Constants.RESOLUTION_MANDATORY.equals(
                                    need.getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
                    .filter(need -> Constants.EFFECTIVE_RESOLVE.equals(need.getDirectives()
                            .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)))
                    .filter(need -> wiring.findProviders(need).isEmpty())
                    .map(need -> "waits for " + describe(need))
                    .toList();
            return missing.isEmpty()
                    ? List.of("is not resolved; a bundle that it needs may be waiting itself")
                    : missing;
        }
        if (bundle.getState() == Bundle.RESOLVED && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
            return List.of("is not started");
        }
        return services.find(ServiceComponentRuntime.class).stream()
                .flatMap(runtime -> runtime.getComponentDescriptionDTOs(bundle).stream()
                        .filter(runtime::isComponentEnabled)
                        .flatMap(component -> of(component, runtime.getComponentConfigurationDTOs(component))))
                .distinct()
                .toList();
    }

    private static String describe(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, need.getNamespace());
        Matcher name = PACKAGE.matcher(filter);
        Matcher version = LOWEST_VERSION.matcher(filter);
        return name.find() ? "the package " + name.group(1) + (version.find() ? " " + version.group(1) : "") : filter;
    }

    private static Stream<String> of(
            ComponentDescriptionDTO component, Collection<ComponentConfigurationDTO> instances) {
        if (instances.stream()
                .allMatch(instance -> instance.state == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION)) {
            return "require".equals(component.configurationPolicy)
                    ? Stream.of(
                            "waits for the settings " + String.join(".cfg and ", component.configurationPid) + ".cfg")
                    : Stream.empty();
        }
        return instances.stream()
                .flatMap(instance -> instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION
                        ? Stream.of("could not activate " + component.name + ": "
                                + rootCause(String.valueOf(instance.failure)))
                        : Stream.of(instance.unsatisfiedReferences)
                                .map(missing -> "waits for the service " + typeOf(missing.name, component)
                                        + (missing.target == null ? "" : " " + missing.target)));
    }

    private static String rootCause(String stackTrace) {
        return stackTrace
                .replaceFirst("(?s).*\\RCaused by: ", "")
                .lines()
                .findFirst()
                .orElse("");
    }

    private static String typeOf(String reference, ComponentDescriptionDTO component) {
        return Stream.of(component.references)
                .filter(each -> each.name.equals(reference))
                .map(each -> each.interfaceName)
                .findAny()
                .orElse(reference);
    }
}
