package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads each piece of advice as a user would, and follows it. */
class AdviceTest {
    private static final FockState BELL_PAIR =
            new FockState(Map.of(Occupation.of(1, 0, 1, 0), Complex.ONE, Occupation.of(0, 1, 0, 1), Complex.ONE), 0);

    static Stream<Arguments> outOfReach() {
        return Stream.of(
                Arguments.of(DesignRequest.builder(balanced(6)).photons(4), "Leave out photons"),
                Arguments.of(DesignRequest.builder(balanced(6)).patterns(patterns("4")), "Leave out patterns"),
                Arguments.of(
                        DesignRequest.builder(balanced(6)).maxPhotons(3).heraldingModes(1),
                        "Leave out maxPhotons and allow 2 detectors"),
                Arguments.of(DesignRequest.builder(balanced(6)).heraldingModes(1), "Allow 2 detectors"),
                Arguments.of(
                        DesignRequest.builder(new FockState(fock(2).amplitudes(), 1))
                                .maxSqueezingDb(6.0),
                        "Raise maxSqueezingDb to 12"),
                Arguments.of(
                        DesignRequest.builder(new Goal.Cat(Complex.of(2), true))
                                .maxPhotons(1)
                                .minFidelity(0.95),
                        "Leave out maxPhotons"),
                Arguments.of(
                        DesignRequest.builder(new Goal.Gkp(0, 10))
                                .minFidelity(0.999)
                                .heraldingModes(2)
                                .maxPhotons(4)
                                .effort(0.2),
                        "minFidelity: 0.75"),
                Arguments.of(DesignRequest.builder(BELL_PAIR), "minFidelity: "));
    }

    @ParameterizedTest
    @MethodSource("outOfReach")
    void adviceWorksWhenFollowed(DesignRequest.Builder builder, String expected) throws Exception {
        DesignRequest request = builder.build();
        String message = assertThrows(UnreachableTargetException.class, () -> OPTIMIZER.design(request))
                .getMessage();

        assertTrue(message.contains(expected), message);
        for (String remedy : message.substring(message.lastIndexOf(". ") + 2).split(", or ")) {
            DesignRequest followed = follow(remedy, request.toBuilder());
            assertNotEquals(request, followed, remedy);
            assertTrue(probability(OPTIMIZER.design(followed)) > 0);
        }
    }

    private static DesignRequest follow(String remedy, DesignRequest.Builder request) {
        number(remedy, "llow (\\d+) detectors").ifPresent(value -> request.heraldingModes(value.intValue()));
        number(remedy, "maxSqueezingDb to (\\d+)").ifPresent(request::maxSqueezingDb);
        number(remedy, "minFidelity: ([\\d.]+)").ifPresent(request::minFidelity);
        number(remedy, "photons: (\\d+)").ifPresent(value -> request.photons(value.intValue()));
        if (remedy.contains("out patterns")) {
            request.patterns(List.of());
        }
        if (remedy.contains("out photons") || remedy.contains("out maxPhotons")) {
            request.photons(null).maxPhotons(null);
        }
        return request.build();
    }

    private static Optional<Double> number(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .findFirst();
    }
}
