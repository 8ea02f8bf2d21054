package org.herald.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.wiring.BundleWiring;

/** The core alone, on Felix without Configuration Admin. */
public class FelixCoreIT extends CoreContract {
    @Configuration
    public Option[] configuration() {
        return new Option[] {Containers.core()};
    }

    @Test
    public void theCoreImportsOnlyItsOwnApiAndExportsNothingElse() {
        assertFalse(host().bundle("org.apache.felix.configadmin").isPresent());
        for (String name : List.of("solver", "optimizer", "exporter", "simulator")) {
            var wiring = host().bundle("org.herald." + name).orElseThrow().adapt(BundleWiring.class);
            assertEquals(List.of(), wiring.getCapabilities("osgi.wiring.package"));
            for (var wire : wiring.getRequiredWires("osgi.wiring.package")) {
                // The applier listens for stopping bundles, through the one package that every host has.
                boolean framework = name.equals("exporter")
                        && "org.osgi.framework"
                                .equals(wire.getCapability().getAttributes().get("osgi.wiring.package"));
                assertTrue(
                        wire.toString(),
                        framework || wire.getProvider().getSymbolicName().matches("org\\.herald\\.(api|linalg)"));
            }
        }
    }
}
