package org.herald.api.design;

import org.herald.api.optics.DetectionPattern;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for one pattern.
 *
 * @param configurations the distinct isolated solutions B found, mirror images and conjugates included; 0 if the pattern
 *     cannot reach the target, and null where solutions are not isolated
 * @param probability the pattern's best, if it has a design
 * @param note the reason for the status in a few words; empty if there is nothing to add
 * @param certified how many configurations are proven to be distinct true roots; null unless that was asked for
 */
public record PatternReport(
        DetectionPattern pattern,
        PatternStatus status,
        @Nullable Long configurations,
        @Nullable Double probability,
        String note,
        @Nullable Long certified) {
    public PatternReport(
            DetectionPattern pattern,
            PatternStatus status,
            @Nullable Long configurations,
            @Nullable Double probability,
            String note) {
        this(pattern, status, configurations, probability, note, null);
    }

    public PatternReport withCertified(long count) {
        return new PatternReport(pattern, status, configurations, probability, note, count);
    }
}
