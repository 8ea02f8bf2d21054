package org.herald.optimizer.tracking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.work.WorkHandler;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.control.DegenerateRoots;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Wire;
import org.herald.optimizer.run.RunControl;

/** Tracks ranges of paths and judges their roots, for this machine's threads or for a cluster. Thread-safe. */
public final class RangeWorker {
    /** The {@link WorkHandler} kind of an encoded range. */
    public static final String KIND = "herald.paths";

    private final PolynomialSolver solver;
    private final ControlSystems systems;
    private final RootMemory memory;

    public RangeWorker(PolynomialSolver solver, ControlSystems systems, RootMemory memory) {
        this.solver = solver;
        this.systems = systems;
        this.memory = memory;
    }

    /** Answers an encoded range with an encoded outcome. */
    public byte[] perform(byte[] encoded, RunControl control) throws InterruptedException {
        RangeTask task = Wire.decode(encoded, RangeTask::read);
        RangeOutcome outcome = track(task, control.solveOptions(task.problem().seed(), 1));
        control.requireAlive();
        return Wire.encode(outcome, RangeOutcome::write);
    }

    RangeOutcome track(RangeTask task, SolveOptions options) throws InterruptedException {
        ControlSystem system = systems.of(task.pattern());
        Moments moments = Moments.of(task.problem().target(), task.problem().seed());
        SolveResult result = memory.range(
                moments,
                task,
                options.monitor(),
                () -> system.track(solver, moments, task.paths(), options.withCaution(task.caution())));
        RootJudge judge =
                new RootJudge(task.problem(), system, moments, task.problem().damper(solver, options), task.keep());
        BitSet reaching = new BitSet();
        for (int at = 0; at < result.solutions().size(); at++) {
            reaching.set(
                    at,
                    judge.offer(
                            system.family().entriesAt(result.solutions().get(at).x())));
        }
        List<RootEntry> roots = new ArrayList<>();
        List<Long> lost = new ArrayList<>();
        List<Long> degenerate = new ArrayList<>();
        for (int at = 0; at < task.paths().size(); at++) {
            Long path = task.paths().get(at);
            PathReport report = result.paths().get(at);
            if (report.fate() == PathFate.REGULAR) {
                system.fingerprint(result.solutions().get(report.solution()).x())
                        .ifPresentOrElse(
                                print -> roots.add(new RootEntry(path, print, reaching.get(report.solution()))),
                                () -> lost.add(path));
            } else if (DegenerateRoots.isLost(report.fate(), system, moments)) {
                lost.add(path);
            } else if (report.fate() != PathFate.DIVERGED || !system.wastesPaths()) {
                degenerate.add(path);
            }
        }
        long multipleRoots = result.paths().stream()
                .filter(path -> path.fate() == PathFate.SINGULAR)
                .mapToInt(PathReport::solution)
                .distinct()
                .filter(reaching::get)
                .count();
        return new RangeOutcome(
                roots,
                lost,
                degenerate,
                result.count(PathFate.NON_ISOLATED),
                multipleRoots,
                judge.unproven(),
                judge.best(system.mirrorings()));
    }

    /** Solves a pattern in one piece, where its ranges cannot settle it. */
    PatternRoots solveWhole(Problem problem, ControlSystem system, int keep, SolveOptions options)
            throws InterruptedException {
        Moments moments = Moments.of(problem.target(), problem.seed());
        DegenerateRoots roots = memory.whole(
                moments,
                system.pattern(),
                options.monitor(),
                () -> DegenerateRoots.find(solver, system, moments, options));
        RootJudge judge = new RootJudge(problem, system, moments, problem.damper(solver, options), keep);
        long reaching = 0;
        for (List<Complex> point : roots.points()) {
            reaching += judge.offer(point) ? 1 : 0;
        }
        return new PatternRoots(
                judge.best(system.mirrorings().subList(0, 1)),
                reaching,
                system.rootBound(),
                roots.failedPaths(),
                roots.accounted(),
                judge.unproven() == 0);
    }
}
