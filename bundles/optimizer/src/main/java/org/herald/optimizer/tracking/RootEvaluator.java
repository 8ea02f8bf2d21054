package org.herald.optimizer.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.design.Candidate;
import org.herald.linalg.Vectors;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlVariables;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.control.RootSensitivity;
import org.herald.optimizer.control.WholeSolution;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.model.CandidateEvaluator;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.state.BargmannState;
import org.herald.optimizer.state.OutputFrame;
import org.herald.optimizer.state.TargetProjection;
import org.herald.optimizer.state.TargetResidual;

/** Turns roots of the normalised control equations into damped candidates, and keeps the best. Not thread-safe. */
final class RootEvaluator {
    /** A root that misses an over-determined target by less than this may be a true one with rounding errors. */
    private static final double NEARLY_REACHES = 1e-4;

    private static final double REACHES = 1e-12;
    /** A miss is sure if it is this many times what rounding explains. */
    private static final double SURE_MISS = 100;

    /** In ln p_S: less is no change, and more is beyond what a derivative can bound. */
    private static final double NOTICEABLE = 3e-7;

    private static final double UNBOUNDED = 0.1;

    /** Normalised means below this are the rounding of a root without displacements. */
    private static final double NO_MEAN = 1e-11;

    private record Damped(BargmannState control, Damping damping) {}

    private final Problem problem;
    private final ControlSystem system;
    private final Moments moments;
    private final DampingSolver damper;
    private final int keep;
    private final TargetResidual residual;
    private final OutputFrame frame;
    private final RootSensitivity sensitivity;
    private final List<Damped> damped = new ArrayList<>();
    private final PriorityQueue<Double> leaders = new PriorityQueue<>();
    private DampingBounds bounds = DampingBounds.NONE;

    RootEvaluator(Problem problem, ControlSystem system, Moments moments, DampingSolver damper, int keep) {
        this.problem = problem;
        this.system = system;
        this.moments = moments;
        this.damper = damper;
        this.keep = keep;
        this.residual = new TargetResidual(system.newCore(), problem.target());
        this.frame = OutputFrame.of(problem.target());
        this.sensitivity = new RootSensitivity(system, moments);
    }

    /** Returns whether the point heralds the target. */
    boolean offer(WholeSolution.End end) throws InterruptedException {
        ControlVariables variables = system.variables();
        List<Complex> entries = moments.restore(variables, end.entries());
        List<Complex> shift = end.simpleRoot().isEmpty()
                ? Collections.nCopies(entries.size(), Complex.ZERO)
                : moments.rescale(variables, sensitivity.shiftOf(end.simpleRoot()));
        if (!entries.stream().allMatch(entry -> entry.absSquared() < 1e200)) {
            raiseCeiling(Double.POSITIVE_INFINITY);
            return false;
        }
        BargmannState core = withoutRoundedMeans(variables.toControl(entries));
        Optional<BargmannState> exact =
                system.shape().isOverDetermined() ? meetingAllConditions(core) : Optional.of(core);
        if (exact.isPresent()) {
            damp(frame.restore(exact.get()).normalised(1), shift);
        } else if (!surelyMisses(core, entries, shift)) {
            raiseCeiling(Double.POSITIVE_INFINITY);
        }
        return exact.isPresent();
    }

    private BargmannState withoutRoundedMeans(BargmannState core) {
        boolean rounding = core.isDisplaced()
                && problem.target().hasOneParity()
                && core.linear().stream()
                        .allMatch(mean -> mean.abs() < NO_MEAN * moments.scale().abs());
        return rounding ? BargmannState.of(core.matrix()) : core;
    }

    private double[] residualOf(BargmannState core) {
        return residual.evaluate(core.interleaved(problem.displaced()));
    }

    private Optional<BargmannState> meetingAllConditions(BargmannState core) {
        double miss = Vectors.norm(residualOf(core));
        if (miss <= REACHES) {
            return Optional.of(core);
        }
        if (!(miss < NEARLY_REACHES)) {
            return Optional.empty();
        }
        return new ConvexDamping()
                .optimise(core, system.pattern(), 1)
                .flatMap(damping -> TargetProjection.project(residual, core.damped(damping.x())))
                .map(state -> state.normalised(1));
    }

