package org.herald.optimizer;

import java.util.function.Function;
import org.herald.api.activity.Activities;
import org.herald.api.activity.ActivityKind;
import org.herald.api.activity.Ending;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.SweepResult;
import org.jspecify.annotations.Nullable;

/** Runs the optimizer's long calls as the host's activities, where it keeps any. */
record Announcer(@Nullable Activities activities) {
    <E extends Exception> DesignResult design(DesignRequest request, Activities.Call<DesignResult, E> call)
            throws E, InterruptedException {
        return run(ActivityKind.DESIGN, request, call, Ending::of);
    }

    SweepResult sweep(DesignRequest request, Activities.Call<SweepResult, RuntimeException> call)
            throws InterruptedException {
        return run(
                ActivityKind.SWEEP,
                request,
                call,
                sweep -> Ending.done(sweep.points().stream()
                                .filter(point -> point.result() != null)
                                .count() + " of " + sweep.points().size() + " points have a design"));
    }

    LossTolerance tolerance(DesignRequest request, Activities.Call<LossTolerance, RuntimeException> call)
            throws InterruptedException {
        return run(
                ActivityKind.TOLERANCE,
                request,
                call,
                tolerance -> Ending.done(tolerance.limits().stream()
                                .filter(limit -> limit.result() != null)
                                .count() + " of " + tolerance.limits().size() + " limits were found"));
    }

    private <T, E extends Exception> T run(
            ActivityKind kind, DesignRequest request, Activities.Call<T, E> call, Function<T, Ending> ending)
            throws E, InterruptedException {
        return activities == null ? call.run() : activities.run(kind, request.name(), "", call, ending);
    }
}
