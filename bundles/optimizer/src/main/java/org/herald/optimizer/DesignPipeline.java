package org.herald.optimizer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PolynomialSolver;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.plan.PhotonScan;
import org.herald.optimizer.plan.Plan;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.run.Workers;
import org.herald.optimizer.strategy.GivenControl;
import org.herald.optimizer.strategy.PatternStages;
import org.herald.optimizer.strategy.StageContext;
import org.herald.optimizer.verify.Ranked;
import org.herald.optimizer.verify.Verifier;

/**
 * Makes one design for a single pattern without loss: request, plan, results for each pattern, ranking, verified set-up.
 *
 * @param closed whether the service has been withdrawn
 */
record DesignPipeline(
        PolynomialSolver solver, Verifier verifier, ControlSystems systems, HostLimits limits, BooleanSupplier closed) {
    /** A result, and each pattern's best candidates as the stages knew them. */
    record Finished(DesignResult result, List<Candidate> hints) {}

    Finished design(DesignTask task) throws UnreachableTargetException, InterruptedException {
        DesignRequest request = task.request();
        RunControl control = new RunControl(task.options().monitor(), limits.secondsFor(request), closed);
        if (task.firstDesignSuffices()) {
            control.stopAtFirstDesign();
        }
        limits.requireWithin(request.patterns());
        control.requireAlive();
        if (request.goal() instanceof Goal.Control given) {
            GivenControl damped = GivenControl.design(
                    request, given, solver, control.solveOptions(request.seed(), limits.threadsFor(task.options())));
            control.requireAlive();
            Ranked only = new Ranked(
                    damped.state(),
                    damped.results().candidates(),
                    damped.results().evidence());
            return new Finished(verifier.verify(request, only, null, damped.results(), control), List.of());
        }
        return designTarget(task, Plan.of(request, limits.maxPhotons(), control::remark), control);
    }

    private Finished designTarget(DesignTask task, Plan plan, RunControl control)
            throws UnreachableTargetException, InterruptedException {
        RunOptions options = task.options();
        if (!plan.scansPhotons()) {
            List<DetectionPattern> patterns =
                    plan.patterns(plan.photonNumbers().get(0)).patterns();
            limits.requireWithin(patterns);
            Refusals.requireRoomForOutputSqueezing(plan, patterns);
        }
        Path file = options.checkpoint();
        Checkpoint checkpoint = file == null
                ? Checkpoint.none()
                : Checkpoint.open(
                        file, plan.request().name(), new PlanIdentity(plan, options.top(), options.certify()), control);
        Results results;
        try (Workers workers = new Workers(() -> limits.workersFor(options))) {
            Run run = new Run(control, workers, checkpoint, options.executor());
            results = carryOut(plan, task, run, control::foundDesign);
        } finally {
            checkpoint.save();
        }
        control.requireAlive();
        if (results.probability() == 0) {
            finish(checkpoint, control);
            throw Refusals.noDesign(plan, results, control.wasStopped());
        }
        DesignResult result = verifier.verify(
                plan.request(),
                rank(plan.target(), results, options.top()),
                plan.target().idealFidelity(),
                results,
                control);
        finish(checkpoint, control);
        return new Finished(result, results.candidates());
    }

    /** The likeliest designs for a lossless request, unconfirmed, as starting points for another run's search. */
    List<Candidate> seeds(DesignRequest request, int count, Run run) throws InterruptedException {
        Plan plan = Plan.of(request, limits.maxPhotons(), remark -> {});
        if (plan.problem().isExact() && !plan.problem().allowsOutputSqueezing()) {
            return List.of();
        }
        Run unsaved = new Run(run.control(), run.workers(), Checkpoint.none(), run.executor());
        Results results = carryOut(plan, DesignTask.of(request, RunOptions.DEFAULT.withTop(count)), unsaved, () -> {});
        return results.candidates().stream().map(plan.target()::rotated).toList();
    }

    private Results carryOut(Plan plan, DesignTask task, Run run, Runnable onDesign) throws InterruptedException {
        StageContext context = new StageContext(
                plan.request(),
                plan.problem(),
                task.options().top(),
                task.options().certify(),
                run,
                solver,
                systems,
                task.cache(),
                onDesign);
        PatternStages stages = new PatternStages(context, plan.target());
        PhotonScan scan = new PhotonScan(
                plan,
                CandidateRanking.best(task.hints(), 1).stream()
                        .map(hint -> hint.pattern().photons())
                        .collect(Collectors.toSet()));
        Results results = Results.NONE;
        for (int photons : plan.photonNumbers()) {
            if ((!plan.scansPhotons() || !run.control().shouldStop()) && scan.isWorthTrying(photons, results)) {
                results = stages.run(plan.patterns(photons), results, task.hints());
            }
        }
        return results;
    }

    private static Ranked rank(Target target, Results results, int top) {
        List<Candidate> best = CandidateRanking.published(results.candidates(), top).stream()
                .map(target::rotated)
                .toList();
        return new Ranked(target.rotatedState(best.get(0)), best, results.evidence());
    }

    private static void finish(Checkpoint checkpoint, RunControl control) {
        if (!control.wasStopped()) {
            checkpoint.delete();
        }
    }
}
