package org.herald.tests;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.ConfigurationAdmin;

/** The running framework, as a test inside it sees it. */
record Host(BundleContext context) {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    /** A file of the checkout, in the form that a shell takes on every system. */
    static String file(String relative) {
        return Path.of(System.getProperty("herald.root"), relative).toString().replace('\\', '/');
    }

    static String archive() {
        return file("features/karaf/target/herald-" + System.getProperty("herald.version") + "-offline.kar");
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("waited in vain until " + what);
            }
            Thread.sleep(20);
        }
    }

    <T> T service(Class<T> type) throws Exception {
        return service(type, null);
    }

    <T> T service(Class<T> type, String filter) throws Exception {
        await(
                "there is a " + type.getSimpleName() + " for the filter " + filter,
                () -> !context.getServiceReferences(type, filter).isEmpty());
        return context.getService(
                context.getServiceReferences(type, filter).iterator().next());
    }

    /** By name, for bundles that come after the test's own. */
    boolean has(String type, String filter) throws InvalidSyntaxException {
        return context.getAllServiceReferences(type, filter) != null;
    }

    Optional<Bundle> bundle(String name) {
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findAny();
    }

    void configure(String pid, Map<String, Object> properties) throws Exception {
        service(ConfigurationAdmin.class).getConfiguration(pid, "?").update(new Hashtable<>(properties));
    }
}
