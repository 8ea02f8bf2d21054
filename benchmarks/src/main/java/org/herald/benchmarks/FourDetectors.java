package org.herald.benchmarks;

import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;

/** A given control matrix with four detectors, drawn from a fixed seed. */
final class FourDetectors {
    static final DetectionPattern PATTERN = DetectionPattern.of(3, 2, 2, 2);

    private FourDetectors() {}

    static ComplexMatrix control() {
        SplittableRandom random = new SplittableRandom(4);
        ComplexMatrix drawn =
                ComplexMatrix.of(5, (row, column) -> new Complex(random.nextDouble(-2, 2), random.nextDouble(-2, 2)));
        return ComplexMatrix.of(
                5,
                (row, column) -> row == 0 || column == 0
                        ? Complex.of(row == column ? 0 : 1)
                        : drawn.get(Math.min(row, column), Math.max(row, column)));
    }

    static String requestText(String method) {
        String rows = control().rows().stream()
                .map(row -> row.stream()
                        .map(entry -> "[" + entry.re() + ", " + entry.im() + "]")
                        .toList())
                .toList()
                .toString();
        return "control: {B: " + rows + "}\npatterns: [" + PATTERN.counts() + "]\nmethod: " + method + "\n";
    }
}
