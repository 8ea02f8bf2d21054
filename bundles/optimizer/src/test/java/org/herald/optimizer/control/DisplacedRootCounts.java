package org.herald.optimizer.control;

import static org.herald.optimizer.Fixtures.patterns;

import java.util.Comparator;
import java.util.Map;
import org.herald.api.optics.DetectionPattern;

/**
 * The roots of a generic target with displacements, on the independent equations. The counts are from Gröbner bases modulo
 * a prime, but for (4,3,2) and (3,3,3), where a {@link WeightedProductHomotopy} leaves room for no other.
 */
final class DisplacedRootCounts {
    private static final Map<String, Integer> COUNTS = Map.of(
            "2; 3; 4; 5; 6; 7; 8; 9", 1,
            "3 1; 4 1; 5 1; 6 1; 7 1; 8 1; 3 3; 4 4", 6,
            "3 2; 4 2; 5 2; 6 2; 7 2; 4 3; 5 3; 6 3; 5 4", 12,
            "5 1 1; 6 1 1; 7 1 1", 90,
            "5 2 1; 6 2 1", 308,
            "4 4 1", 1_032,
            "4 3 1; 5 3 1", 1_088,
            "5 2 2", 2_952,
            "4 3 2", 5_016,
            "3 3 3", 5_112);

    private DisplacedRootCounts() {}

    static int of(DetectionPattern pattern) {
        DetectionPattern sorted = new DetectionPattern(
                pattern.counts().stream().sorted(Comparator.reverseOrder()).toList());
        return COUNTS.entrySet().stream()
                .filter(entry -> patterns(entry.getKey()).contains(sorted))
                .findAny()
                .orElseThrow()
                .getValue();
    }
}
