package org.herald.optimizer.lab;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.randomState;
import static org.herald.optimizer.lab.LabRequests.onePhoton;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralPatternsTest {
    private static final FockState GKP_CORE =
            FockState.of(0.633270127942517, 0, -0.1806561194130516, 0, 0.7525505375549771);

    private static DesignRequest.Builder gkpCore() {
        return DesignRequest.builder(GKP_CORE)
                .photons(4)
                .heraldingModes(2)
                .maxSqueezingDb(12.0)
                .effort(0.2)
                .objective(each -> each.severalPatterns(true).upToRotation(true));
    }

    private static Set<DetectionPattern> accepted(DesignResult result) {
        return result.best().outcomes().stream().map(Outcome::pattern).collect(Collectors.toSet());
    }

    @Test
    void theGkpCoreComesOnThreePatterns() throws Exception {
        DesignResult result = design(gkpCore().minFidelity(0.95));

        assertEquals(Set.copyOf(patterns("1 3; 3 1; 2 2")), accepted(result));
        assertTrue(result.best().totalProbability() >= 0.0662108);
        assertEquals(0, result.best().outcomes().get(0).rotation());
        for (Outcome outcome : result.best().outcomes()) {
            double fidelity = SIMULATOR
                    .herald(result.best().setup(), outcome.pattern(), Imperfections.NONE)
                    .corrected(outcome.rotation())
                    .fidelity(GKP_CORE);
            assertTrue(fidelity >= 0.95 - 1e-9, outcome.toString());
        }
    }

    @Test
    void theBestQualityAtARateIsTheFloorThatGivesThatRate() throws Exception {
        double rate = design(gkpCore().minFidelity(0.98)).judgedProbability();

        DesignResult result = design(gkpCore().objective(each -> each.minProbability(rate)));

        assertEquals(0.98, result.judgedQuality(), 1e-5);
    }

    @Test
    void zeroCountsAreAcceptedAndNothingTurnsUnlessAsked() throws Exception {
        DesignResult result = design(DesignRequest.builder(FockState.of(1, 0, 1))
                .photons(2)
                .heraldingModes(2)
                .maxSqueezingDb(10.0)
                .minFidelity(0.95)
                .effort(0.3)
                .objective(each -> each.severalPatterns(true)));

        assertTrue(
                accepted(result).containsAll(patterns("2 0; 0 2")),
                accepted(result).toString());
        assertTrue(result.best().outcomes().stream().allMatch(outcome -> outcome.rotation() == 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void allowingSeveralNeverLowersTheTotal(int seed) throws Exception {
        boolean lossy = seed % 2 == 0;
        DesignRequest.Builder request = DesignRequest.builder(randomState(2 + seed, 0, new SplittableRandom(seed)))
                .photons(2 + seed)
                .heraldingModes(2)
                .maxSqueezingDb(10.0)
                .minFidelity(lossy ? 0.8 : 0.98)
                .loss(new Loss(0.98, 0.95))
                .effort(0.05)
                .seed(seed)
                .objective(each -> each.optimiseUnderLoss(lossy));
        double single = design(request).judgedProbability();

        double several =
                design(request.objective(each -> each.severalPatterns(true))).judgedProbability();

        assertTrue(several >= single * (1 - 1e-8), several + " after " + single);
    }

    @Test
    void theOtherPatternsOfTwinBeamsAreThermal() throws Exception {
        DesignResult result = design(
                onePhoton(1, 1).objective(each -> each.minProbability(0.2499)).minFidelity(0.9));

        List<Outcome> outcomes = OPTIMIZER.outcomes(result, 4, false);

        assertEquals(5, outcomes.size());
        for (int photons = 0; photons < outcomes.size(); photons++) {
            assertEquals(DetectionPattern.of(photons), outcomes.get(photons).pattern());
            assertRelative(
                    Math.pow(0.5, photons + 1),
                    outcomes.get(photons).delivered().probability(),
                    1e-3);
            assertEquals(photons == 1 ? 1 : 0, outcomes.get(photons).delivered().fidelity(), 1e-3);
        }
        assertThrows(InvalidInputException.class, () -> OPTIMIZER.outcomes(result, -1, false));
    }

    @Test
    void listingFindsTheRotationsOfPatternsThatWereNotAccepted() throws Exception {
        DesignResult all = design(gkpCore().minFidelity(0.95).patterns(patterns("1 3; 3 1; 2 2")));
        DesignResult first = new DesignResult(
                all.request(),
                all.target(),
                new Design(
                        all.best().candidate(),
                        all.best().optimality(),
                        all.best().setup(),
                        null,
                        null,
                        null),
                List.of(),
                List.of(),
                all.coverage());

        assertEquals(
                accepted(all),
                OPTIMIZER.outcomes(first, 4, true).stream()
                        .filter(outcome -> outcome.lossless().fidelity() > 0.95 - 1e-8)
                        .map(Outcome::pattern)
                        .collect(Collectors.toSet()));
    }
}
