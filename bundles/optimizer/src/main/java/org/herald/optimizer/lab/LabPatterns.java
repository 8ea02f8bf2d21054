package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.DesignRequest;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;

/** The patterns that a request allows and that its detectors can read. */
final class LabPatterns {
    /** Fewest detectors first, then fewest photons, then the paper's order. */
    static final Comparator<DetectionPattern> ORDER = Comparator.comparingInt(DetectionPattern::detectors)
            .thenComparingInt(DetectionPattern::photons)
            .thenComparing((left, right) -> Arrays.compare(
                    right.counts().toArray(Integer[]::new), left.counts().toArray(Integer[]::new)));

    private static final int DEFAULT_MOST_PHOTONS = 8;
    private static final int DEFAULT_CUBIC_PHOTONS = 3;
    private static final int DEFAULT_MOST_DETECTORS = 3;
    private static final int DEFAULT_MOST_FOR_SEVERAL_SIGNALS = 4;

    private final LabProblem problem;
    private final DesignRequest request;
    private final Imperfections lab;
    private final int hostPhotons;

    /** @param hostPhotons the most that the host lets a pattern count, which caps the default */
    LabPatterns(LabProblem problem, int hostPhotons) {
        this.hostPhotons = hostPhotons;
        this.problem = problem;
        request = problem.request();
        lab = request.imperfections().orElse(Imperfections.NONE);
    }

    /** Those that a design for a single pattern considers; of patterns that differ by alike detectors, one. */
    List<DetectionPattern> singles() {
        Integer exact = request.photons();
        return request.patterns().isEmpty()
                ? generated(1, pattern -> isSorted(pattern) && (exact == null || pattern.photons() == exact))
                : listed();
    }

    /** Those that a design for several may accept, zero counts included. */
    List<DetectionPattern> acceptable() {
        return request.patterns().isEmpty() ? generated(0, pattern -> true) : listed();
    }

