package org.herald.solver;

import static org.herald.api.solver.PathFate.DIVERGED;
import static org.herald.api.solver.PathFate.FAILED;
import static org.herald.api.solver.PathFate.NON_ISOLATED;
import static org.herald.api.solver.PathFate.REGULAR;
import static org.herald.api.solver.PathFate.SINGULAR;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.herald.api.Complex;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.modular.RootCensus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CensusCheckTest {
    private static final Solution DOUBLE_ROOT = new Solution(List.of(Complex.ZERO), 0, 1e20, 2, true);
    private static final Solution SIMPLE_ROOT = new Solution(List.of(Complex.ONE), 0, 1, 1, true);

    /** A double root, a simple one, and a last path with this fate, for a system that has a curve. */
    private static SolveResult checked(PathFate last, int isolatedRoots) {
        SolveResult result = new SolveResult(
                List.of(DOUBLE_ROOT, SIMPLE_ROOT),
                List.of(
                        new PathReport(0, SINGULAR, 0, 1, DOUBLE_ROOT.x()),
                        new PathReport(1, SINGULAR, 0, 1, DOUBLE_ROOT.x()),
                        new PathReport(2, REGULAR, 1, 1, SIMPLE_ROOT.x()),
                        new PathReport(3, last, -1, 1, List.of(Complex.I))));
        return new CensusCheck(new RootCensus(true, OptionalInt.of(isolatedRoots)), false, Coverage.ALL_PATHS)
                .reconcile(result, () -> result);
    }

    private static List<PathFate> fates(SolveResult result) {
        return result.paths().stream().map(PathReport::fate).toList();
    }

    @Test
    void aRootTooManyMayBeAPointOnTheCurve() {
        SolveResult result = checked(NON_ISOLATED, 1);

        assertEquals(List.of(FAILED, FAILED, REGULAR, NON_ISOLATED), fates(result));
        assertEquals(List.of(SIMPLE_ROOT), result.solutions());
        assertEquals(
                List.of(-1, -1, 0, -1),
                result.paths().stream().map(PathReport::solution).toList());
    }

    @Test
    void aRootTooFewMayHavePassedForACurveOrForInfinity() {
        assertEquals(List.of(SINGULAR, SINGULAR, REGULAR, FAILED), fates(checked(NON_ISOLATED, 3)));
        assertEquals(List.of(FAILED, FAILED, REGULAR, FAILED), fates(checked(DIVERGED, 3)));
    }

    @Test
    void verdictsStandWhereTheNumberIsRight() {
        assertEquals(List.of(SINGULAR, SINGULAR, REGULAR, NON_ISOLATED), fates(checked(NON_ISOLATED, 2)));
    }

    @Test
    void aCurveWithoutAPointInTheResultCostsTheClaim() {
        assertEquals(List.of(SINGULAR, SINGULAR, REGULAR, FAILED), fates(checked(DIVERGED, 2)));
    }

    /** Each has a second root at x = 1/y, whose path is well conditioned and grows for as long as it is followed. */
    @ParameterizedTest
    @ValueSource(strings = {"(x*y-1)*(x-3)^2; y - 1e-15;", "(x*y-1)*(x-3)^2; y - 1e-24;", "(x*y-1)*(x-3); y - 1e-24;"})
    void aHugeRootIsFoundOrMissedWithAWarning(String text) throws InterruptedException {
        SolveResult result = new HomotopySolver().solve(Equations.parse(text), SolveOptions.DEFAULT);

        assertEquals(result.isComplete() ? 2 : 1, result.solutions().size());
    }
}
