package org.herald.exporter;

import java.util.Collections;
import java.util.Map;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.QuadratureOrder;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.osgi.service.component.annotations.Component;

/** The exporter service. */
@Component
public final class DefaultHardwareExporter implements HardwareExporter {
    private static final double UNITARY_TOLERANCE = 1e-3;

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
    public Setup decomposeUnitary(ComplexMatrix u, MeshLayout layout) {
        if (u.size() == 0) {
            throw new InvalidInputException("U has no modes");
        }
        Limits.require("the number of modes of U", u.size(), Limits.MODES);
        if (!(u.distanceFromUnitary() <= UNITARY_TOLERANCE)) {
            throw new InvalidInputException(
                    "U is not unitary: an entry of its product with its adjoint misses the identity's by "
                            + Numbers.brief(u.distanceFromUnitary()) + "; give more digits, and leave loss out");
        }
        Mesh mesh = MeshDecomposition.of(u, layout);
        return new Setup(Collections.nCopies(u.size(), new Squeezer(0)), MeshDecomposition.unitary(mesh), mesh);
    }

    @Override
    public ComplexMatrix stateOf(ComplexMatrix covariance, double hbar, QuadratureOrder order) {
        return Covariance.stateOf(covariance, hbar, order);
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
