package org.herald.optimizer.model;

import java.util.Optional;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.search.Constraints;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.HeraldedOverlap;

/**
 * The model for a fidelity floor. The constraint is on the distance √(−ln F), which unlike F itself keeps a slope of
 * order 1 however close the floor is to 1.
 */
public final class FidelityFloorModel extends IdealModel {
    /** In −ln F; covers the rounding by which the simulator's fidelity may differ from ours. */
    private static final double FIDELITY_MARGIN = 1e-13;

    private final HeraldedOverlap overlap;
    private final double allowed;
    private final double fidelityWeight;
    private double distance;

    FidelityFloorModel(Problem problem, DetectionPattern pattern) {
        this(problem, pattern, 0);
    }

    /** @param fidelityWeight of ln F beside ln p_S in the objective, which decides among equally likely designs */
    public FidelityFloorModel(Problem problem, DetectionPattern pattern, double fidelityWeight) {
        this(problem, coreOf(problem, pattern), fidelityWeight);
    }

    private FidelityFloorModel(Problem problem, CoreAmplitudes core, double fidelityWeight) {
        super(problem, core);
        this.overlap = HeraldedOverlap.of(core, problem.target());
        this.allowed = Math.sqrt(-Math.log(problem.floor()) - FIDELITY_MARGIN);
        this.fidelityWeight = fidelityWeight;
    }

    @Override
    public Constraints constraints() {
        return Constraints.inequalities(1, allowed);
    }

    @Override
    double evaluateHeralded(double[] gaussian, double[] constraints) {
        overlap.evaluate(gaussian);
        double logFidelity = overlap.logFidelity();
        distance = Math.sqrt(Math.max(-logFidelity, 1e-16));
        constraints[0] = distance - allowed;
        return overlap.logNorm() + fidelityWeight * logFidelity;
    }

    @Override
    void differentiateHeralded(double[] gaussian, double objectiveWeight, double[] weights, double[] slopes) {
        overlap.differentiate(
                gaussian, objectiveWeight, objectiveWeight * fidelityWeight - weights[0] / (2 * distance), slopes);
    }

    @Override
    Optional<BargmannState> feasibleNear(BargmannState last) {
        return distance <= allowed ? Optional.of(last) : Optional.empty();
    }

    @Override
    public double fidelityAt(double excess) {
        return Math.exp(-(allowed + excess) * (allowed + excess));
    }
}
