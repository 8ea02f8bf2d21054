package org.herald.api.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a design. Make one with {@link #builder}; a null component means "not given".
 *
 * @param heraldingModes at most this many detectors; by default the fewest that can reach such a target
 * @param patterns only these; if empty, all that count {@code photons}
 * @param photons the number detected; by default the target's highest photon number, or under a floor every
 *     number that can help
 * @param maxSqueezingDb the limit on every squeezer, output squeezing included
 * @param minFidelity the fidelity floor; by default the exact target
 * @param loss reported, and optimised for only if the objective says so; overrides the profile's
 * @param layout by default the profile's, or else Clements
 * @param hardware a chip whose squeezing limit, number of modes, layout and loss apply
 * @param effort multiplies the count of starts and sampled paths in a search
 * @param exhaustive whether to track every path, however many there are
 * @param timeLimitSeconds after which the best design so far is returned
 * @param repetitionRateHz shots per second, for the rate of states
 * @param wantedProbability a success probability to reach with multiplexed sources
 * @param maxPhotons detect at most this many
 * @param displacements whether the set-up may use them; by default only if the target needs them
 * @param pinSqueezing whether the strongest squeezer must be at the limit, even where less would do better
 * @param detectors one for all heralding modes alike, or one for each; if empty, the profile's, or else perfect counters
 * @param objective what is optimised, if not the probability of one pattern without loss
 */
public record DesignRequest(
        String name,
        Goal goal,
        @Nullable Integer heraldingModes,
        List<DetectionPattern> patterns,
        @Nullable Integer photons,
        @Nullable Double maxSqueezingDb,
        @Nullable Double minFidelity,
        DampingMethod method,
        @Nullable Loss loss,
        @Nullable MeshLayout layout,
        @Nullable HardwareProfile hardware,
        Ranking rankBy,
        long seed,
        double effort,
        boolean exhaustive,
        @Nullable Double timeLimitSeconds,
        @Nullable Double repetitionRateHz,
        @Nullable Double wantedProbability,
        @Nullable Integer maxPhotons,
        @Nullable Boolean displacements,
        boolean pinSqueezing,
        List<Detector> detectors,
        Objective objective) {
    private static final int MOST_EFFORT = 1_000;

    /** Each message starts with the name of the component at fault. */
    public DesignRequest {
        patterns = List.copyOf(patterns);
        Limits.require("patterns: their number", patterns.size(), Limits.PATTERNS);
        requirePositive("heraldingModes", heraldingModes);
        requirePositive("photons", photons);
        requirePositive("maxSqueezingDb", maxSqueezingDb);
        requirePositive("effort", effort);
        requirePositive("timeLimitSeconds", timeLimitSeconds);
        requirePositive("repetitionRateHz", repetitionRateHz);
        Limits.require("effort", effort, MOST_EFFORT);
        if (photons != null) {
            Limits.require("photons", photons, Limits.DETECTED_PHOTONS);
        }
        requirePositive("maxPhotons", maxPhotons);
        if (maxPhotons != null) {
            Limits.require("maxPhotons", maxPhotons, Limits.DETECTED_PHOTONS);
            if (photons != null && photons > maxPhotons) {
                throw new InvalidInputException("photons is " + photons + ", but maxPhotons is " + maxPhotons);
            }
        }
        if (pinSqueezing && maxSqueezingDb == null) {
            throw new InvalidInputException("pinSqueezing needs maxSqueezingDb, the value to hold the squeezer at");
        }
        if (maxSqueezingDb != null) {
            Limits.require("maxSqueezingDb", maxSqueezingDb, Limits.SQUEEZING_DB);
        }
        if (minFidelity != null && !(minFidelity > 0 && minFidelity <= 1)) {
            throw new InvalidInputException(
                    "minFidelity must be above 0 and at most 1 (99% is 0.99); got " + minFidelity);
        }
        if (wantedProbability != null && !(wantedProbability > 0 && wantedProbability < 1)) {
            throw new InvalidInputException("wantedProbability must lie between 0 and 1; got " + wantedProbability);
        }
        detectors = List.copyOf(detectors);
        Limits.require("detector: their number", detectors.size(), Limits.MODES);
        boolean imperfect = loss != null || hardware != null || !detectors.isEmpty();
        ObjectiveChecks.requireFits(objective, goal, minFidelity, patterns, imperfect);
        if (rankBy == Ranking.FIDELITY && !imperfect) {
            throw new InvalidInputException("rankBy: fidelity needs loss, or a hardware profile to take it from");
        }
    }

    /** A request with the components that release 1.0 has. */
    public DesignRequest(
            String name,
            Goal goal,
            @Nullable Integer heraldingModes,
            List<DetectionPattern> patterns,
            @Nullable Integer photons,
            @Nullable Double maxSqueezingDb,
            @Nullable Double minFidelity,
            DampingMethod method,
            @Nullable Loss loss,
            @Nullable MeshLayout layout,
            @Nullable HardwareProfile hardware,
            Ranking rankBy,
            long seed,
            double effort,
            boolean exhaustive,
            @Nullable Double timeLimitSeconds,
            @Nullable Double repetitionRateHz,
            @Nullable Double wantedProbability) {
        this(
                name,
                goal,
                heraldingModes,
                patterns,
                photons,
                maxSqueezingDb,
                minFidelity,
                method,
                loss,
                layout,
                hardware,
                rankBy,
                seed,
                effort,
                exhaustive,
                timeLimitSeconds,
                repetitionRateHz,
                wantedProbability,
                null,
                null,
                false,
                List.of(),
                Objective.LOSSLESS);
    }

    private static void requirePositive(String name, @Nullable Number value) {
        if (value != null && !(value.doubleValue() > 0 && Double.isFinite(value.doubleValue()))) {
            throw new InvalidInputException(name + " must be a finite number above 0; got " + value);
        }
    }

    public static Builder builder(Goal goal) {
        return new Builder(goal);
    }

    public static Builder builder(FockState target) {
        return builder(new Goal.Superposition(target));
    }

    /** The lower of the request's and the profile's squeezing limits, if there is either. */
    public OptionalDouble squeezingLimitDb() {
        return Stream.of(maxSqueezingDb, hardware == null ? null : hardware.maxSqueezingDb())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .min();
    }

    /** The request's loss, or else the profile's. */
    public Optional<Loss> effectiveLoss() {
        return Optional.ofNullable(loss).or(() -> Optional.ofNullable(hardware).map(HardwareProfile::loss));
    }

    /** The loss and the detectors, each the request's or else the profile's; empty if neither is given. */
    public Optional<Imperfections> imperfections() {
        if (loss == null && hardware == null && detectors.isEmpty()) {
            return Optional.empty();
        }
        Imperfections chip = hardware == null ? Imperfections.NONE : hardware.imperfections();
        // Detectors with an efficiency of their own replace the profile's, which must not count twice.
        if (hardware != null && detectors.stream().anyMatch(detector -> detector.efficiency() < 1)) {
            chip = chip.withLoss(hardware.losses().beforeDetectors());
        }
        return Optional.of(new Imperfections(
                Objects.requireNonNullElse(loss, chip.loss()),
                detectors.isEmpty() ? chip.detectors() : detectors,
                chip.chipCells()));
    }

    /** The worst allowed value of the goal's figure of merit, if one is given. */
    public OptionalDouble qualityFloor() {
        Double floor = goal instanceof Goal.Figure ? objective.floor() : minFidelity;
        return floor == null ? OptionalDouble.empty() : OptionalDouble.of(floor);
    }

    /** The request's layout, or else the profile's, or else Clements. */
    public MeshLayout effectiveLayout() {
        return Objects.requireNonNullElse(layout, hardware == null ? MeshLayout.CLEMENTS : hardware.layout());
    }

    /** A builder that starts from this request. */
    public Builder toBuilder() {
        return new Builder(goal)
                .name(name)
                .heraldingModes(heraldingModes)
                .patterns(patterns)
                .photons(photons)
                .maxSqueezingDb(maxSqueezingDb)
                .minFidelity(minFidelity)
                .method(method)
                .loss(loss)
                .layout(layout)
                .hardware(hardware)
                .rankBy(rankBy)
                .seed(seed)
                .effort(effort)
                .exhaustive(exhaustive)
                .timeLimitSeconds(timeLimitSeconds)
                .repetitionRateHz(repetitionRateHz)
                .wantedProbability(wantedProbability)
                .maxPhotons(maxPhotons)
                .displacements(displacements)
                .pinSqueezing(pinSqueezing)
                .detectors(detectors)
                .objective(objective);
    }

    /** Collects the components that differ from their defaults; {@link #build} checks them. */
    public static final class Builder {
        private String name = "design";
        private Goal goal;
        private @Nullable Integer heraldingModes;
        private List<DetectionPattern> patterns = List.of();
        private @Nullable Integer photons;
        private @Nullable Double maxSqueezingDb;
        private @Nullable Double minFidelity;
        private DampingMethod method = DampingMethod.CONVEX;
        private @Nullable Loss loss;
        private @Nullable MeshLayout layout;
        private @Nullable HardwareProfile hardware;
        private Ranking rankBy = Ranking.PROBABILITY;
        private long seed = 1;
        private double effort = 1;
        private boolean exhaustive;
        private @Nullable Double timeLimitSeconds;
        private @Nullable Double repetitionRateHz;
        private @Nullable Double wantedProbability;
        private @Nullable Integer maxPhotons;
        private @Nullable Boolean displacements;
        private boolean pinSqueezing;
        private List<Detector> detectors = List.of();
        private Objective.Builder objective = Objective.builder();

        private Builder(Goal goal) {
            this.goal = goal;
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder goal(Goal value) {
            goal = value;
            return this;
        }

        public Builder heraldingModes(@Nullable Integer value) {
            heraldingModes = value;
            return this;
        }

        public Builder patterns(List<DetectionPattern> value) {
            patterns = value;
            return this;
        }

        public Builder photons(@Nullable Integer value) {
            photons = value;
            return this;
        }

        public Builder maxSqueezingDb(@Nullable Double value) {
            maxSqueezingDb = value;
            return this;
        }

        public Builder minFidelity(@Nullable Double value) {
            minFidelity = value;
            return this;
        }

        public Builder method(DampingMethod value) {
            method = value;
            return this;
        }

        public Builder loss(@Nullable Loss value) {
            loss = value;
            return this;
        }

        public Builder layout(@Nullable MeshLayout value) {
            layout = value;
            return this;
        }

        public Builder hardware(@Nullable HardwareProfile value) {
            hardware = value;
            return this;
        }

        public Builder rankBy(Ranking value) {
            rankBy = value;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder effort(double value) {
            effort = value;
            return this;
        }

        public Builder exhaustive(boolean value) {
            exhaustive = value;
            return this;
        }

        public Builder timeLimitSeconds(@Nullable Double value) {
            timeLimitSeconds = value;
            return this;
        }

        public Builder repetitionRateHz(@Nullable Double value) {
            repetitionRateHz = value;
            return this;
        }

        public Builder wantedProbability(@Nullable Double value) {
            wantedProbability = value;
            return this;
        }

        public Builder maxPhotons(@Nullable Integer value) {
            maxPhotons = value;
            return this;
        }

        public Builder displacements(@Nullable Boolean value) {
            displacements = value;
            return this;
        }

        public Builder pinSqueezing(boolean value) {
            pinSqueezing = value;
            return this;
        }

        public Builder detectors(List<Detector> value) {
            detectors = value;
            return this;
        }

        /** Changes the loss that applies so far: this request's, or else its profile's, or else none. */
        public Builder changeLoss(UnaryOperator<Loss> change) {
            return loss(change.apply(loss != null ? loss : hardware != null ? hardware.loss() : Loss.NONE));
        }

        /** Changes each of the detectors that apply so far, in the same way. */
        public Builder changeDetectors(UnaryOperator<Detector.Builder> change) {
            List<Detector> given = detectors.isEmpty() && hardware != null ? hardware.detectors() : detectors;
            return detectors((given.isEmpty() ? List.of(Detector.PERFECT) : given)
                    .stream()
                            .map(each -> change.apply(each.toBuilder()).build())
                            .toList());
        }

        public Builder objective(Objective value) {
            objective = value.toBuilder();
            return this;
        }

        /** Changes some parts of the objective, and keeps the others. */
        public Builder objective(UnaryOperator<Objective.Builder> change) {
            objective = change.apply(objective);
            return this;
        }

        public DesignRequest build() {
            return new DesignRequest(
                    name,
                    goal,
                    heraldingModes,
                    patterns,
                    photons,
                    maxSqueezingDb,
                    minFidelity,
                    method,
                    loss,
                    layout,
                    hardware,
                    rankBy,
                    seed,
                    effort,
                    exhaustive,
                    timeLimitSeconds,
                    repetitionRateHz,
                    wantedProbability,
                    maxPhotons,
                    displacements,
                    pinSqueezing,
                    detectors,
                    objective.build());
        }
    }
}
