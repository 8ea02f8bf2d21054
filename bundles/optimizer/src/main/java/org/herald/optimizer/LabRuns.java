package org.herald.optimizer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.herald.optimizer.lab.LabDesigner;
import org.herald.optimizer.lab.LosslessDesigns;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.run.Workers;

/** Gives a call on the lab search its threads, its time limit, and the lossless pipeline to take its seeds from. */
record LabRuns(DesignPipeline pipeline, RunOptions options) {
    /** What to do with the designer. */
    @FunctionalInterface
    interface Call<T, E extends Exception> {
        T on(LabDesigner designer) throws E, InterruptedException;
    }

    /** The request's time limit holds for the whole call, as the points of a front depend on each other. */
    <T, E extends Exception> T run(DesignRequest request, Call<T, E> call) throws E, InterruptedException {
        if (options.checkpoint() != null) {
            throw new InvalidInputException("a search under loss, for several patterns or by another figure of merit"
                    + " keeps no checkpoint; it stops with its best design at timeLimitSeconds");
        }
        HostLimits limits = pipeline.limits();
        RunControl control = new RunControl(options.monitor(), limits.secondsFor(request), pipeline.closed());
        if (options.executor() != null) {
            control.notice("This search runs on this machine alone; a cluster only tracks paths.");
        }
        try (Workers workers = new Workers(limits.threadsFor(options))) {
            Run run = new Run(control, workers, Checkpoint.none(), null);
            return call.on(new LabDesigner(
                    pipeline.verifier().exporter(),
                    pipeline.verifier().simulator(),
                    remembered(run),
                    new LabDesigner.Host(limits.maxPhotons(), limits::requireWithin),
                    run,
                    options.top()));
        }
    }

    /** The points of a front ask for the same roots again and again. */
    private LosslessDesigns remembered(Run run) {
        Map<DesignRequest, List<Candidate>> known = new HashMap<>();
        return (request, count) -> {
            List<Candidate> seeds = known.get(request);
            if (seeds == null) {
                seeds = seeds(request, count, run);
                known.put(request, seeds);
            }
            return seeds;
        };
    }

    private List<Candidate> seeds(DesignRequest request, int count, Run run) throws InterruptedException {
        try {
            return pipeline.seeds(request, count, run).stream()
                    .sorted((left, right) -> Double.compare(right.probability(), left.probability()))
                    .limit(count)
                    .toList();
        } catch (InvalidInputException noLosslessRequest) {
            // The lab search has checked the user's own request, and its random starts need no seeds.
            return List.of();
        }
    }
}
