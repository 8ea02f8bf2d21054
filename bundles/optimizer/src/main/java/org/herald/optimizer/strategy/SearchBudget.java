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
record SearchBudget(int signals, boolean displaced, boolean exact, double effort) {
    /** One round's work on one number of detectors, in the units of {@link #cost}: about two seconds of one core. */
    private static final double ROUND_WORK = 1e8;

    private static final int FEWEST_STARTS = 4;
    /** An exact single-mode target needs less: at 14 photons, about one random start in five finds a pattern's best. */
    private static final double EXACT_SAVING = 3;
    /** The saving leaves each pattern this many starts in the first round, or the winner may be dropped unseen. */
    private static final int FAIR_STARTS = 40;

    /** How many patterns, from the front of the list, a round can afford. */
    int affordable(List<DetectionPattern> patterns) {
        double left = work(patterns.get(0));
        int count = 0;
        while (count < patterns.size() && (left > 0 || count < 2)) {
            left -= FEWEST_STARTS * cost(patterns.get(count++));
        }
        return count;
    }

    /** The random starts on a pattern that shares a round, counted from 0, with others. */
    int starts(DetectionPattern pattern, int sharers, int round) {
        // Small problems have few optima, and more starts than this only find them again.
        double plenty = effort * Math.min(pattern.photons(), 12) * (displaced ? 18 : 3) * pattern.detectors();
        double share = work(pattern) / sharers / cost(pattern);
        double needed = exact && signals == 1 && !displaced ? share / Math.min(EXACT_SAVING, growth(pattern)) : share;
        double fair = round == 0 ? Math.min(share, effort * FAIR_STARTS) : 0;
        return (int) Math.max(FEWEST_STARTS, Math.min(plenty, Math.max(needed, fair)));
    }

    private double work(DetectionPattern pattern) {
        return effort * (displaced ? 2 : 1) * ROUND_WORK * growth(pattern);
    }

    /** Past 12 photons a user expects minutes rather than seconds, and there are many more optima. */
    private static double growth(DetectionPattern pattern) {
        return Math.min(4, Math.max(1, Math.pow(2, (pattern.photons() - 12) / 2.0)));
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
