package org.herald.tests;

/** The same bundles on Equinox. */
public class EquinoxIT extends FelixIT {
    @Override
    String framework() {
        return "org.eclipse.osgi";
    }
}
