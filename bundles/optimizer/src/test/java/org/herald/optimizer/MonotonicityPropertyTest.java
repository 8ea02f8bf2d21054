package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.randomState;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.design.DesignRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is allowed under a tight request is allowed under a looser one, so a search that does worse has missed it. */
class MonotonicityPropertyTest {
    private static final double ROUNDING = 1e-7;

    static IntStream seeds() {
        return IntStream.range(0, 6);
    }

    private static DesignRequest.Builder drawn(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return DesignRequest.builder(randomState(3 + seed % 4, random.nextDouble(-0.2, 0.2), random))
                .heraldingModes(2)
                .seed(seed);
    }

    private static void assertRising(List<DesignRequest> requests) throws Exception {
        double previous = 0;
        for (DesignRequest request : requests) {
            double reached = probability(OPTIMIZER.design(request));
            assertTrue(reached >= previous * (1 - ROUNDING), reached + " after " + previous + " for " + request);
            previous = reached;
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreSqueezingNeverHurts(int seed) throws Exception {
        DesignRequest.Builder request = drawn(seed).minFidelity(seed % 2 == 0 ? null : 0.995);
        assertRising(Stream.of(5.0, 9.0, 9.01, 14.0, 25.0, null)
                .map(limit -> request.maxSqueezingDb(limit).build())
                .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLowerFloorNeverHurts(int seed) throws Exception {
        DesignRequest.Builder request = drawn(seed).maxSqueezingDb(seed % 2 == 0 ? null : 10.0);
        assertRising(Stream.of(null, 1 - 1e-9, 0.9999, 0.99, 0.9899, 0.8)
                .map(floor -> request.minFidelity(floor).build())
                .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneMoreDetectorNeverHurts(int seed) throws Exception {
        DesignRequest.Builder request =
                drawn(seed).minFidelity(seed % 2 == 0 ? null : 0.99).effort(0.2);
        assertRising(Stream.of(2, 3, 4)
                .map(detectors -> request.heraldingModes(detectors).build())
                .toList());
    }
}
