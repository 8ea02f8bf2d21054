package org.herald.optimizer.problem;

import java.util.Collection;
import java.util.Comparator;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.optics.DetectionPattern;
import org.jspecify.annotations.Nullable;

/**
 * What is established about a set of candidates. Every claim in a result is derived from such a value, here.
 *
 * @param reason in a few words: why a pattern is out of reach, or why nothing is proven; may be empty
 * @param configurations the distinct isolated solutions, where they are all known
 * @param certified how many solutions are proven to be distinct simple roots
 */
public record Evidence(Level level, String reason, @Nullable Long configurations, long certified) {
    /** From the weakest to the strongest. */
    public enum Level {
        /** No work was done. */
        UNEXAMINED,
        /** Something better may have been missed. */
        UNPROVEN,
        /** Nothing better than the candidates exists; if there are none, the target is out of reach. */
        PROVEN
    }

    public static Evidence unexamined(String reason) {
        return new Evidence(Level.UNEXAMINED, reason, null, 0);
    }

    public static Evidence unproven(String reason) {
        return new Evidence(Level.UNPROVEN, reason, null, 0);
    }

    /** All these solutions are known, and each one's best damping. */
    public static Evidence solved(long configurations, String reason) {
        return new Evidence(Level.PROVEN, reason, configurations, 0);
    }

    public static Evidence unreachable(String reason) {
        return solved(0, reason);
    }

    /** A design that succeeds in every shot cannot be beaten. */
    public static Evidence certain() {
        return new Evidence(Level.PROVEN, "it needs no detector", null, 0);
    }

    /** What holds for several patterns together. */
    public static Evidence weakest(Collection<Evidence> parts) {
        return parts.stream().min(Comparator.comparing(Evidence::level)).orElse(unexamined(""));
    }

    public Evidence withConfigurations(long count) {
        return new Evidence(level, reason, count, certified);
    }

    public Evidence withCertified(long count) {
        return new Evidence(level, reason, configurations, count);
    }

    /** The evidence once work that proves nothing has been done. */
    public Evidence examined() {
        return level == Level.UNEXAMINED ? new Evidence(Level.UNPROVEN, reason, configurations, certified) : this;
    }

    public boolean isProven() {
        return level == Level.PROVEN;
    }

    public Optimality optimality() {
        return isProven() ? Optimality.GLOBAL : Optimality.BEST_FOUND;
    }

    /** @param probability the pattern's best, or 0 if it has no design */
    public PatternReport report(DetectionPattern pattern, double probability) {
        if (probability > 0) {
            PatternStatus status = isProven() ? PatternStatus.SOLVED : PatternStatus.SEARCHED;
            return new PatternReport(
                    pattern, status, configurations, probability, reason, certified > 0 ? certified : null);
        }
        return switch (level) {
            case PROVEN -> new PatternReport(pattern, PatternStatus.UNREACHABLE, 0L, null, reason);
            case UNPROVEN ->
                new PatternReport(
                        pattern,
                        PatternStatus.NOT_FOUND,
                        null,
                        null,
                        reason.isEmpty() ? "no search reached the target" : reason);
            case UNEXAMINED -> new PatternReport(pattern, PatternStatus.NOT_SEARCHED, null, null, reason);
        };
    }
}
