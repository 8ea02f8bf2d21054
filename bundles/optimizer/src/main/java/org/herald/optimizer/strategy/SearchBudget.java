package org.herald.optimizer.strategy;

import java.util.List;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.FockBasis;

/**
 * How many starts a round of searching may spend on a pattern. It is a count worked out from the problem's size and
 * never from a clock, so runs repeat.
 *
 * @param effort the request's
 */
record SearchBudget(int signals, boolean displaced, double effort) {
    /** One round's work on one number of detectors, in the units of {@link #cost}: about two seconds of one core. */
    private static final double ROUND_WORK = 1e8;

    private static final int FEWEST_STARTS = 4;

    /** How many patterns, from the front of the list, a round can afford. */
    int affordable(List<DetectionPattern> patterns) {
        double left = work(patterns.get(0));
        int count = 0;
        while (count < patterns.size() && (left > 0 || count < 2)) {
            left -= FEWEST_STARTS * cost(patterns.get(count++));
        }
        return count;
    }

    /** The random starts on a pattern that shares a round with others. */
    int starts(DetectionPattern pattern, int sharers) {
        // Small problems have few optima, and more starts than this only find them again.
        double plenty = effort * Math.min(pattern.photons(), 12) * (displaced ? 18 : 3) * pattern.detectors();
        return (int) Math.max(FEWEST_STARTS, Math.min(plenty, work(pattern) / sharers / cost(pattern)));
    }

    /** Past 12 photons a user expects minutes rather than seconds, and there are many more optima. */
    private double work(DetectionPattern pattern) {
        return effort
                * (displaced ? 2 : 1)
                * ROUND_WORK
                * Math.min(4, Math.max(1, Math.pow(2, (pattern.photons() - 12) / 2.0)));
    }

    /** Roughly the work of one start: steps, which grow with the number of variables, times the work of a step. */
    private double cost(DetectionPattern pattern) {
        int modes = signals + pattern.detectors();

        double states = FockBasis.size(signals, pattern.photons(), displaced);
        return modes
                * (modes + 1)
                * signals
                * (pattern.fockTableSize() * states + signals * 50 * states + 8.0 * modes * modes * modes);
    }
}
