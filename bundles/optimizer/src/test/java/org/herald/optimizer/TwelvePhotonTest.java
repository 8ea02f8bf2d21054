package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.EXPORTER;
import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.RunOptions;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.verify.Verifier;
import org.junit.jupiter.api.Test;

/** The root counts are exact, from Gröbner bases modulo a prime. */
class TwelvePhotonTest {
    private static final DesignRequest REQUEST =
            DesignRequest.builder(balanced(12)).build();

    @Test
    void allRootsAndTheSameDesignForTenSeedsOnOneThreadOrTwo() throws Exception {
        Candidate reference = OPTIMIZER.design(REQUEST).best().candidate();
        for (int seed = 1; seed <= 10; seed++) {
            DesignRequest request = REQUEST.toBuilder().seed(seed).build();
            DesignResult result = OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(1));
            assertComplete(result);
            assertEquals(0, reference.b().maxDistance(result.best().candidate().b()), 1e-9);
            assertEquals(result, OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(2)));
        }
    }

    @Test
    void totalDegreeHomotopiesFindTheSameWithoutTheStartRoots() throws Exception {
        assertComplete(
                new DefaultHeraldingOptimizer(SOLVER, new Verifier(EXPORTER, SIMULATOR), ControlSystems.fromScratch())
                        .design(REQUEST));
    }

    @Test
    void everyRootIsListedOnceInFallingOrder() throws Exception {
        List<Candidate> all = OPTIMIZER
                .design(REQUEST, RunOptions.DEFAULT.withTop(RunOptions.ALL))
                .candidates();
        assertEquals(3_660, all.size());
        assertTrue(IntStream.range(1, all.size())
                .allMatch(at -> all.get(at - 1).probability() >= all.get(at).probability()));
        assertTrue(all.stream().allMatch(candidate -> candidate.fidelity() > 1 - 1e-9));
    }

    @Test
    void pruningByTheFreeOptimumLosesNoCandidate() throws Exception {
        DesignRequest limited = REQUEST.toBuilder()
                .maxSqueezingDb(15.0)
                .patterns(patterns("6 3 3"))
                .build();
        assertEquals(
                OPTIMIZER
                        .design(limited, RunOptions.DEFAULT.withTop(RunOptions.ALL))
                        .candidates()
                        .subList(0, 5),
                OPTIMIZER.design(limited).candidates());
    }

    private static void assertComplete(DesignResult result) {
        Map<String, Long> counts = result.patterns().stream()
                .filter(row -> row.status() != PatternStatus.UNREACHABLE)
                .collect(Collectors.toMap(row -> row.pattern().toString(), PatternReport::configurations));
        assertEquals(
                Map.of(
                        "(7,3,2)", 300L, "(6,4,2)", 600L, "(6,3,3)", 720L, "(5,5,2)", 600L, "(5,4,3)", 720L, "(4,4,4)",
                        720L),
                counts);
        assertEquals(0, row(result, 8, 2, 2).configurations());
        assertEquals(Optimality.GLOBAL, result.best().optimality());
        assertRelative(0.001454479906, probability(result), 1e-8);
    }
}
