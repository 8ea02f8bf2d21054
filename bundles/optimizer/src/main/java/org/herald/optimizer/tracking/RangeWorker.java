package org.herald.optimizer.tracking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.Complex;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.work.WorkHandler;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.control.RootCertifier;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.control.WholeSolution;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.RunControl;

/** Tracks ranges of paths and evaluates their roots, for this machine's threads or for a cluster. Thread-safe. */
public final class RangeWorker {
    /** The {@link WorkHandler} kind of an encoded range. */
    public static final String KIND = "herald.paths";

    private record Instance(DetectionPattern pattern, Moments moments) {}

    private final PolynomialSolver solver;
    private final ControlSystems systems;
    private final RootCache cache;
    /** Ranges that were a whole pattern and did not settle it, which {@link #solveWhole} need not track again. */
    private final Map<Instance, SolveResult> unsettled = new ConcurrentHashMap<>();

    public RangeWorker(PolynomialSolver solver, ControlSystems systems, RootCache cache) {
        this.solver = solver;
        this.systems = systems;
        this.cache = cache;
    }

    /** Answers an encoded range or loop with an encoded outcome, in the format of the question. */
    public byte[] perform(byte[] encoded, RunControl control) throws InterruptedException {
        if (LoopTask.MARK.isOn(encoded)) {
            List<RootOrbit> found = loop(LoopTask.MARK.open(encoded).decode(LoopTask::read), control);
            control.requireAlive();
            return Encoder.message(found, (out, orbits) -> out.writeList(orbits, RootOrbit::write));
        }
        Decoder in = Decoder.ofMessage(encoded);
        RangeTask task = in.decode(RangeTask::read);
        RangeOutcome outcome = track(task, control.solveOptions(task.problem().seed(), 1));
        control.requireAlive();
        return in.version() == 1
                ? Encoder.encode(outcome, RangeOutcome::writeFormatOne)
                : Encoder.message(outcome, RangeOutcome::write);
    }

    List<RootOrbit> loop(LoopTask task, RunControl control) throws InterruptedException {
        return task.run(
                solver,
                systems.of(task.pattern(), false).monodromyBase(),
                control.solveOptions(task.seed(), 1).withRepairs(0));
    }

    RangeOutcome track(RangeTask task, SolveOptions options) throws InterruptedException {
        Problem problem = task.problem();
        ControlSystem usual = systems.of(task.pattern(), problem.displaced());
        ControlSystem system = task.formatOne() ? usual.inFormatOne() : usual;
        Moments moments = Moments.of(problem);
        SolveOptions cautious = options.withCaution(task.caution());
        SolveResult result = cache.range(
                moments,
                task,
                options.monitor(),
                () -> system.start() == ControlSystem.Start.MONODROMY
                        ? system.monodromyBase().track(solver, moments, task.starts(), cautious)
                        : system.track(solver, moments, task.paths(), cautious));
        if (isFirstAttemptAtWhole(system, task, result)) {
            unsettled.put(new Instance(task.pattern(), moments), result);
        }
        RootEvaluator evaluator =
                new RootEvaluator(problem, system, moments, problem.damper(solver, options), task.keep());
        BitSet certified = task.certify()
                ? new RootCertifier(solver, system, moments)
                        .withSureFingerprints(
                                result.solutions().stream().map(Solution::x).toList(), options)
                : new BitSet();
        List<RootEntry> roots = new ArrayList<>();
        List<Long> lost = new ArrayList<>();
        List<Long> degenerate = new ArrayList<>();
        for (int at = 0; at < task.paths().size(); at++) {
            Long path = task.paths().get(at);
            PathReport report = result.paths().get(at);
            List<Complex> x = report.solution() < 0
                    ? List.of()
                    : result.solutions().get(report.solution()).x();
            boolean simple = report.fate() == PathFate.REGULAR;
            boolean reaches = !x.isEmpty()
                    && evaluator.offer(new WholeSolution.End(system.family().entriesAt(x), simple ? x : List.of()));
            if (simple) {
                system.fingerprint(x)
                        .ifPresentOrElse(
                                print -> roots.add(new RootEntry(
                                        path, print, reaches, reaches && certified.get(report.solution()))),
                                () -> lost.add(path));
            } else if (report.fate() == PathFate.FAILED || report.fate() == PathFate.STOPPED) {
                lost.add(path);
            } else if (report.fate() != PathFate.DIVERGED || !system.pathsMayDiverge()) {
                degenerate.add(path);
            }
        }
        List<Candidate> best = evaluator.best(system.mirrorings());
        return new RangeOutcome(roots, lost, degenerate, evaluator.bounds(), best);
    }

    private static boolean isFirstAttemptAtWhole(ControlSystem system, RangeTask task, SolveResult result) {
        return system.start() == ControlSystem.Start.SHIPPED
                && task.caution() == 0
                && system.hasFewPaths()
                && task.paths().size() == system.pathCount()
                && result.count(PathFate.STOPPED) == 0
                && result.count(PathFate.REGULAR) < system.pathCount();
    }

    OptionalLong genericRootCount(ControlSystem system, SolveOptions options) throws InterruptedException {
        return system.genericRootCount(solver, options);
    }

    /** Solves a pattern in one piece, where its ranges cannot settle it. */
    PatternRoots solveWhole(Problem problem, Tracking.Share share, boolean provable, SolveOptions options)
            throws InterruptedException {
        ControlSystem system = share.system();
        Moments moments = Moments.of(problem);
        WholeSolution whole = cache.whole(
                moments,
                system.pattern(),
                options.monitor(),
                () -> WholeSolution.find(
                        solver,
                        system,
                        moments,
                        Optional.ofNullable(unsettled.remove(new Instance(system.pattern(), moments))),
                        provable,
                        options));
        RootEvaluator evaluator =
                new RootEvaluator(problem, system, moments, problem.damper(solver, options), share.keep());
        long reaching = 0;
        List<List<Complex>> simple = new ArrayList<>();
        for (WholeSolution.End end : whole.ends()) {
            boolean reaches = evaluator.offer(end);
            reaching += reaches ? 1 : 0;
            if (share.certify() && reaches && !end.simpleRoot().isEmpty()) {
                simple.add(end.simpleRoot());
            }
        }
        long certified = new RootCertifier(solver, system, moments)
                .distinctAmong(simple, options)
                .cardinality();
        List<Candidate> best = evaluator.best(system.mirrorings().subList(0, 1));
        Doubt doubt = whole.doubt() == Doubt.NONE ? evaluator.bounds().doubt() : whole.doubt();
        return new PatternRoots(best, reaching, certified, system.rootBound(), whole.failedPaths(), doubt);
    }
}
