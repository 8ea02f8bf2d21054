package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpareParametersTest {
    /** The bounds come from a separate multi-start search. */
    @ParameterizedTest
    @CsvSource({
        "2, 1 1, , 0.10032909",
        "4, , , 0.041161441",
        "4, 3 1, , 0.023672239",
        "6, 3 2 1, , 0.0099092402",
        "8, , , 0.0055166155",
        "8, , 10, 0.0026915283"
    })
    void reachesTheBestKnownProbability(int photons, String pattern, Double limitDb, double bound) throws Exception {
        DesignResult result = design(DesignRequest.builder(balanced(photons))
                .patterns(pattern == null ? List.of() : patterns(pattern))
                .maxSqueezingDb(limitDb));
        assertTrue(probability(result) >= bound, probability(result) + " < " + bound);
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
        assertEquals(1, result.best().candidate().fidelity(), 1e-13);
    }

    @Test
    void fewerDetectorsWinWhereTheyAreBetter() throws Exception {
        DesignResult result = design(DesignRequest.builder(fock(6)).heraldingModes(2));
        assertEquals(DetectionPattern.of(6), result.best().candidate().pattern());
        assertRelative(Math.pow(6.0 / 7, 6) / 7, probability(result), 1e-10);
    }

    @Test
    void aNarrowValleyIsFollowedToTheSameEndFromEverySeed() throws Exception {
        DesignRequest.Builder request = DesignRequest.builder(FockState.of(1, 0, 1, 0, 1, 0, 1, 0, 1e-3))
                .patterns(patterns("4 3 1"));
        assertRelative(probability(design(request.seed(1))), probability(design(request.seed(2))), 1e-7);
    }

    @Test
    void aSearchRepeatsOnAnyNumberOfThreads() throws Exception {
        DesignRequest request = DesignRequest.builder(balanced(5))
                .heraldingModes(3)
                .minFidelity(0.99)
                .effort(0.2)
                .build();
        assertEquals(
                OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(1)),
                OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(3)));
    }
}
