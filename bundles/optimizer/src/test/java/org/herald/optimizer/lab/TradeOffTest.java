package org.herald.optimizer.lab;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.lab.LabRequests.onePhoton;
import static org.herald.optimizer.lab.LabRequests.twinBeamFidelity;
import static org.herald.optimizer.lab.LabRequests.twinBeamProbability;
import static org.herald.optimizer.lab.LabRequests.underLoss;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.LossLimit;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.junit.jupiter.api.Test;

class TradeOffTest {
    /** The weaker of the two twin beams that herald this often, by bisection. */
    private static double twinBeams(double probability, double herald) {
        double low = 0;
        double high = 0.5;
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            boolean enough = twinBeamProbability(middle, herald) >= probability;
            low = enough ? low : middle;
            high = enough ? middle : high;
        }
        return high;
    }

    @Test
    void theFrontOfOnePhotonIsThatOfTwinBeams() throws Exception {
        List<SweepPoint> front = OPTIMIZER
                .front(onePhoton(0.95, 0.8).build(), RunOptions.DEFAULT)
                .points();

        assertEquals(
                List.of(0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4, 2e-4, 1e-4, 5e-5),
                front.stream().map(SweepPoint::value).toList());
        for (SweepPoint point : front) {
            assertEquals(
                    twinBeamFidelity(twinBeams(point.value(), 0.8), 0.95, 0.8),
                    point.result().judgedQuality(),
                    1e-7);
        }
    }

    /** At so little effort, points on their own would often miss their optimum. */
    @Test
    void aFrontIsMonotonicHoweverLittleIsSearched() throws Exception {
        DesignRequest request = underLoss(balanced(4), 0.97, 0.95).effort(0.02).build();
        double previous = 0;
        for (SweepPoint point : OPTIMIZER.front(request, RunOptions.DEFAULT).points()) {
            assertTrue(point.result().judgedProbability() >= point.value() * (1 - 1e-9));
            assertTrue(point.result().judgedQuality() >= previous - 1e-9, "at " + point.value());
            previous = point.result().judgedQuality();
        }
    }

    @Test
    void moreSqueezingNeverHurtsInASweepWithLossInTheMesh() throws Exception {
        DesignRequest request = underLoss(balanced(4), 0.98, 0.95)
                .changeLoss(loss -> loss.withCellTransmission(0.99))
                .patterns(patterns("2 2"))
                .minFidelity(0.8)
                .effort(0.1)
                .build();
        SweepRequest sweep = new SweepRequest(request, SweepParameter.MAX_SQUEEZING_DB, List.of(4.0, 6.0, 6.01, 20.0));
        double previous = 0;
        for (SweepPoint point : OPTIMIZER.sweep(sweep, RunOptions.DEFAULT).points()) {
            assertTrue(point.result().judgedProbability() >= previous * (1 - 1e-9), "at " + point.value());
            previous = point.result().judgedProbability();
        }
    }

    @Test
    void theToleranceOfOnePhotonIsThatOfTwinBeams() throws Exception {
        DesignRequest request = onePhoton(0.95, 0.8)
                .minFidelity(0.85)
                .objective(each -> each.minProbability(0.05))
                .build();

        for (LossLimit limit :
                OPTIMIZER.lossTolerance(request, RunOptions.DEFAULT).limits()) {
            double signal = limit.result().request().loss().signalTransmission();
            double herald = limit.result().request().loss().heraldTransmission();
            double lessSignal = signal == limit.transmission() ? signal - 1e-3 : signal;
            double lessHerald = herald == limit.transmission() ? herald - 1e-3 : herald;
            assertTrue(
                    twinBeamFidelity(twinBeams(0.05, herald), signal, herald) >= 0.85,
                    limit.site().name());
            assertTrue(
                    twinBeamFidelity(twinBeams(0.05, lessHerald), lessSignal, lessHerald) < 0.85,
                    limit.site().name());
        }
    }

    @Test
    void aToleranceSaysWhereNoTransmissionIsEnough() throws Exception {
        DesignRequest.Builder request = onePhoton(0.8, 0.99).minFidelity(0.85);
        assertThrows(InvalidInputException.class, () -> OPTIMIZER.lossTolerance(request.build(), RunOptions.DEFAULT));

        LossLimit heralds = OPTIMIZER
                .lossTolerance(
                        request.objective(each -> each.minProbability(0.05)).build(), RunOptions.DEFAULT)
                .limits()
                .get(1);

        assertNull(heralds.transmission());
        assertTrue(heralds.note().contains("fidelity found is 0.8"), heralds.note());
    }
}
