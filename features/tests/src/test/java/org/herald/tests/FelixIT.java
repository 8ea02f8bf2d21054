package org.herald.tests;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;

/** Herald on Felix with Gogo. */
public class FelixIT extends LabContract {
    @Configuration
    public Option[] configuration() {
        return new Option[] {Containers.everything()};
    }

    @Override
    String shell(String line) throws Exception {
        return Shells.Gogo.run(host(), line);
    }

    @Test
    public void runsOnTheFrameworkThatItNames() {
        assertEquals(framework(), host().context().getBundle(0).getSymbolicName());
    }

    String framework() {
        return "org.apache.felix.framework";
    }
}
