package org.herald.exporter;

import java.util.Map;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.osgi.service.component.annotations.Component;

/** The exporter service. */
@Component
public final class DefaultHardwareExporter implements HardwareExporter {
    @Override
    public Setup decompose(ComplexMatrix a, MeshLayout layout) {
        if (a.size() == 0) {
            throw new InvalidInputException("A has no modes");
        }
        Limits.require("the number of modes of A", a.size(), Limits.MODES);
        Takagi takagi = Takagi.of(a);
        return new Setup(takagi.squeezers(), takagi.unitary(), MeshDecomposition.of(takagi.unitary(), layout));
    }

    @Override
    public Setpoints setpoints(Setup setup, int signalModes, HardwareProfile profile) {
        if (signalModes < 1 || signalModes > setup.modes()) {
            throw new InvalidInputException(
                    "signalModes must be from 1 to the set-up's " + setup.modes() + "; got " + signalModes);
        }
        if (setup.modes() > profile.modes()) {
            throw new InvalidInputException("the set-up needs " + setup.modes() + " modes, but profile "
                    + profile.name() + " has " + profile.modes());
        }
        return new SetpointPlanner(new Chip(profile)).plan(setup, signalModes);
    }

    @Override
    public ChipState chipState(HardwareProfile profile, Map<String, Double> values) {
        return new Chip(profile).state(values);
    }
}
