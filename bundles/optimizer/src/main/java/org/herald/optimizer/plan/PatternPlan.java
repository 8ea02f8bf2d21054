package org.herald.optimizer.plan;

import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.Evidence;

/**
 * What is to be done about one pattern.
 *
 * @param evidence what is known before any work
 * @param skippedPaths those that only an exhaustive request would track
 */
public record PatternPlan(DetectionPattern pattern, Strategy strategy, Evidence evidence, long skippedPaths) {
    static PatternPlan of(DetectionPattern pattern, Strategy strategy, String note) {
        return new PatternPlan(pattern, strategy, Evidence.unexamined(note), 0);
    }
}
