package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.randomControl;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Setup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws a B, has the simulator say what it heralds, and looks for that B among the designs for that state. */
class RoundTripPropertyTest {
    private static final List<DetectionPattern> SQUARE =
            patterns("2; 3; 3 3; 4 2; 4 3; 5 2; 2 4; 4 4 4; 6 4 2; 7 3 2; 5 5 3; 8 3 2");
    private static final List<DetectionPattern> OVER_DETERMINED = patterns("4; 9; 4 4; 6 3; 7 7; 5 5 4");

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDrawnMatrixIsACandidate(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        List<DetectionPattern> all =
                Stream.concat(SQUARE.stream(), OVER_DETERMINED.stream()).toList();
        DetectionPattern pattern = all.get(seed % all.size());
        ComplexMatrix b = randomControl(pattern.detectors(), 0, random);
        Setup setup = design(DesignRequest.builder(new Goal.Control(b)).patterns(List.of(pattern)))
                .best()
                .setup();
        FockState heralded = new FockState(SIMULATOR.heraldedAmplitudes(setup, pattern, pattern.photons()), 0);

        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(heralded)
                        .patterns(List.of(pattern))
                        .seed(seed)
                        .build(),
                RunOptions.DEFAULT.withTop(RunOptions.ALL));

        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertEquals(
                1,
                result.candidates().stream()
                        .filter(candidate -> candidate.b().maxDistance(b) < 1e-6)
                        .count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"8 2 2", "5 1", "3 2 1", "2 2"})
    void whereSolutionsAreNotIsolatedTheDesignIsNoWorseThanTheDrawnMatrix(String counts) throws Exception {
        List<DetectionPattern> pattern = patterns(counts);
        ComplexMatrix b = randomControl(pattern.get(0).detectors(), 0.2, new SplittableRandom(counts.hashCode()));
        DesignResult given = design(DesignRequest.builder(new Goal.Control(b)).patterns(pattern));

        DesignResult result = design(DesignRequest.builder(given.target()).patterns(pattern));

        assertTrue(probability(result) >= probability(given));
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }
}
