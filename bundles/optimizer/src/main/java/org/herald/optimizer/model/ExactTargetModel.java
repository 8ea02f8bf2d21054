package org.herald.optimizer.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.linalg.Vectors;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.search.Constraints;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.TargetProjection;
import org.herald.optimizer.state.TargetResidual;

/** The model for an exact target: its residual must vanish, and so must the signal's parts of A and b. */
final class ExactTargetModel extends IdealModel {
    private static final double PROJECTABLE = 1e-2;

    private final TargetResidual residual;
    private final int modes;
    private final int residualLength;
    /** Where the state's array holds the real and imaginary parts that must vanish. */
    private final int[] signalParts;

    private double violation;

    ExactTargetModel(Problem problem, CoreAmplitudes core) {
        super(problem, core);
        this.residual = new TargetResidual(core, problem.target());
        this.residualLength = 2 * core.basis().size();
        this.modes = core.modes();
        this.signalParts = IntStream.range(0, core.stateLength())
                .filter(at ->
                        at / 2 % modes < core.signals() && (at / 2 / modes < core.signals() || at / 2 / modes == modes))
                .toArray();
    }

    @Override
    public Constraints constraints() {
        return Constraints.equalities(residualLength + signalParts.length);
    }

    @Override
    double evaluateHeralded(double[] gaussian, double[] constraints) {
        System.arraycopy(residual.evaluate(gaussian), 0, constraints, 0, residualLength);
        for (int at = 0; at < signalParts.length; at++) {
            constraints[residualLength + at] = gaussian[signalParts[at]];
        }
        violation = Vectors.norm(constraints);
        return residual.logOverlap();
    }

    @Override
    void differentiateHeralded(double[] gaussian, double objectiveWeight, double[] weights, double[] slopes) {
        residual.differentiate(gaussian, weights, 2 * objectiveWeight, slopes);
        for (int at = 0; at < signalParts.length; at++) {
            // Γ is symmetric, so an entry of A shares its slope with its mirror image.
            int entry = signalParts[at] / 2;
            int mirrored = entry < modes * modes ? entry % modes * modes + entry / modes : entry;
            double half = (at % 2 == 0 ? 0.5 : -0.5) * weights[residualLength + at];
            slopes[signalParts[at]] += half;
            slopes[2 * mirrored + at % 2] += half;
        }
    }

    @Override
    Optional<BargmannState> feasibleNear(BargmannState last) {
        return violation < PROJECTABLE ? TargetProjection.project(residual, last) : Optional.empty();
    }

    @Override
    public double fidelityAt(double excess) {
        return 0;
    }
}
