package org.herald.optimizer;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.Candidate;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.design.UnreachableTargetException;
import org.herald.optimizer.lab.LabDesigner;
import org.herald.optimizer.lab.LabSweep;
import org.herald.optimizer.tracking.RootCache;

/**
 * Designs a sweep's points from the tightest to the loosest. Each point inherits the roots and the designs of the one
 * before, which are still allowed, so the probability never falls as a limit or a floor is loosened.
 */
final class Sweeper {
    private Sweeper() {}

    static SweepResult sweep(DesignPipeline pipeline, SweepRequest sweep, RunOptions options)
            throws InterruptedException {
        if (options.checkpoint() != null) {
            throw new InvalidInputException("a sweep keeps no checkpoint; design its long points one by one");
        }
        sweep.values().forEach(value -> requireWithinProfile(sweep, value));
        if (LabDesigner.isNeededFor(sweep.at(sweep.values().get(0)))) {
            return new LabRuns(pipeline, options).run(sweep.request(), designer -> new LabSweep(designer).sweep(sweep));
        }
        boolean falling = sweep.parameter() == SweepParameter.MIN_FIDELITY;
        List<Double> order = sweep.values().stream()
                .distinct()
                .sorted(falling ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .toList();
        RunOptions pointOptions = options.withMonitor(withoutProgress(options.monitor()));

        RootCache cache = RootCache.forSweep();
        List<Candidate> hints = List.of();
        Map<Double, SweepPoint> points = new HashMap<>();
        for (double value : order) {
            options.monitor().progress(new Progress("sweeping", points.size(), order.size()));
            SweepPoint point = new SweepPoint(value, null, "the sweep was stopped before this point");
            try {
                if (!options.monitor().isStopRequested()) {
                    DesignPipeline.Finished finished =
                            pipeline.design(new DesignTask(sweep.at(value), pointOptions, hints, cache, false));
                    hints = finished.hints();
                    point = new SweepPoint(value, finished.result(), "");
                }
            } catch (UnreachableTargetException e) {
                point = new SweepPoint(value, null, String.valueOf(e.getMessage()));
            } catch (InvalidInputException e) {
                if (sweep.parameter() != SweepParameter.PHOTONS) {
                    throw e;
                }
                point = new SweepPoint(value, null, String.valueOf(e.getMessage()));
            }
            points.put(value, point);
        }
        options.monitor().progress(new Progress("sweeping", order.size(), order.size()));
        return new SweepResult(sweep, sweep.values().stream().map(points::get).toList());
    }

    /** The profile's limit would silently win, and the point would show a squeezing that it does not use. */
    private static void requireWithinProfile(SweepRequest sweep, double value) {
        boolean squeezing = sweep.parameter() == SweepParameter.MAX_SQUEEZING_DB
                || sweep.parameter() == SweepParameter.PINNED_SQUEEZING_DB;
        double limit = sweep.at(value).squeezingLimitDb().orElse(value);
        if (squeezing && limit < value) {
            throw new InvalidInputException(
                    "the sweep goes to " + value + " dB, above the hardware profile's limit of " + limit + " dB");
        }
    }

    /** The points would also repeat each other's notices. */
    private static Monitor withoutProgress(Monitor monitor) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return new Monitor() {
            @Override
            public void notice(String message) {
                if (told.add(message)) {
                    monitor.notice(message);
                }
            }

            @Override
            public boolean isStopRequested() {
                return monitor.isStopRequested();
            }
        };
    }
}
