package org.herald.http;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.documents.Documents;

/** Work on a request. Its text is read by the reader that opens no file, whatever key names one. */
record Searches(Documents documents, HeraldingOptimizer optimizer) {
    Job.Order order(Route route, Query query, String body) {
        List<String> remarks = new ArrayList<>();
        Monitor listener = new Monitor() {
            @Override
            public void notice(String message) {
                remarks.add(message);
            }
        };
        RunOptions options = query.runOptions();
        Job.Work work;
        if (route == Route.SWEEP) {
            SweepRequest sweep = documents
                    .parseSweep(body, listener)
                    .orElseThrow(() -> new InvalidInputException(
                            "nothing to sweep: write \"sweep: {maxSqueezingDb: [4, 8, 12]}\" in the request"));
            work = monitor -> answer(optimizer.sweep(sweep, options.withMonitor(monitor)), monitor);
        } else {
            DesignRequest request = documents.parseRequest(body, listener);
            work = switch (route) {
                case FRONT ->
                    monitor ->
                            answer(optimizer.front(request, options.withTop(1).withMonitor(monitor)), monitor);
                case TOLERANCE ->
                    monitor -> answer(optimizer.lossTolerance(request, options.withMonitor(monitor)), monitor);
                default -> monitor -> answer(optimizer.design(request, options.withMonitor(monitor)), monitor);
            };
        }
        return new Job.Order(route, false, remarks, work);
    }

    private Answer answer(DesignResult result, Monitor monitor) {
        result.warnings().forEach(monitor::notice);
        return Answer.done(documents.toJson(result));
    }

    private Answer answer(SweepResult sweep, Monitor monitor) {
        String json = documents.toJson(sweep);
        return sweep.points().stream().anyMatch(point -> point.result() != null)
                ? new Answer(Answer.DONE, json, "", sweep)
                : fruitless(
                        json,
                        "no point has a design: "
                                + sweep.points().get(sweep.points().size() - 1).note(),
                        monitor);
    }

    private Answer answer(LossTolerance tolerance, Monitor monitor) {
        String json = documents.toJson(tolerance);
        return tolerance.limits().stream().anyMatch(limit -> limit.result() != null)
                ? Answer.done(json)
                : fruitless(json, "no transmission is enough; relax the floor or minProbability", monitor);
    }

    private static Answer fruitless(String json, String why, Monitor monitor) {
        return monitor.isStopRequested()
                ? new Answer(Answer.FAILED, json, "stopped before any design was found", null)
                : new Answer(Answer.OUT_OF_REACH, json, why, null);
    }
}