    /** Whether some amplitude is further off than the rounding of the target and of the root can explain. */
    private boolean surelyMisses(BargmannState core, List<Complex> entries, List<Complex> shift) {
        List<Complex> moved = IntStream.range(0, entries.size())
                .mapToObj(at -> entries.get(at).plus(shift.get(at)))
                .toList();
        if (!moved.stream().allMatch(Complex::isFinite)) {
            return false;
        }
        double[] own = residualOf(core).clone();
        double[] other = residualOf(system.variables().toControl(moved));
        double rounding = Math.max(problem.dust(), 1e-15);
        for (int at = 0; at < own.length; at += 2) {
            double explained =
                    Math.hypot(other[at] - own[at], other[at + 1] - own[at + 1]) + rounding * residual.weight(at / 2);
            if (Math.hypot(own[at], own[at + 1]) > SURE_MISS * explained) {
                return true;
            }
        }
        // The residual has a pole where the state is orthogonal to the target.
        return !(Vectors.norm(own) < 1e9) && residual.logOverlap() < residual.logNorm() - 1;
    }

    /** All roots of a pattern herald the same state, so the log-weight alone ranks them. */
    private void damp(BargmannState control, List<Complex> shift) throws InterruptedException {
        Optional<Damping> outranked = leaders.size() < keep
                ? Optional.empty()
                : damper.freeOptimumBelow(control, system.pattern(), problem.limit(), leaders.element());
        if (outranked.isPresent()) {
            boundRounding(outranked.get(), shift);
            return;
        }
        Optional<Damping> damping = damper.optimise(control, system.pattern(), problem.limit());
        bounds = bounds.and(new DampingBounds(
                damping.filter(Damping::optimal).isPresent() ? 0 : 1,
                damping.map(Damping::logWeight).orElse(Double.NEGATIVE_INFINITY),
                Double.NEGATIVE_INFINITY));
        if (damping.isPresent()) {
            boundRounding(damping.get(), shift);
            damped.add(new Damped(control, damping.get()));
            leaders.add(damping.get().logWeight());
            if (leaders.size() > keep) {
                leaders.remove();
            }
        }
    }

    /** The slope of ln p_S in an entry of A is a moment of the state, about its photon number over the limit at most. */
    private void boundRounding(Damping damping, List<Complex> shift) {
        double stretch = Math.cosh(problem.target().squeezing());
        double slope =
                2 * (system.pattern().photons() + system.pattern().detectors()) * stretch * stretch / problem.limit();
        double change = slope * system.variables().largestDampedChange(shift, damping.x());
        if (!(change <= NOTICEABLE)) {
            raiseCeiling(change < UNBOUNDED ? damping.logWeight() + change : Double.POSITIVE_INFINITY);
        }
    }

    private void raiseCeiling(double logWeight) {
        bounds = bounds.and(new DampingBounds(0, Double.NEGATIVE_INFINITY, logWeight));
    }

    DampingBounds bounds() {
        return bounds;
    }

    /** The best candidates, each under every one of the given reorderings of its detectors. */
    List<Candidate> best(List<int[]> mirrorings) {
        CandidateEvaluator evaluator = new CandidateEvaluator(problem, residual.core());
        List<Candidate> candidates = new ArrayList<>();
        for (Damped root : damped) {
            if (!CandidateRanking.keepsUpWith(Math.exp(root.damping().logWeight() - leaders.element()), 1)) {
                continue;
            }
            Candidate own = evaluator.evaluate(root.control(), root.damping().x());
            if (!problem.isMetBy(own)) {
                // A root can be too inaccurate to herald the target, and the true one is then not known.
                raiseCeiling(Double.POSITIVE_INFINITY);
                continue;
            }
            for (int[] order : mirrorings) {
                List<Double> damping =
                        Arrays.stream(order).mapToObj(own.damping()::get).toList();
                candidates.add(root.control()
                        .selectDetectors(1, order)
                        .toCandidate(own.pattern(), own.probability(), own.fidelity(), damping));
            }
        }
        return CandidateRanking.best(candidates, keep);
    }
}
