package org.herald.optimizer.lab;

import static org.herald.optimizer.Fixtures.patterns;

import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;

/** Requests that many tests start from. */
final class LabRequests {
    private LabRequests() {}

    static DesignRequest.Builder underLoss(FockState target, double signal, double herald) {
        return DesignRequest.builder(target)
                .loss(new Loss(signal, herald))
                .maxSqueezingDb(12.0)
                .effort(0.12)
                .objective(each -> each.optimiseUnderLoss(true));
    }

    /** One photon from one detector, whose twin beams have closed forms. */
    static DesignRequest.Builder onePhoton(double signal, double herald) {
        return underLoss(FockState.of(0, 1), signal, herald).patterns(patterns("1"));
    }

    static DesignRequest.Builder grid(Lattice lattice) {
        return DesignRequest.builder(new Goal.Figure(new FigureOfMerit.EffectiveSqueezing(lattice)));
    }

    /**
     * Twin beams with tanh² r = x, of which a counter of efficiency η reads 1, hold n photons in proportion to
     * n (x(1 − η))ⁿ.
     */
    static double twinBeamProbability(double x, double herald) {
        return (1 - x) * x * herald / Math.pow(1 - x * (1 - herald), 2);
    }

    static double twinBeamFidelity(double x, double signal, double herald) {
        double y = x * (1 - herald) * (1 - signal);
        return signal * (1 + y) / Math.pow(1 - y, 3) * Math.pow(1 - x * (1 - herald), 2);
    }
}
