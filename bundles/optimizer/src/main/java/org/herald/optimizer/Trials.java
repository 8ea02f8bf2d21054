package org.herald.optimizer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.ServiceStoppedException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;

/** Designs variants of a request quietly, within a few seconds for all of them together. */
final class Trials {
    private static final double SECONDS = 6;

    /**
     * How a variant fared.
     *
     * @param bestFidelity the highest found, if a floor was out of reach
     */
    record Trial(Optional<DesignResult> result, OptionalDouble bestFidelity) {}

    private final DesignPipeline pipeline;
    private final RunOptions options;
    private final long deadline;

    Trials(DesignPipeline pipeline, RunOptions caller, DesignRequest request) {
        this.pipeline = pipeline;
        this.options =
                RunOptions.DEFAULT.withTop(1).withThreads(caller.threads()).withMonitor(caller.monitor());
        this.deadline = System.nanoTime()
                + (long) (1e9 * Math.min(SECONDS, pipeline.limits().secondsFor(request)));
    }

    /** Whether the variant has a design. It is run as the user would run it, up to its first one. */
    boolean works(DesignRequest.Builder variant) throws InterruptedException {
        return run(variant, true).result().isPresent();
    }

    /** The variant's best design at a share of its effort. */
    Trial quickly(DesignRequest.Builder variant, double effort) throws InterruptedException {
        return run(variant.effort(effort), false);
    }

    private Trial run(DesignRequest.Builder variant, boolean untilFirstDesign) throws InterruptedException {
        // No variant takes more than half of the time that is left, so that a slow one does not crowd out the rest.
        long end = System.nanoTime() + (deadline - System.nanoTime()) / 2;
        Monitor quiet = new Monitor() {
            @Override
            public boolean isStopRequested() {
                return System.nanoTime() - end > 0 || options.monitor().isStopRequested();
            }
        };
        try {
            DesignTask task = DesignTask.of(variant.build(), options.withMonitor(quiet));
            return new Trial(
                    Optional.of(pipeline.design(untilFirstDesign ? task.untilFirstDesign() : task)
                            .result()),
                    OptionalDouble.empty());
        } catch (UnreachableTargetException refusal) {
            return new Trial(Optional.empty(), refusal.bestFidelity());
        } catch (ServiceStoppedException stopped) {
            throw stopped;
        } catch (InvalidInputException | IllegalStateException unusable) {
            // A variant may be past a limit, or fail its replay. Either way it is not one to recommend.
            return new Trial(Optional.empty(), OptionalDouble.empty());
        }
    }
}
