package org.herald.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.herald.api.exact.ExactOptions;
import org.herald.api.exact.ExactResult;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.solver.HomotopySolver;
import org.junit.jupiter.api.Test;

/** Small random sparse systems, by Gröbner bases and by homotopy continuation. Tiny coefficients make many degenerate. */
class AgreementWithTrackingTest {
    private static final int TRIALS = 300;

    static Equations randomSystem(SplittableRandom random) {
        List<String> names = List.of("x", "y", "z").subList(0, random.nextInt(2, 4));
        List<Polynomial> rows = new ArrayList<>();
        while (rows.size() < names.size()) {
            Polynomial row = Polynomial.ZERO;
            for (int terms = random.nextInt(2, 5); terms > 0; terms--) {
                Polynomial term = Polynomial.constant(random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1));
                for (int degree = random.nextInt(5); degree > 0; degree--) {
                    term = term.times(Polynomial.variable(names.get(random.nextInt(names.size()))));
                }
                row = row.plus(term);
            }
            if (row.degree() > 0) {
                rows.add(row);
            }
        }
        return Equations.of(names, rows);
    }

    @Test
    void aCompleteAnswerHasTheExactCountOrNamesTheCurve() throws InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        int complete = 0;
        int curves = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Equations system = randomSystem(random);
            ExactResult exact = new GroebnerSolver().solve(system, ExactOptions.DEFAULT);
            SolveResult tracked = new HomotopySolver()
                    .solve(system, SolveOptions.DEFAULT.withSeed(trial).withThreads(1));
            assertEquals(exact.dimension() > 0, !tracked.nonIsolated().isEmpty(), system::toText);
            if (tracked.isComplete() && exact.dimension() <= 0) {
                assertEquals(
                        exact.rootCount().orElseThrow(),
                        tracked.solutions().stream()
                                .mapToLong(Solution::multiplicity)
                                .sum(),
                        system::toText);
            }
            complete += tracked.isComplete() ? 1 : 0;
            curves += exact.dimension() > 0 ? 1 : 0;
        }
        assertTrue(
                complete >= 0.99 * TRIALS && curves >= TRIALS / 10, complete + " complete, " + curves + " with curves");
    }
}
