package org.herald.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.herald.api.Limits;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.plan.PatternChoice;
import org.herald.optimizer.plan.Plan;

/** What to change in a request that has no design. Nothing is advised that has not been tried and found to work. */
record Advice(Trials trials, DesignRequest request) {
    private static final int MOST_REMEDIES = 2;
    private static final double FIRST_FLOOR = 0.999;
    private static final int FEW_PHOTONS = 8;
    /** Room above the output squeezing, without which the probability is tiny. */
    private static final double EXTRA_DECIBELS = 3;

    /** A change in the user's words, and what it does to a request. */
    private record Remedy(String text, UnaryOperator<DesignRequest.Builder> change) {
        Remedy and(Remedy other) {
            return new Remedy(text + " and " + other.text, variant -> other.change.apply(change.apply(variant)));
        }
    }

    String after(UnreachableTargetException refusal) throws InterruptedException {
        List<String> working = new ArrayList<>();
        Target target = Plan.of(request, Limits.DETECTED_PHOTONS, remark -> {}).target();
        Optional<String> floor = lowerFloor(target, refusal.bestFidelity());
        for (Remedy remedy : remedies(target)) {
            if (working.size() + (floor.isPresent() ? 1 : 0) < MOST_REMEDIES
                    && trials.works(remedy.change().apply(request.toBuilder()))) {
                working.add(remedy.text());
            }
        }
        floor.ifPresent(working::add);
        if (working.isEmpty()) {
            return "No small change to the request was found to help";
        }
        String advice = String.join(", or ", working);
        return Character.toUpperCase(advice.charAt(0)) + advice.substring(1);
    }

    /** Single changes first, then all of them together. */
    private List<Remedy> remedies(Target target) {
        List<Remedy> remedies = new ArrayList<>();
        morePhotons(target).ifPresent(remedies::add);
        moreDetectors(target).ifPresent(remedies::add);
        moreSqueezing(target).ifPresent(remedies::add);
        if (remedies.size() > 1) {
            remedies.add(remedies.stream().reduce(Remedy::and).orElseThrow());
        }
        int highest = target.state().highestPhotonNumber();
        for (int photons = highest + 2;
                target.state().modes() > 1 && request.patterns().isEmpty() && photons <= highest + 4;
                photons += 2) {
            int count = photons;
            if (request.maxPhotons() == null && count > Objects.requireNonNullElse(request.photons(), 0)) {
                remedies.add(new Remedy(
                        "detect more photons than the target has (photons: " + count + ")",
                        variant -> variant.photons(count)));
            }
        }
        return remedies;
    }

    private Optional<Remedy> morePhotons(Target target) {
        List<String> keys = new ArrayList<>();
        if (!request.patterns().isEmpty()) {
            keys.add("patterns");
        }
        if (target.idealFidelity() != null) {
            // The number of photons is part of what such a target is.
            int photons = target.state().highestPhotonNumber();
            return keys.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Remedy(
                            "give photons: " + photons + " in place of patterns",
                            variant -> variant.patterns(List.of()).photons(photons)));
        }
        if (request.photons() != null) {
            keys.add("photons");
        }
        if (request.maxPhotons() != null) {
            keys.add("maxPhotons");
        }
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(new Remedy(
                        "leave out " + String.join(" and ", keys),
                        variant -> variant.patterns(List.of()).photons(null).maxPhotons(null)));
    }

    private Optional<Remedy> moreDetectors(Target target) {
        Integer given = request.heraldingModes();
        if (given == null) {
            return Optional.empty();
        }
        FockState state = target.state();
        int enough = state.modes() > 1
                ? Limits.SEARCHED_DETECTORS
                : PatternChoice.detectorsForAnyTarget(state.highestPhotonNumber(), !state.hasOneParity());
        int detectors = request.minFidelity() == null ? enough : given + 1;
        if (state.modes() > 1) {
            return Optional.of(new Remedy("leave out heraldingModes", variant -> variant.heraldingModes(null)));
        }
        return detectors <= given
                ? Optional.empty()
                : Optional.of(new Remedy(
                        "allow " + detectors + " detectors (heraldingModes)",
                        variant -> variant.heraldingModes(detectors)));
    }

    private Optional<Remedy> moreSqueezing(Target target) {
        Double given = request.maxSqueezingDb();
        double output = Squeezer.toDecibels(Math.abs(target.state().squeezing()));
        if (given == null || (request.minFidelity() == null && given > output)) {
            return Optional.empty();
        }
        double decibels = Math.ceil(Math.max(given, output) + EXTRA_DECIBELS);
        return Optional.of(
                new Remedy("raise maxSqueezingDb to " + (int) decibels, variant -> variant.maxSqueezingDb(decibels)));
    }

    /** A floor alone would also try more photons than the target has, which takes too long for a first look. */
    private DesignRequest.Builder withinHighest(Target target) {
        boolean open = request.maxPhotons() == null
                && request.photons() == null
                && request.patterns().isEmpty();
        return open && request.goal() instanceof Goal.Superposition
                ? request.toBuilder()
                        .maxPhotons(Math.max(
                                1,
                                Math.min(Limits.DETECTED_PHOTONS, target.state().highestPhotonNumber())))
                : request.toBuilder();
    }

    /** A floor that a search meets: just below the best fidelity known, which a quick search finds if none is. */
    private Optional<String> lowerFloor(Target target, OptionalDouble known) throws InterruptedException {
        List<Double> floors =
                known.isPresent() ? List.of(Refusals.roundedDown(known.getAsDouble(), 3)) : probedFloors(target);
        for (double floor : floors) {
            if (floor > 0 && floor < 1 && trials.works(request.toBuilder().minFidelity(floor))) {
                return Optional.of("set minFidelity: " + floor);
            }
        }
        return Optional.empty();
    }

    /** Falling. Where no search ran, the closest states tell; one of few photons is quick to confirm. */
    private List<Double> probedFloors(Target target) throws InterruptedException {
        Trials.Trial probe = trials.quickly(withinHighest(target).minFidelity(FIRST_FLOOR), 0.05);
        if (probe.result().isPresent()) {
            return List.of(FIRST_FLOOR);
        }
        Plan plan =
                Plan.of(request.toBuilder().minFidelity(FIRST_FLOOR).build(), Limits.DETECTED_PHOTONS, remark -> {});
        DoubleStream closest =
                plan.photonNumbers().stream().filter(photons -> photons <= FEW_PHOTONS).reduce(Math::max).stream()
                        .mapToDouble(photons -> plan.target().closest(photons).fidelity());
        return DoubleStream.concat(probe.bestFidelity().stream(), closest)
                .filter(fidelity -> fidelity < 1)
                .mapToObj(fidelity -> Refusals.roundedDown(fidelity, 2))
                .distinct()
                .toList();
    }
}
