package org.herald.optimizer.lab;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SIMULATOR;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.lab.LabRequests.grid;
import static org.herald.optimizer.lab.LabRequests.onePhoton;
import static org.herald.optimizer.lab.LabRequests.twinBeamFidelity;
import static org.herald.optimizer.lab.LabRequests.twinBeamProbability;
import static org.herald.optimizer.lab.LabRequests.underLoss;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Objective;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossyDesignTest {
    @Test
    void onePhotonIsBestHeraldedByTwinBeams() throws Exception {
        double fidelity = twinBeamFidelity(0.2, 0.95, 0.8);
        double probability = twinBeamProbability(0.2, 0.8);

        DesignResult atFloor = design(onePhoton(0.95, 0.8).minFidelity(fidelity));
        DesignResult atRate = design(onePhoton(0.95, 0.8).objective(each -> each.minProbability(probability)));

        assertRelative(probability, atFloor.judgedProbability(), 1e-7);
        assertEquals(fidelity, atRate.judgedQuality(), 1e-8);
        assertEquals(Optimality.BEST_FOUND, atFloor.best().optimality());
        assertEquals(0.35496, atFloor.best().outcomes().get(0).lossless().wignerNegativity(), 1e-3);
    }

    /** The lower bounds come from independent searches with NumPy and SciPy. */
    @ParameterizedTest
    @CsvSource({"4, 2 2, 0.8, 0.0181129", "4, 2 2, 0.86, 0.000884562", "6, 3 3, 0.75, 0.00388765"})
    void reachesKnownDesignsUnderLoss(int photons, String pattern, double floor, double known) throws Exception {
        DesignResult result = design(underLoss(balanced(photons), 0.95, 0.9)
                .patterns(patterns(pattern))
                .minFidelity(floor));

        assertTrue(result.judgedProbability() >= known, "" + result.judgedProbability());
        assertEquals(floor, result.judgedQuality(), 1e-7);
    }

    /** The search gets no roots here: its own starts must find what the exact method proves. */
    @ParameterizedTest
    @CsvSource({"6, 4 2, 20", "6, 3 3, 10", "7, 4 3, 12"})
    void withoutLossReachesTheGlobalOptimum(int photons, String pattern, double limitDb) throws Exception {
        DesignRequest.Builder exact = DesignRequest.builder(balanced(photons))
                .patterns(patterns(pattern))
                .maxSqueezingDb(limitDb);
        DesignResult global = design(exact);
        assertEquals(Optimality.GLOBAL, global.best().optimality());

        DesignResult searched = UnseededDesigner.design(exact.loss(Loss.NONE)
                .effort(0.25)
                .objective(each -> each.optimiseUnderLoss(true))
                .build());

        // The search's exact target is the fidelity 1 − 1e-9, which is worth a few parts in 10,000.
        assertTrue(searched.judgedProbability() >= global.judgedProbability());
        assertRelative(global.judgedProbability(), searched.judgedProbability(), 1e-3);
        assertEquals(1, searched.judgedQuality(), 2e-9);
    }

    @Test
    void ofExactDesignsThatComeOftenEnoughTheLikeliestIsTaken() throws Exception {
        DesignRequest.Builder exact =
                DesignRequest.builder(balanced(6)).patterns(patterns("3 3")).maxSqueezingDb(10.0);
        double global = design(exact).judgedProbability();

        DesignResult result = design(exact.effort(0.25).objective(each -> each.minProbability(global / 5)));

        assertRelative(global, result.judgedProbability(), 1e-3);
    }

    @Test
    void aLooserFloorNeverLowersTheProbability() throws Exception {
        double previous = 0;
        for (double floor : new double[] {0.87, 0.85, 0.849, 0.8, 0.7}) {
            double reached =
                    design(underLoss(balanced(4), 0.95, 0.9).minFidelity(floor)).judgedProbability();
            assertTrue(reached >= previous, reached + " at " + floor);
            previous = reached;
        }
    }

    @Test
    void lossInTheMeshIsDesignedFor() throws Exception {
        DesignRequest.Builder request = underLoss(balanced(4), 0.98, 0.95)
                .changeLoss(loss -> loss.withCellTransmission(0.98).withInputTransmissions(List.of(0.9, 1.0, 1.0)))
                .patterns(patterns("2 2"));
        DesignResult blind =
                design(request.build().toBuilder().loss(new Loss(0.98, 0.95)).minFidelity(0.85));
        Performance blindly = SIMULATOR
                .herald(
                        blind.best().setup(),
                        DetectionPattern.of(2, 2),
                        request.build().imperfections().orElseThrow())
                .performance(blind.figureOfMerit());

        DesignResult aware = design(request.objective(each -> each.minProbability(blindly.probability())));

        assertTrue(aware.judgedQuality() > blindly.fidelity() + 0.01, aware.judgedQuality() + " against " + blindly);
        assertTrue(aware.best().setup().squeezers().get(0).decibels()
                < aware.best().setup().maxSqueezingDb());
    }

    @Test
    void unlikeDetectorsAreTriedInEitherPlace() throws Exception {
        Detector good = Detector.builder().efficiency(0.98).build();
        Detector poor = Detector.builder().efficiency(0.7).build();
        DesignRequest.Builder request = underLoss(FockState.of(1, 0, 0, 0, 1), 0.99, 1)
                .effort(0.5)
                .photons(4)
                .objective(each -> each.minProbability(1e-3));

        DesignResult first = design(request.detectors(List.of(good, poor)));
        DesignResult second = design(request.detectors(List.of(poor, good)));

        assertTrue(
                first.patterns().stream().map(PatternReport::pattern).toList().containsAll(patterns("3 1; 1 3")));
        assertEquals(first.judgedQuality(), second.judgedQuality(), 1e-7);
    }

    @Test
    void onlyPatternsThatTheDetectorsCanReadAreTried() throws Exception {
        DesignRequest.Builder clicks = underLoss(FockState.of(0, 0, 1), 0.97, 0.9)
                .detectors(List.of(Detector.builder().resolution(1).build()))
                .minFidelity(0.8);

        assertEquals(
                List.of(DetectionPattern.of(), DetectionPattern.of(1, 1)),
                design(clicks).patterns().stream().map(PatternReport::pattern).toList());
        assertRefused(clicks.patterns(patterns("2")), "cannot read");
    }

    @Test
    void aTargetThatNeedsNoDetectorGetsNone() throws Exception {
        FockState squeezed = new FockState(Map.of(Occupation.of(0), Complex.ONE), 0.4, new Complex(0.5, 0.3));

        DesignResult result = design(underLoss(squeezed, 0.95, 0.9).minFidelity(0.9));

        assertEquals(0, result.best().candidate().pattern().detectors());
        assertTrue(result.judgedQuality() > 0.99, "the room under the floor goes to the fidelity");
    }

    @Test
    void severalSignalModesAreDesignedUnderLoss() throws Exception {
        FockState shared = new FockState(Map.of(Occupation.of(1, 0), Complex.ONE, Occupation.of(0, 1), Complex.I), 0);

        DesignResult result = design(
                underLoss(shared, 0.95, 0.8).patterns(patterns("1")).minFidelity(twinBeamFidelity(0.2, 0.95, 0.8)));

        assertRelative(twinBeamProbability(0.2, 0.8), result.judgedProbability(), 1e-6);
    }

    /** The best states of up to one, two and three photons are known. */
    @ParameterizedTest
    @CsvSource({"1, 0.7168", "2, 0.5912"})
    void reachesTheBestNonlinearSqueezing(String pattern, double best) throws Exception {
        DesignResult result = design(DesignRequest.builder(new Goal.Figure(new FigureOfMerit.NonlinearSqueezing()))
                .patterns(patterns(pattern))
                .maxSqueezingDb(12.0)
                .effort(0.5)
                .objective(each -> each.minProbability(1e-3)));

        assertEquals(best, result.judgedQuality(), 1e-4);
        assertTrue(result.best().setup().isDisplaced());
    }

    @Test
    void aGridStateMeetsItsFloor() throws Exception {
        DesignResult result = design(grid(Lattice.QUBIT)
                .patterns(patterns("8"))
                .maxSqueezingDb(16.63)
                .objective(each -> each.floor(6.881)));

        assertTrue(result.judgedProbability() >= 0.0344361);
        assertEquals(6.881, result.judgedQuality(), 1e-6);
        assertTrue(Double.isNaN(result.best().candidate().fidelity()));
    }

    @Test
    void theAdviceOnAFloorOutOfReachWorks() throws Exception {
        DesignRequest.Builder request = underLoss(balanced(4), 0.9, 0.9).patterns(patterns("2 2"));
        UnreachableTargetException refusal =
                assertThrows(UnreachableTargetException.class, () -> design(request.minFidelity(0.99)));
        double advised = Double.parseDouble(refusal.getMessage().replaceAll(".*has the fidelity (0\\.\\d+).*", "$1"));

        assertEquals(advised, refusal.bestFidelity().orElseThrow(), 1e-4);
        assertTrue(design(request.minFidelity(advised)).judgedQuality() >= advised - 1e-9);
    }

    @Test
    void aRateOutOfReachSaysWhatIsReached() {
        UnreachableTargetException refusal = assertThrows(
                UnreachableTargetException.class,
                () -> design(onePhoton(1, 1).objective(each -> each.minProbability(0.3))));

        assertTrue(refusal.getMessage().matches(".*probability 0\\.2(5|499).*"), refusal.getMessage());
    }

    @Test
    void whatCannotBeHonouredIsRefused() {
        assertRefused(underLoss(balanced(4), 0.9, 0.9), "minFidelity or minProbability is needed");
        assertRefused(grid(Lattice.QUBIT), "minEffectiveSqueezingDb or minProbability is needed");
        assertRefused(onePhoton(0.9, 0.9).minFidelity(0.5).pinSqueezing(true), "pinSqueezing");
        assertRefused(onePhoton(0.9, 0.9).minFidelity(0.5).loss(null), "optimiseUnderLoss needs loss");
        assertRefused(onePhoton(0.9, 0.9).patterns(patterns("1 0")).objective(Objective.LOSSLESS), "at least 1 photon");
        assertRefused(
                underLoss(balanced(40), 0.9, 0.9)
                        .patterns(patterns("10 10 10 10"))
                        .minFidelity(0.5),
                "too large for this search");
    }

    private static void assertRefused(DesignRequest.Builder request, String reason) {
        String message =
                assertThrows(InvalidInputException.class, () -> design(request)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void theThreadsDoNotChangeTheResult() throws Exception {
        DesignRequest request = underLoss(balanced(4), 0.95, 0.9)
                .minFidelity(0.8)
                .objective(each -> each.severalPatterns(true).upToRotation(true))
                .effort(0.04)
                .build();

        assertEquals(
                OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(1)),
                OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(3)));
    }

    @Test
    void aStoppedRunReturnsItsBest() throws Exception {
        AtomicInteger reports = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(Progress progress) {
                reports.incrementAndGet();
            }

            @Override
            public boolean isStopRequested() {
                return reports.get() >= 5;
            }
        };
        DesignRequest request = grid(Lattice.QUNAUGHT)
                .patterns(patterns("3 3 3"))
                .maxSqueezingDb(14.0)
                .effort(100)
                .objective(each -> each.minProbability(2e-4))
                .build();

        DesignResult result = OPTIMIZER.design(request, RunOptions.DEFAULT.withMonitor(impatient));

        assertTrue(result.coverage().stoppedEarly());
        assertTrue(result.judgedProbability() >= 2e-4);
        assertFalse(result.coverage().searchStarts() > 200);
    }
}
