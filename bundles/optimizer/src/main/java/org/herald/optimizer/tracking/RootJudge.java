package org.herald.optimizer.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.linalg.Vectors;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.problem.Appraiser;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Shortlist;
import org.herald.optimizer.state.ControlMatrices;
import org.herald.optimizer.state.OutputFrame;
import org.herald.optimizer.state.TargetProjection;
import org.herald.optimizer.state.TargetResidual;

/** Turns roots of the normalised control equations into damped candidates, and keeps the best. Not thread-safe. */
final class RootJudge {
    /** A root that misses an over-determined target by less than this may be a true one with rounding errors. */
    private static final double NEARLY_REACHES = 1e-4;

    private static final double REACHES = 1e-12;

    private record Damped(ComplexMatrix b, Damping damping) {}

    private final Problem problem;
    private final ControlSystem system;
    private final Moments moments;
    private final DampingSolver damper;
    private final int keep;
    private final TargetResidual residual;
    private final OutputFrame squeezing;
    private final List<Damped> damped = new ArrayList<>();
    private final PriorityQueue<Double> leaders = new PriorityQueue<>();
    private int unproven;

    RootJudge(Problem problem, ControlSystem system, Moments moments, DampingSolver damper, int keep) {
        this.problem = problem;
        this.system = system;
        this.moments = moments;
        this.damper = damper;
        this.keep = keep;
        this.residual = new TargetResidual(system.newCore(), problem.target());
        this.squeezing = new OutputFrame(-problem.target().squeezing());
    }

    /** Takes the values of all the pattern's variables, and returns whether they herald the target. */
    boolean offer(List<Complex> root) throws InterruptedException {
        ComplexMatrix core = system.variables().toControlMatrix(moments.restore(root));
        Optional<ComplexMatrix> exact =
                system.shape().isOverDetermined() ? meetingAllConditions(core) : Optional.of(core);
        if (exact.isPresent()) {
            damp(
                    problem.target().squeezing() == 0
                            ? exact.get()
                            : ControlMatrices.normalise(squeezing.apply(exact.get()), 1));
        }
        return exact.isPresent();
    }

    private Optional<ComplexMatrix> meetingAllConditions(ComplexMatrix core) {
        double miss = Vectors.norm(residual.evaluate(core.interleaved()));
        if (miss <= REACHES) {
            return Optional.of(core);
        }
        if (!(miss < NEARLY_REACHES)) {
            return Optional.empty();
        }
        return new ConvexDamping()
                .optimise(core, system.pattern(), 1)
                .flatMap(damping -> TargetProjection.project(residual, ControlMatrices.damp(core, damping.x())))
                .map(a -> ControlMatrices.normalise(a, 1));
    }

    /** All roots of a pattern herald the same state, so the log-weight alone ranks them. */
    private void damp(ComplexMatrix b) throws InterruptedException {
        if (leaders.size() == keep && damper.upperBound(b, system.pattern(), problem.limit()) < leaders.element()) {
            return;
        }
        Optional<Damping> damping = damper.optimise(b, system.pattern(), problem.limit());
        unproven += damping.filter(Damping::optimal).isPresent() ? 0 : 1;
        if (damping.isPresent()) {
            damped.add(new Damped(b, damping.get()));
            leaders.add(damping.get().logWeight());
            if (leaders.size() > keep) {
                leaders.remove();
            }
        }
    }

    int unproven() {
        return unproven;
    }

    /** The best candidates, each under every one of the given reorderings of its detectors. */
    List<Candidate> best(List<int[]> mirrorings) {
        Appraiser appraiser = new Appraiser(problem, residual.core());
        List<Candidate> candidates = new ArrayList<>();
        for (Damped root : damped) {
            if (Shortlist.keepsUpWith(Math.exp(root.damping().logWeight() - leaders.element()), 1)) {
                Candidate own = appraiser.appraise(root.b(), root.damping().x());
                for (int[] order : mirrorings) {
                    candidates.add(new Candidate(
                            own.pattern(),
                            own.probability(),
                            own.fidelity(),
                            Arrays.stream(order).mapToObj(own.damping()::get).toList(),
                            ControlMatrices.selectDetectors(own.b(), 1, order),
                            null));
                }
            }
        }
        return Shortlist.best(candidates, keep);
    }
}
