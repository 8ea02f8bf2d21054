package org.herald.optimizer.strategy;

import java.util.List;
import java.util.Locale;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.control.ControlSystem;

/** The estimate of a large job's cost that the user sees before it starts. */
final class PathCost {
    /** Measured on four detectors, for each entry of the product of (count + 1); see docs/large-jobs.md. */
    private static final double SECONDS_PER_PATH_AND_ENTRY = 5e-7;

    private PathCost() {}

    static String describe(List<ControlSystem> systems, long skippedPaths, boolean exhaustive, int threads) {
        long paths = systems.stream().mapToLong(ControlSystem::pathCount).sum();
        double seconds = systems.stream()
                .mapToDouble(system -> system.pathCount() * secondsPerPath(system.pattern()))
                .sum();
        String estimate = String.format(
                Locale.ROOT,
                "Estimated cost: %s with %,d paths in all, roughly %s on %s.",
                counted(systems.size(), "pattern"),
                paths,
                duration(seconds / threads),
                counted(threads, "thread"));
        if (exhaustive) {
            return estimate + " Tracking every path.";
        }
        String skipped = skippedPaths == 0
                ? ""
                : String.format(Locale.ROOT, ", and %,d more on over-determined patterns", skippedPaths);
        return estimate + " Searching within a budget instead; exhaustive: true tracks them all" + skipped + ".";
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static double secondsPerPath(DetectionPattern pattern) {
        return SECONDS_PER_PATH_AND_ENTRY * pattern.fockTableSize();
    }

    private static String duration(double seconds) {
        if (seconds < 120) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        if (seconds < 7_200) {
            return Math.round(seconds / 60) + " minutes";
        }
        return seconds < 172_800 ? Math.round(seconds / 3_600) + " hours" : Math.round(seconds / 86_400) + " days";
    }
}
