package org.herald.optimizer.search;

import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.problem.Appraiser;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.state.ControlMatrices;
import org.herald.optimizer.state.CoreAmplitudes;
import org.herald.optimizer.state.HeraldedState;
import org.herald.optimizer.state.OutputFrame;
import org.herald.optimizer.state.TargetResidual;

/** Climbs from one start to the nearest best design on one pattern, with all of A free. Not thread-safe. */
final class LocalSearch {
    private static final int MOST_ROUNDS = 30;
    /** Below this miss a round is run to full precision; above it, only far enough to see where it leads. */
    private static final double CLOSE = 3e-4;
    /** On the limit the chart has no slope outwards or inwards, so a start is damped this much further. */
    private static final double START_DAMPING = 0.97;

    private final Problem problem;
    private final DetectionPattern pattern;
    private final SqueezingChart chart;
    private final Merit merit;
    private final Landscape landscape;
    private final Bfgs bfgs;
    private final Appraiser appraiser;
    private final RunControl control;
    private double bestFidelity;

    LocalSearch(Problem problem, DetectionPattern pattern, RunControl control) {
        CoreAmplitudes core = CoreAmplitudes.of(problem.signals(), pattern);
        this.problem = problem;
        this.pattern = pattern;
        this.chart = new SqueezingChart(core.modes(), problem.limit());
        this.merit = problem.isExact()
                ? new ExactMerit(new TargetResidual(core, problem.target()))
                : new FloorMerit(HeraldedState.of(core, problem.target()), problem.floor());
        this.landscape = new Landscape(problem, core.modes(), chart, merit);
        this.bfgs = new Bfgs(chart.dimension());
        this.appraiser = new Appraiser(problem, core);
        this.control = control;
    }

    int dimension() {
        return chart.dimension();
    }

    double bestFidelity() {
        return bestFidelity;
    }

    /** A control matrix at its best damping, whatever its fidelity; empty if it cannot be kept within the limit. */
    Optional<Candidate> damped(ComplexMatrix b) throws InterruptedException {
        return problem.pin(new ConvexDamping())
                .optimise(b, pattern, problem.limit())
                .map(damping -> appraiser.appraise(b, damping.x()));
    }

    double[] pointOf(Candidate start) {
        return chart.pointOf(ControlMatrices.damp(
                start.b(), start.damping().stream().map(x -> x * START_DAMPING).toList()));
    }

    /**
     * @param stiffness the first round's; a low one lets the search range widely, a high one keeps it near the start
     * @param toBeat a probability; the search gives up as soon as it is clear that it will stay below
     */
    Optional<Candidate> climb(double[] point, double stiffness, double toBeat) throws InterruptedException {
        merit.reset(stiffness);
        bfgs.forget();
        double miss = Double.POSITIVE_INFINITY;
        for (int round = 0, stalls = 0; round < MOST_ROUNDS && stalls < 3 && !control.shouldStop(); round++) {
            boolean precise = miss < CLOSE;
            boolean converged = bfgs.minimise(landscape, point, precise ? 1e-13 : 1e-6, 12 * dimension());
            if (!Double.isFinite(bfgs.value())) {
                return Optional.empty();
            }
            bestFidelity = Math.max(bestFidelity, merit.fidelity());
            if (-bfgs.value() + (converged ? 1e-3 : 0.2) < Math.log(toBeat)) {
                return Optional.empty();
            }
            if (!converged && (precise || round % 4 != 3)) {
                // A stiffer penalty would only narrow a valley that has not been followed to its end.
                continue;
            }
            if (precise && merit.isSettled()) {
                break;
            }
            stalls = merit.miss() > 0.75 * miss && merit.miss() > 1e-5 ? stalls + 1 : 0;
            miss = merit.miss();
            merit.tighten();
        }
        OutputFrame squeezing = new OutputFrame(-problem.target().squeezing());
        Optional<ComplexMatrix> b = merit.finish(landscape.state())
                .map(a -> ControlMatrices.normalise(squeezing.apply(a), problem.signals()));
        return b.isEmpty() ? Optional.empty() : damped(b.get()).filter(problem::isMetBy);
    }
}
