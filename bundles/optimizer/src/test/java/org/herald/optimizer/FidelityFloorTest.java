package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.probability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FidelityFloorTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.999, 1 - 1e-6, 1 - 1e-10})
    void theFloorIsMetAndSpent(double floor) throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(6)).minFidelity(floor));
        double replayed = SIMULATOR
                .replay(result.best().setup(), result.best().candidate().pattern(), result.target(), Loss.NONE)
                .fidelity();
        assertTrue(replayed >= floor);
        assertRelative(1 - floor, 1 - replayed, 0.01);
        assertTrue(probability(result) > 0.01320060116);
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }

    @Test
    void aFloorOfOneIsTheExactTarget() throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(6)).minFidelity(1.0));
        assertRelative(0.01320060116, probability(result), 1e-8);
        assertEquals(Optimality.GLOBAL, result.best().optimality());
    }

    @Test
    void aFloorOutOfReachReportsTheBestFidelityWhichCanThenBeAskedFor() throws Exception {
        DesignRequest.Builder request =
                DesignRequest.builder(balanced(8)).heraldingModes(1).minFidelity(0.999);
        double best = assertThrows(UnreachableTargetException.class, () -> design(request))
                .bestFidelity()
                .orElseThrow();
        assertTrue(design(request.minFidelity(best - 1e-6)).best().candidate().fidelity() >= best - 1e-6);
        assertThrows(UnreachableTargetException.class, () -> design(request.minFidelity(best + 1e-6)));
    }

    @Test
    void aFloorServesATargetWithMorePhotonsThanAreCounted() throws Exception {
        DesignResult result = design(DesignRequest.builder(FockState.of(1, 0, 1, 0, 1, 0, 0.1))
                .photons(4)
                .minFidelity(0.99));
        assertEquals(4, result.best().candidate().pattern().photons());
        assertTrue(probability(result) > 0.041161441);
    }

    @Test
    void aFloorCanTradeAwayOutputSqueezingThatExceedsTheLimit() throws Exception {
        DesignRequest.Builder request = DesignRequest.builder(FockState.of(List.of(Complex.ZERO, Complex.ONE), 0.7))
                .maxSqueezingDb(6.0);
        assertThrows(UnreachableTargetException.class, () -> design(request));
        assertTrue(design(request.minFidelity(0.9)).best().setup().maxSqueezingDb() <= 6);
    }
}
