package org.herald.optimizer;

import java.util.OptionalDouble;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;

/** Designs a request, and tries its neighbours where that helps the user: when it fails, or does poorly. */
record Adviser(DesignPipeline pipeline, RunOptions options) {
    DesignResult design(DesignRequest request) throws UnreachableTargetException, InterruptedException {
        boolean forTarget = !(request.goal() instanceof Goal.Control);
        DesignPipeline.Finished finished;
        try {
            finished = pipeline.design(DesignTask.of(request, options));
        } catch (UnreachableTargetException refusal) {
            if (!forTarget || refusal instanceof Refusals.StoppedException) {
                throw refusal;
            }
            OptionalDouble fidelity = refusal.bestFidelity();
            throw new UnreachableTargetException(
                    refusal.getMessage() + ". "
                            + new Advice(new Trials(pipeline, options, request), request).after(refusal),
                    refusal.patterns(),
                    fidelity.isPresent() ? fidelity.getAsDouble() : null);
        }
        DesignResult result = finished.result();
        if (!forTarget || result.coverage().stoppedEarly() || request.pinSqueezing()) {
            return result;
        }
        return result.withRemarks(
                result.notices(),
                new Suggestions(new Trials(pipeline, options, request), result, finished.hints()).find());
    }
}
