package org.herald.api.optics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/**
 * The reading that each detector must show, in the order of the heralding modes. It is empty in the design of a
 * squeezed vacuum, which needs no detector.
 */
public record DetectionPattern(List<Integer> counts) {
    public DetectionPattern {
        counts = List.copyOf(counts);
        if (counts.stream().anyMatch(count -> count < 0)) {
            throw new InvalidInputException("pattern " + counts + ": a detector cannot count fewer than 0 photons");
        }
        Limits.require(
                "the number of photons in a pattern",
                counts.stream().mapToLong(count -> count).sum(),
                Limits.DETECTED_PHOTONS);
    }

    public static DetectionPattern of(int... counts) {
        return new DetectionPattern(Arrays.stream(counts).boxed().toList());
    }

    public int detectors() {
        return counts.size();
    }

    public int count(int detector) {
        return counts.get(detector);
    }

    /** The photons counted by all detectors together. */
    public int photons() {
        int sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    /** The product of (count + 1) over the detectors, which sets the cost of working out the heralded state. */
    public double fockTableSize() {
        return counts.stream().mapToDouble(count -> count + 1).reduce(1, (left, right) -> left * right);
    }

    /** The counts as the paper writes them: {@code (4,2)}. */
    @Override
    public String toString() {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
    }
}