    /** Whether no exchange of alike detectors puts a higher count first. */
    boolean isSorted(DetectionPattern pattern) {
        for (int second = 1; second < pattern.detectors(); second++) {
            for (int first = 0; first < second; first++) {
                if (pattern.count(first) < pattern.count(second)
                        && problem.experiment().areAlike(first, second)
                        && lab.detector(first).equals(lab.detector(second))) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<DetectionPattern> listed() {
        for (DetectionPattern pattern : request.patterns()) {
            Limits.require(
                    "the number of detectors in pattern " + pattern, pattern.detectors(), Limits.SEARCHED_DETECTORS);
            Integer most = request.heraldingModes();
            Integer photons = request.photons();
            Integer highest = request.maxPhotons();
            boolean several = request.objective().severalPatterns();
            String fault = "";
            if (most != null && pattern.detectors() > most) {
                fault = "has " + pattern.detectors() + " detectors, but heraldingModes is " + most;
            } else if (pattern.detectors() > availableDetectors()) {
                fault = "needs " + pattern.detectors() + " detectors, but the profile, the detectors or the"
                        + " transmissions listed leave room for " + availableDetectors();
            } else if (photons != null && (several ? pattern.photons() > photons : pattern.photons() != photons)) {
                fault = "counts " + pattern.photons() + " photons, but photons is " + photons;
            } else if (highest != null && pattern.photons() > highest) {
                fault = "counts " + pattern.photons() + " photons, but maxPhotons is " + highest;
            } else if (!lab.canRead(pattern)) {
                fault = "has a count that its detector cannot read";
            }
            if (!fault.isEmpty()) {
                throw new InvalidInputException("patterns: " + pattern + " " + fault);
            }
        }
        return request.patterns().stream().distinct().toList();
    }

    private List<DetectionPattern> generated(int leastCount, Predicate<DetectionPattern> wanted) {
        int photons = mostPhotons();
        int detectors = Math.min(availableDetectors(), mostDetectors(photons));
        if (leastCount > 0) {
            detectors = Math.min(detectors, photons);
        }
        Limits.require("heraldingModes", detectors, Limits.SEARCHED_DETECTORS);
        List<DetectionPattern> all = new ArrayList<>();
        for (int parts = 0; parts <= detectors; parts++) {
            add(new int[parts], 0, leastCount, photons, wanted, all);
        }
        List<DetectionPattern> fitting =
                all.stream().filter(this::hasTargetsParity).toList();
        return (fitting.isEmpty() ? all : fitting).stream().sorted(ORDER).toList();
    }

    private void add(
            int[] counts,
            int filled,
            int least,
            int left,
            Predicate<DetectionPattern> wanted,
            List<DetectionPattern> all) {
        if (filled == counts.length) {
            DetectionPattern pattern = DetectionPattern.of(counts);
            if (wanted.test(pattern)) {
                all.add(pattern);
            }
            if (all.size() > Limits.PATTERNS) {
                throw new InvalidInputException("there are more than " + Limits.PATTERNS
                        + " patterns to consider; lower photons, maxPhotons or heraldingModes, or list patterns");
            }
            return;
        }
        // An unsorted single pattern would only be thrown away, and there can be millions of them.
        boolean falling = least > 0 && filled > 0 && !isSorted(ascendingAt(filled));
        for (int count = least; count <= (falling ? Math.min(left, counts[filled - 1]) : left); count++) {
            if (lab.detector(filled).canRead(count)) {
                counts[filled] = count;
                add(counts, filled + 1, least, left - count, wanted, all);
            }
        }
    }

    /** Falling counts, but for the last two. */
    private static DetectionPattern ascendingAt(int last) {
        int[] counts = new int[last + 1];
        Arrays.setAll(counts, at -> at == last - 1 ? 0 : 1);
        return DetectionPattern.of(counts);
    }

    /** Squeezers make photons in pairs, so the other parity heralds the target only by losing a photon. */
    private boolean hasTargetsParity(DetectionPattern pattern) {
        if (problem.source().displacements()
                || !(problem.experiment().figure() instanceof FigureOfMerit.Fidelity fidelity)) {
            return true;
        }
        return fidelity.target().needsDisplacements()
                || (fidelity.target().highestPhotonNumber() - pattern.photons()) % 2 == 0;
    }

    private int mostPhotons() {
        Integer given = request.photons() == null ? request.maxPhotons() : request.photons();
        return given != null ? given : Math.min(hostPhotons, defaultPhotons());
    }

    private int defaultPhotons() {
        FigureOfMerit figure = problem.experiment().figure();
        if (figure instanceof FigureOfMerit.Fidelity fidelity) {
            FockState target = fidelity.target();
            // An entangled state can need photons that only herald: the dual-rail Bell pair takes four.
            int ancillas = target.modes() > 1 ? 2 : 0;
            return Math.min(DEFAULT_MOST_PHOTONS, target.highestPhotonNumber() + ancillas);
        }
        return figure instanceof FigureOfMerit.NonlinearSqueezing ? DEFAULT_CUBIC_PHOTONS : DEFAULT_MOST_PHOTONS;
    }

    private int mostDetectors(int photons) {
        Integer given = request.heraldingModes();
        if (given != null) {
            return given;
        }
        if (problem.signals() > 1) {
            return DEFAULT_MOST_FOR_SEVERAL_SIGNALS;
        }
        // Two detectors can herald any state of up to seven photons, or five with both parities.
        boolean many = problem.experiment().figure() instanceof FigureOfMerit.Fidelity
                && photons > (problem.source().displacements() ? 5 : 7);
        int forState = Math.min(Math.max(1, photons), many ? DEFAULT_MOST_DETECTORS : 2);
        int highest = Math.max(1, lab.detector(0).highestReading().orElse(photons));
        return Math.max(forState, Math.min(DEFAULT_MOST_FOR_SEVERAL_SIGNALS, (photons + highest - 1) / highest));
    }

    /** As far as the chip's modes, the listed detectors and the listed transmissions go. */
    private int availableDetectors() {
        HardwareProfile chip = request.hardware();
        int modes = IntStream.of(
                        chip == null ? 0 : chip.modes(),
                        lab.detectors().size() > 1
                                ? problem.signals() + lab.detectors().size()
                                : 0,
                        lab.loss().inputTransmissions().size(),
                        lab.loss().outputTransmissions().size())
                .filter(count -> count > 0)
                .min()
                .orElse(Limits.MODES);
        if (modes <= problem.signals()) {
            throw new InvalidInputException("the profile or the transmissions listed have " + modes
                    + " modes, which leave none for a detector beside " + problem.signals() + " signal modes");
        }
        return modes - problem.signals();
    }
}
