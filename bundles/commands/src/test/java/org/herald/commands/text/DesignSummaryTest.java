package org.herald.commands.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.Suggestion;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.Test;

class DesignSummaryTest {
    private static DesignResult result(DesignRequest.Builder request, Double idealFidelity, Double idealWithLoss) {
        Candidate candidate = new Candidate(
                DetectionPattern.of(1), 0.25, 1, List.of(1.0), ComplexMatrix.identity(2), new Performance(0.2, 0.779));
        Setup setup = new Setup(
                List.of(new Squeezer(1), new Squeezer(1)),
                ComplexMatrix.identity(2),
                new Mesh(MeshLayout.RECK, List.of(), List.of(0.0, 0.0)),
                List.of(Complex.ZERO, new Complex(0, -0.5)));
        return new DesignResult(
                request.loss(new Loss(1, 0.9)).build(),
                FockState.of(0, 1),
                new Design(candidate, Optimality.GLOBAL, setup, idealFidelity, null, null, idealWithLoss),
                List.of(new PatternReport(candidate.pattern(), PatternStatus.SOLVED, 1L, 0.25, "")),
                List.of(candidate),
                new Coverage(0, 0, 0, 0, false));
    }

    private static void assertShows(String pattern, DesignResult result) {
        String summary = DesignSummary.of(result);
        assertTrue(Pattern.compile(pattern).matcher(summary).find(), summary);
    }

    @Test
    void aNamedStateLeadsWithAndWithoutLoss() {
        DesignResult cat = result(DesignRequest.builder(new Goal.Cat(Complex.of(2), true)), 0.878, 0.7);

        assertShows("Fidelity +0.878 to the ideal state", cat);
        assertShows("With loss +probability 0.2, fidelity 0.7 to the ideal state", cat);
    }

    @Test
    void aFloorThatLossBreaksGetsAWarning() {
        DesignRequest.Builder request = DesignRequest.builder(FockState.of(0, 1));

        assertShows(
                "WARNING +with loss the fidelity is 0.779, which misses minFidelity: 0.95",
                result(request.minFidelity(0.95), null, null));
        assertEquals(List.of(), result(request.minFidelity(0.779), null, null).warnings());
    }

    @Test
    void showsTheScopeOfGlobalTheSuggestionsAndTheDisplacements() {
        DesignResult result = result(DesignRequest.builder(FockState.of(0, 1)), null, null)
                .withRemarks(List.of(), List.of(new Suggestion(2, null, null, 0.07499, 9)));

        assertShows("global: no set-up that counts 1 photon on 1 detector", result);
        assertShows("heraldingModes: 2 gives a probability of at least 0.0749, at 9.0 dB", result);
        assertShows("1 +0.000000 +-0.500000 +0.500000 +4.712389", result);
    }
}
