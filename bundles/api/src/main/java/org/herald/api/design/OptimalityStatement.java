package org.herald.api.design;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.herald.api.optics.DetectionPattern;

/** Puts a result's optimality into words, with the photons and detectors that it covers. */
final class OptimalityStatement {
    private OptimalityStatement() {}

    static String of(DesignResult result) {
        if (result.best().optimality() != Optimality.GLOBAL) {
            return "a better set-up may exist";
        }
        if (result.best().candidate().pattern().detectors() == 0) {
            return "it needs no detector, so it succeeds in every shot";
        }
        if (result.request().goal() instanceof Goal.Control) {
            return "no damping of this B succeeds more often";
        }
        List<DetectionPattern> patterns =
                result.patterns().stream().map(PatternReport::pattern).toList();
        IntSummaryStatistics photons =
                patterns.stream().mapToInt(DetectionPattern::photons).summaryStatistics();
        int detectors =
                patterns.stream().mapToInt(DetectionPattern::detectors).max().orElse(0);
        boolean displaced = Boolean.TRUE.equals(result.request().displacements())
                || result.best().setup().isDisplaced();
        return "no set-up" + (displaced ? "" : " without displacements") + " that counts "
                + (photons.getMin() < photons.getMax() ? photons.getMin() + " to " : "")
                + counted(photons.getMax(), "photon") + " on " + (detectors > 1 ? "up to " : "")
                + counted(detectors, "detector")
                + restriction(result.request())
                + " succeeds more often";
    }

    private static String restriction(DesignRequest request) {
        if (!request.patterns().isEmpty()) {
            return ", in a pattern that was listed,";
        }
        return request.imperfections().filter(lab -> !lab.detectors().isEmpty()).isPresent()
                ? ", in a pattern that they can read,"
                : "";
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
