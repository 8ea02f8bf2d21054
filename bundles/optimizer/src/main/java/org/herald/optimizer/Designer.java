package org.herald.optimizer;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Objective;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.solver.PolynomialSolver;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Shortlist;
import org.herald.optimizer.problem.Wire;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.run.Workers;

/**
 * Makes one design from start to finish.
 *
 * @param closed whether the service has been withdrawn
 */
record Designer(
        PolynomialSolver solver, Realiser realiser, ControlSystems systems, HostLimits limits, BooleanSupplier closed) {
    /** A result, and each pattern's best candidates as the target's stages knew them. */
    record Outcome(DesignResult result, List<Candidate> hints) {}

    Outcome design(Job job) throws UnreachableTargetException, InterruptedException {
        DesignRequest request = job.request();
        RunControl control = new RunControl(job.options().monitor(), limits.secondsFor(request), closed);
        if (Boolean.TRUE.equals(request.displacements())
                || request.maxPhotons() != null
                || request.pinSqueezing() != job.pinned()
                || (request.goal() instanceof Goal.Control given
                        && !given.beta().isEmpty())) {
            throw new InvalidInputException("displacements, maxPhotons and pinSqueezing are not designed for yet");
        }
        if (!request.objective().equals(Objective.LOSSLESS)
                || request.goal() instanceof Goal.Figure
                || !request.detectors().isEmpty()) {
            throw new InvalidInputException("objectives under loss and real detectors are not designed for yet");
        }
        limits.requireWithin(request.patterns());
        control.requireAlive();
        if (request.goal() instanceof Goal.Control given) {
            ControlDesign design = ControlDesign.of(job, given.b(), solver, control, threads(job.options()));
            control.requireAlive();
            return new Outcome(
                    realiser.realise(
                            request, design.state(), null, design.survey().candidates(), design.survey(), control),
                    List.of());
        }
        return designTarget(job, Target.of(request), control);
    }

    private Outcome designTarget(Job job, Target target, RunControl control)
            throws UnreachableTargetException, InterruptedException {
        DesignRequest request = job.request();
        Problem problem = Problem.of(request, target.state(), job.pinned());
        PatternChoice choice = PatternChoice.of(request, target);
        limits.requireWithin(choice.patterns());
        if (problem.isExact() && !problem.allowsOutputSqueezing()) {
            throw Refusals.outputSqueezing(
                    request, Math.tanh(Math.abs(target.state().squeezing())), choice.patterns());
        }
        Checkpoint checkpoint = Checkpoint.open(
                job.options().checkpoint(), request.name(), () -> identity(job, problem, choice), control);
        Survey survey;
        try (Workers workers = new Workers(threads(job.options()))) {
            survey = new Stages(job, target, problem, new Run(control, workers, checkpoint), solver, systems)
                    .survey(choice);
        } finally {
            checkpoint.save();
        }
        control.requireAlive();
        List<Candidate> top = Shortlist.published(
                        survey.candidates(), job.options().top())
                .stream()
                .map(target::turned)
                .toList();
        if (top.isEmpty()) {
            finish(checkpoint, survey);
            throw Refusals.noDesign(problem, target, choice, survey);
        }
        DesignResult result =
                realiser.realise(request, target.turnedState(top.get(0)), target.idealFidelity(), top, survey, control);
        finish(checkpoint, survey);
        return new Outcome(result, survey.candidates());
    }

    private static void finish(Checkpoint checkpoint, Survey survey) {
        if (!survey.coverage().stoppedEarly()) {
            checkpoint.delete();
        }
    }

    /** With a cluster, each thread only waits for one of the members' threads. */
    private int threads(RunOptions options) {
        int local = limits.threadsFor(options);
        return options.executor() == null
                ? local
                : Math.max(local, options.executor().parallelism());
    }

    /** Everything that decides the work, and nothing else: a resumed run may have another name or time limit. */
    private static byte[] identity(Job job, Problem problem, PatternChoice choice) {
        return Wire.encode(job, (out, same) -> {
            Wire.writeProblem(out, problem);
            Wire.writeList(out, choice.patterns(), Wire::writePattern);
            out.writeBoolean(choice.fewestThatReach());
            out.writeDouble(job.request().effort());
            out.writeBoolean(job.request().exhaustive());
            out.writeInt(job.options().top());
        });
    }
}
