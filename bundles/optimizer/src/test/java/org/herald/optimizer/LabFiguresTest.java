package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.EXPORTER;
import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.probability;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.Ranking;
import org.herald.api.design.RunOptions;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.simulation.Simulator;
import org.junit.jupiter.api.Test;

/** Loss, rates and hardware profiles, as they enter a result. */
class LabFiguresTest {
    private static final Loss LOSS = new Loss(0.95, 0.9);

    /** The figures under loss were computed with The Walrus. */
    @Test
    void ratesAndSourcesFollowTheProbabilityUnderLoss() throws Exception {
        Design best = design(DesignRequest.builder(balanced(6))
                        .loss(LOSS)
                        .repetitionRateHz(1e6)
                        .wantedProbability(0.99))
                .best();
        double lossy = best.candidate().withLoss().probability();
        assertRelative(0.01157713488, lossy, 1e-6);
        assertRelative(0.6305177928, best.candidate().withLoss().fidelity(), 1e-6);
        assertRelative(1e6 * lossy, best.statesPerSecond(), 1e-15);
        assertTrue(1 - Math.pow(1 - lossy, best.multiplexedSources()) >= 0.99);
        assertTrue(1 - Math.pow(1 - lossy, best.multiplexedSources() - 1) < 0.99);
    }

    @Test
    void aLossThatIsTooLargeToSimulateLeavesNoRate() throws Exception {
        Simulator small = (Simulator) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Simulator.class}, (proxy, method, arguments) -> {
                    if (!List.of(arguments).contains(Loss.NONE)) {
                        throw new InvalidInputException("too large");
                    }
                    return method.invoke(SIMULATOR, arguments);
                });

        DesignResult result = new DefaultHeraldingOptimizer(SOLVER, EXPORTER, small)
                .design(DesignRequest.builder(balanced(2))
                        .loss(LOSS)
                        .repetitionRateHz(1e6)
                        .wantedProbability(0.99)
                        .build());

        assertNull(result.best().statesPerSecond());
        assertNull(result.best().multiplexedSources());
        assertTrue(result.notices().get(0).contains("no rate"), result.notices().toString());
    }

    @Test
    void aNamedStatesFidelityUnderLossIsAlsoGivenToTheIdealState() throws Exception {
        Design best = design(
                        DesignRequest.builder(new Goal.Gkp(0, 10)).photons(4).loss(LOSS))
                .best();

        FockState ideal = OPTIMIZER.idealState(new Goal.Gkp(0, 10));
        assertEquals(
                SIMULATOR
                        .replay(best.setup(), best.candidate().pattern(), ideal, LOSS)
                        .fidelity(),
                best.idealFidelityWithLoss(),
                1e-12);
        assertTrue(best.idealFidelityWithLoss() < best.candidate().withLoss().fidelity());
    }

    @Test
    void aProfileLimitsSqueezingAndDetectorsAndSetsTheLayout() throws Exception {
        HardwareProfile chip = new HardwareProfile("chip", 3, MeshLayout.RECK, 8, LOSS);
        DesignResult result = design(DesignRequest.builder(balanced(6))
                .heraldingModes(3)
                .maxSqueezingDb(12.0)
                .hardware(chip));
        assertRelative(0.003450739363, probability(result), 1e-8);
        assertEquals(4, result.patterns().size());
        assertEquals(MeshLayout.RECK, result.best().setup().mesh().layout());
        assertNotNull(result.best().candidate().withLoss());
    }

    @Test
    void rankingByFidelityPicksTheSturdiestOfTheTopAndGivesUpTheClaim() throws Exception {
        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(balanced(12))
                        .loss(LOSS)
                        .rankBy(Ranking.FIDELITY)
                        .build(),
                RunOptions.DEFAULT.withTop(12));
        List<Double> fidelities = result.candidates().stream()
                .map(candidate -> candidate.withLoss().fidelity())
                .toList();
        assertTrue(IntStream.range(1, 12).allMatch(at -> fidelities.get(at - 1) >= fidelities.get(at) - 1e-10));
        Candidate likeliest =
                design(DesignRequest.builder(balanced(12)).loss(LOSS)).best().candidate();
        assertTrue(fidelities.get(0) > likeliest.withLoss().fidelity());
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }
}
