package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.herald.optimizer.Fixtures.probability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.herald.api.Complex;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static List<Double> probabilities(
            HeraldingOptimizer optimizer, DesignRequest.Builder request, SweepParameter parameter, Double... values)
            throws Exception {
        return optimizer
                .sweep(new SweepRequest(request.build(), parameter, List.of(values)), RunOptions.DEFAULT)
                .points()
                .stream()
                .map(point -> point.result() == null ? 0 : probability(point.result()))
                .toList();
    }

    @Test
    void pointsComeBackInTheOrderAskedAndShareTheirRoots() throws Exception {
        TamperingSolver single = new TamperingSolver(UnaryOperator.identity());
        TamperingSolver swept = new TamperingSolver(UnaryOperator.identity());
        optimizerOn(single).design(DesignRequest.builder(balanced(6)).build());
        List<Double> found = probabilities(
                optimizerOn(swept),
                DesignRequest.builder(balanced(6)),
                SweepParameter.MAX_SQUEEZING_DB,
                12.0,
                2.0,
                8.0);
        assertRelative(0.01149258367, found.get(0), 1e-8);
        assertRelative(1.67924774e-08, found.get(1), 1e-8);
        assertRelative(0.003450739363, found.get(2), 1e-8);
        assertEquals(single.paths(), swept.paths());
    }

    @Test
    void aPinnedSqueezerFollowsTheLimitUpToTheFreeOptimumAndThenDoesWorse() throws Exception {
        SweepRequest sweep = new SweepRequest(
                DesignRequest.builder(balanced(6)).build(),
                SweepParameter.PINNED_SQUEEZING_DB,
                List.of(8.0, 17.0, 22.0));
        List<SweepPoint> points = OPTIMIZER.sweep(sweep, RunOptions.DEFAULT).points();
        points.forEach(point ->
                assertEquals(point.value(), point.result().best().setup().maxSqueezingDb(), 1e-6));
        assertRelative(0.003450739363, probability(points.get(0).result()), 1e-8);
        assertTrue(
                probability(points.get(2).result()) < probability(points.get(1).result()));
        assertTrue(probability(points.get(1).result()) < 0.0132006);
        assertEquals(Optimality.BEST_FOUND, points.get(2).result().best().optimality());
    }

    @Test
    void aPinnedPointCarriesTheRequestThatGivesItAndClaimsNothingOverWeakerSqueezing() throws Exception {
        SweepRequest sweep = new SweepRequest(
                DesignRequest.builder(balanced(2)).build(), SweepParameter.PINNED_SQUEEZING_DB, List.of(25.0));

        DesignResult point =
                OPTIMIZER.sweep(sweep, RunOptions.DEFAULT).points().get(0).result();

        assertEquals(0.034, probability(point), 1e-3);
        assertEquals(Optimality.BEST_FOUND, point.best().optimality());
        assertRelative(probability(point), probability(OPTIMIZER.design(point.request())), 1e-12);
    }

    @Test
    void aPinnedTwoModeSqueezerFollowsItsClosedForm() throws Exception {
        double x = Math.pow(Math.tanh(Squeezer.ofDecibels(18).r()), 2);
        assertRelative(
                (1 - x) * x * x,
                probabilities(OPTIMIZER, DesignRequest.builder(fock(2)), SweepParameter.PINNED_SQUEEZING_DB, 18.0)
                        .get(0),
                1e-9);
    }

    /** One photon comes with probability σ1 σ2 √((1 − σ1²)(1 − σ2²)), and the spare parameter frees σ2 from σ1. */
    @Test
    void aPinnedSearchSpendsItsSpareParameterOnTheOtherSqueezer() throws Exception {
        double pinned = Math.tanh(Squeezer.ofDecibels(20).r());
        assertRelative(
                pinned * Math.sqrt(1 - pinned * pinned) / 2,
                probabilities(OPTIMIZER, DesignRequest.builder(fock(1)), SweepParameter.PINNED_SQUEEZING_DB, 20.0)
                        .get(0),
                1e-8);
    }

    @Test
    void aPointOutOfReachDoesNotEndTheSweep() throws Exception {
        List<Double> floors = probabilities(
                OPTIMIZER,
                DesignRequest.builder(new Goal.Gkp(0, 10)).photons(4),
                SweepParameter.MIN_FIDELITY,
                0.6,
                0.7,
                0.99);
        assertTrue(floors.get(0) > floors.get(1) && floors.get(1) > 0 && floors.get(2) == 0, floors.toString());
        List<Double> photons = probabilities(
                OPTIMIZER,
                DesignRequest.builder(new Goal.Cat(Complex.of(2), false)),
                SweepParameter.PHOTONS,
                2.0,
                3.0,
                4.0);
        assertTrue(photons.get(0) > 0 && photons.get(1) == 0 && photons.get(2) > 0, photons.toString());
    }

    @Test
    void redampingAResultGivesItsProbabilityUnderAnotherLimit() throws Exception {
        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(balanced(6)).build(), RunOptions.DEFAULT.withTop(RunOptions.ALL));
        assertRelative(0.003450739363, OPTIMIZER.probabilityWithin(result, 8).orElseThrow(), 1e-8);
    }
}
