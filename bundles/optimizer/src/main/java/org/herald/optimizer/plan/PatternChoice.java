package org.herald.optimizer.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.polynomial.PolynomialDamping;

/**
 * The patterns that a request considers, fewest detectors first.
 *
 * @param detectors the most that any may have
 * @param fewestThatReach whether to end with the first number of detectors that gives a design
 */
public record PatternChoice(List<DetectionPattern> patterns, int detectors, boolean fewestThatReach) {
    /** With a floor, further detectors multiply the patterns and add little. */
    private static final int DEFAULT_MOST_WITH_FLOOR = 4;

    /** @param photons the number to detect, unless the request lists its patterns */
    public static PatternChoice of(DesignRequest request, Target target, int photons) {
        int signals = target.state().modes();
        if (!request.patterns().isEmpty()) {
            List<DetectionPattern> listed =
                    request.patterns().stream().distinct().toList();
            for (DetectionPattern pattern : listed) {
                requireAllowed(request, pattern, signals);
                Limits.require(
                        "the number of detectors in pattern " + pattern,
                        pattern.detectors(),
                        Limits.SEARCHED_DETECTORS);
            }
            return new PatternChoice(
                    listed,
                    listed.stream().mapToInt(DetectionPattern::detectors).max().orElseThrow(),
                    false);
        }

        Limits.require(
                "the number of photons to detect (with minFidelity, fewer are tried)",
                photons,
                Limits.DETECTED_PHOTONS);
        Integer given = request.heraldingModes();
        int available = Math.min(photons, availableDetectors(request, signals));
        int detectors = Math.min(available, given == null ? defaultDetectors(request, target, photons) : given);
        Limits.require("heraldingModes", detectors, Limits.SEARCHED_DETECTORS);
        List<DetectionPattern> patterns = readablePartitions(request, photons, detectors);
        while (patterns.isEmpty() && given == null && detectors < Math.min(available, Limits.SEARCHED_DETECTORS)) {
            patterns = readablePartitions(request, photons, ++detectors);
        }
        requireMethodFits(request, detectors);
        return new PatternChoice(patterns, detectors, given == null && signals > 1);
    }

    private static List<DetectionPattern> readablePartitions(DesignRequest request, int photons, int detectors) {
        List<DetectionPattern> patterns = new ArrayList<>();
        for (int parts = Math.min(1, photons); parts <= detectors; parts++) {
            addPartitions(new int[parts], 0, photons, patterns);
        }
        Imperfections lab = request.imperfections().orElse(Imperfections.NONE);
        List<DetectionPattern> readable = patterns.stream()
                .flatMap(pattern -> readableOrder(List.of(), pattern.counts(), lab).stream())
                .toList();
        Limits.require(
                "the number of patterns of " + photons + " photons on up to " + detectors
                        + " detectors (set minFidelity, which also tries fewer photons; lower heraldingModes; or list patterns)",
                readable.size(),
                Limits.PATTERNS);
        return readable;
    }

    /** The first order of the counts left, behind those placed, in which each detector can show its own. */
    private static Optional<DetectionPattern> readableOrder(
            List<Integer> placed, List<Integer> left, Imperfections lab) {
        if (left.isEmpty()) {
            return Optional.of(new DetectionPattern(placed));
        }
        for (Integer count : new LinkedHashSet<>(left)) {
            List<Integer> others = new ArrayList<>(left);
            others.remove(count);
            Optional<DetectionPattern> order = lab.detector(placed.size()).canRead(count)
                    ? readableOrder(
                            Stream.concat(placed.stream(), Stream.of(count)).toList(), others, lab)
                    : Optional.empty();
            if (order.isPresent()) {
                return order;
            }
        }
        return Optional.empty();
    }

    private static int availableDetectors(DesignRequest request, int signals) {
        int listed =
                request.imperfections().orElse(Imperfections.NONE).detectors().size();
        return Math.min(chipDetectors(request, signals), listed > 1 ? listed : Integer.MAX_VALUE);
    }

    private static void requireMethodFits(DesignRequest request, int detectors) {
        if (request.method() == DampingMethod.POLYNOMIAL) {
            Limits.require(
                    "with method: polynomial, the number of detectors", detectors, PolynomialDamping.MOST_DETECTORS);
        }
    }

    /** Refuses a listed pattern that the rest of the request rules out. */
    public static void requireAllowed(DesignRequest request, DetectionPattern pattern, int signals) {
        Integer most = request.heraldingModes();
        if (most != null && pattern.detectors() > most) {
            throw new InvalidInputException("patterns: " + pattern + " has " + pattern.detectors()
                    + " detectors, but heraldingModes is " + most);
        }
        if (pattern.detectors() > chipDetectors(request, signals)) {
            throw new InvalidInputException("patterns: " + pattern + " needs " + (signals + pattern.detectors())
                    + " modes, more than the hardware profile has");
        }
        requireMethodFits(request, pattern.detectors());
        Integer photons = request.photons();
        if (photons != null && pattern.photons() != photons) {
            throw new InvalidInputException(
                    "patterns: " + pattern + " counts " + pattern.photons() + " photons, but photons is " + photons);
        }
        Integer maxPhotons = request.maxPhotons();
        if (maxPhotons != null && pattern.photons() > maxPhotons) {
            throw new InvalidInputException("patterns: " + pattern + " counts " + pattern.photons()
                    + " photons, but maxPhotons is " + maxPhotons);
        }
        if (!request.imperfections().orElse(Imperfections.NONE).canRead(pattern)) {
            throw new InvalidInputException("patterns: the detectors cannot show the counts " + pattern);
        }
        Limits.require(
                "the product of (count + 1) over pattern " + pattern, pattern.fockTableSize(), Limits.FOCK_TABLE_SIZE);
    }

    private static int chipDetectors(DesignRequest request, int signals) {
        HardwareProfile chip = request.hardware();
        if (chip != null && chip.modes() <= signals) {
            throw new InvalidInputException("hardware: the profile's " + chip.modes()
                    + " modes leave none for a detector beside " + signals + " signal modes");
        }
        return chip == null ? Integer.MAX_VALUE : chip.modes() - signals;
    }

    private static int defaultDetectors(DesignRequest request, Target target, int photons) {
        if (target.state().modes() > 1) {
            return Limits.SEARCHED_DETECTORS;
        }
        if (target.state().amplitudes().size() == 1 && photons == target.state().highestPhotonNumber()) {
            return 1;
        }
        return Math.min(
                detectorsForAnyTarget(photons, !target.hasParityOf(photons)),
                request.minFidelity() == null ? Limits.SEARCHED_DETECTORS : DEFAULT_MOST_WITH_FLOOR);
    }

    /**
     * The fewest m whose control parameters can set all amplitudes of a single-mode target: m(m + 1)/2 for one parity, and
     * m(m + 3)/2 for both.
     */
    public static int detectorsForAnyTarget(int photons, boolean bothParities) {
        int detectors = 1;
        while (detectors * (detectors + (bothParities ? 3 : 1)) / 2 < (bothParities ? photons : photons / 2)) {
            detectors++;
        }
        return detectors;
    }

    private static void addPartitions(int[] counts, int filled, int left, List<DetectionPattern> patterns) {
        int open = counts.length - filled;
        if (open == 0) {
            patterns.add(DetectionPattern.of(counts));
            return;
        }
        int most = Math.min(left - open + 1, filled == 0 ? left : counts[filled - 1]);
        for (int count = most; count * open >= left; count--) {
            counts[filled] = count;
            addPartitions(counts, filled + 1, left - count, patterns);
        }
    }
}
