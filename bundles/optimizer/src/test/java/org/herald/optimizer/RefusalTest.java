package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.randomControl;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.FockState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalTest {
    private static final Goal CONTROL = new Goal.Control(randomControl(2, 0, new SplittableRandom(1)));

    static Stream<Arguments> badRequests() {
        return Stream.of(
                Arguments.of(
                        DesignRequest.builder(balanced(6)).heraldingModes(1).patterns(patterns("3 3")),
                        "heraldingModes is 1"),
                Arguments.of(DesignRequest.builder(balanced(6)).photons(4).patterns(patterns("3 3")), "photons is 4"),
                Arguments.of(DesignRequest.builder(balanced(62)), "above the limit of 60"),
                Arguments.of(DesignRequest.builder(balanced(12)).heraldingModes(7), "above the limit of 6"),
                Arguments.of(DesignRequest.builder(balanced(60)), "number of patterns"),
                Arguments.of(DesignRequest.builder(new Goal.Gkp(0, 10)), "photons is missing"),
                Arguments.of(
                        DesignRequest.builder(new Goal.Cat(Complex.ONE, true)).photons(4), "must be odd"),
                Arguments.of(DesignRequest.builder(CONTROL), "exactly one pattern"),
                Arguments.of(DesignRequest.builder(CONTROL).patterns(patterns("1 1 1")), "does not fit"),
                Arguments.of(
                        DesignRequest.builder(CONTROL).patterns(patterns("1 1")).minFidelity(0.9), "needs a target"),
                Arguments.of(
                        DesignRequest.builder(new Goal.Control(ComplexMatrix.identity(2)))
                                .patterns(patterns("2")),
                        "not physical"));
    }

    @ParameterizedTest
    @MethodSource("badRequests")
    void aBadRequestIsRefusedByItsCause(DesignRequest.Builder request, String cause) {
        String message =
                assertThrows(InvalidInputException.class, () -> design(request)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    static Stream<Arguments> outOfReach() {
        return Stream.of(
                Arguments.of(DesignRequest.builder(balanced(12)).patterns(patterns("8 2 2")), "(8,2,2): sets only 5"),
                Arguments.of(DesignRequest.builder(balanced(8)).heraldingModes(2), "Allow 3 detectors"),
                Arguments.of(DesignRequest.builder(balanced(6)).patterns(patterns("3 2")), "other parity"),
                Arguments.of(DesignRequest.builder(balanced(6)).patterns(patterns("2 2")), "fewer photons"),
                Arguments.of(
                        DesignRequest.builder(new FockState(balanced(6).amplitudes(), 1))
                                .maxSqueezingDb(6.0),
                        "takes 8.686 dB"));
    }

    @ParameterizedTest
    @MethodSource("outOfReach")
    void aTargetOutOfReachSaysWhy(DesignRequest.Builder request, String reason) {
        UnreachableTargetException refusal = assertThrows(UnreachableTargetException.class, () -> design(request));
        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
        assertTrue(refusal.patterns().stream().allMatch(row -> row.status() == PatternStatus.UNREACHABLE));
    }
}
