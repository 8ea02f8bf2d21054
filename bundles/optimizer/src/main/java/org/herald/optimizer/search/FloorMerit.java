package org.herald.optimizer.search;

import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.optimizer.state.HeraldedState;

/**
 * The merit for a fidelity floor. The constraint is on the distance √(−ln F), which unlike F itself keeps a slope of
 * order 1 however close the floor is to 1.
 */
final class FloorMerit implements Merit {
    /** In −ln F; covers the rounding by which the simulator's fidelity may differ from ours. */
    private static final double FIDELITY_MARGIN = 1e-13;
    /** The rounds aim this far inside the floor, in distance, and end when they are within as much of their aim. */
    private static final double AIM = 2e-9;

    private static final double GROWTH = 5;

    private final HeraldedState state;
    private final double allowed;
    private double stiffness;
    private double shift;
    private double aim;
    private double distance;
    private double previousMiss;

    FloorMerit(HeraldedState state, double floor) {
        this.state = state;
        this.allowed = Math.sqrt(-Math.log(floor) - FIDELITY_MARGIN);
    }

    @Override
    public void reset(double initial) {
        stiffness = initial;
        shift = 0;
        aim = AIM;
        previousMiss = Double.POSITIVE_INFINITY;
    }

    @Override
    public double evaluate(double[] a, double[] derivative) {
        state.evaluate(a);
        distance = Math.sqrt(Math.max(-state.logFidelity(), 1e-16));
        double pressure = Math.max(0, excess() + shift);
        state.differentiate(a, -1, -stiffness * pressure / distance, derivative);
        return stiffness * (pressure * pressure - shift * shift) - state.logNorm();
    }

    private double excess() {
        return distance - allowed + aim;
    }

    @Override
    public double miss() {
        return Math.abs(Math.max(excess(), -shift));
    }

    @Override
    public boolean isSettled() {
        return miss() < aim;
    }

    @Override
    public double fidelity() {
        return Math.exp(-distance * distance);
    }

    @Override
    public void tighten() {
        double miss = miss();
        // A multiplier would leap to a floor that is still far off, through a valley too narrow to follow.
        shift = distance > 4 * allowed ? 0 : Math.max(0, shift + excess());
        if (shift == 0 || miss > previousMiss / 20) {
            stiffness *= GROWTH;
            shift /= GROWTH;
        }
        if (miss < 1e-5 && miss > previousMiss / 2) {
            aim = Math.min(4 * aim, allowed / 2);
        }
        previousMiss = miss;
    }

    @Override
    public Optional<ComplexMatrix> finish(ComplexMatrix a) {
        return distance <= allowed ? Optional.of(a) : Optional.empty();
    }
}
