package org.herald.optimizer.plan;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.optimizer.goal.Dust;
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.problem.Problem;

/**
 * What a request for a state comes to.
 *
 * @param request without the target's rounding dust
 * @param photonNumbers rising; several only under a floor, where {@link PhotonScan} says which are worth their time
 */
public record Plan(DesignRequest request, Target target, Problem problem, List<Integer> photonNumbers) {
    /** A named state's expansion has no natural end, and past this many photons a search takes many minutes. */
    private static final int DEFAULT_MOST_FOR_NAMED = 20;

    /**
     * @param mostPhotons the host's limit
     * @param remarks is told what was changed in the request
     */
    public static Plan of(DesignRequest asked, int mostPhotons, Consumer<String> remarks) {
        DesignRequest request = asked;
        double dust = 0;
        if (asked.goal() instanceof Goal.Superposition given) {
            OptionalInt counted = Target.givenPhotons(asked);
            Dust found = counted.isPresent() && Problem.floorOf(asked) == 1
                    ? Dust.forCounting(given.state(), counted.getAsInt())
                    : Dust.of(given.state());
            found.notice().ifPresent(remarks);
            dust = found.largest();
            request = asked.toBuilder()
                    .goal(new Goal.Superposition(found.cleaned()))
                    .build();
        }
        Target target = Target.of(request);
        if (target.displaced() && request.method() == DampingMethod.POLYNOMIAL) {
            throw new InvalidInputException(
                    "method: polynomial is the paper's route, which has no displacements; leave the method out");
        }
        Problem problem = Problem.of(request, target.state(), dust, target.displaced());
        return new Plan(request, target, problem, photonNumbers(request, target, problem, mostPhotons));
    }

    private static List<Integer> photonNumbers(DesignRequest request, Target target, Problem problem, int mostPhotons) {
        int highest = target.state().highestPhotonNumber();
        if (request.photons() != null || !request.patterns().isEmpty()) {
            return List.of(Objects.requireNonNullElse(request.photons(), highest));
        }
        boolean oneParity = !target.displaced() && target.state().hasOneParity();
        IntPredicate possible = photons -> !oneParity || target.hasParityOf(photons);
        Integer most = request.maxPhotons();
        if (problem.isExact()) {
            return List.of(most == null || most >= highest ? highest : possible.test(most) ? most : most - 1);
        }
        boolean endless = request.goal() instanceof Goal.Named && highest > DEFAULT_MOST_FOR_NAMED;
        int allowed = most != null ? most : endless ? DEFAULT_MOST_FOR_NAMED : Limits.DETECTED_PHOTONS;
        int last = Math.min(Math.min(allowed, mostPhotons), highest + PhotonScan.beyondHighest(target.state()));
        return IntStream.rangeClosed(0, last).filter(possible).boxed().toList();
    }

    /** Whether the request leaves the number of photons open. */
    public boolean scansPhotons() {
        return !problem.isExact()
                && request.photons() == null
                && request.patterns().isEmpty();
    }

    /** The highest fidelity found for any state that the most photons allowed can herald. */
    public double fidelityBound() {
        return photonNumbers.isEmpty()
                ? 0
                : target.closest(Collections.max(photonNumbers)).fidelity();
    }

    public PatternChoice patterns(int photons) {
        return PatternChoice.of(request, target, photons);
    }
}
