package org.herald.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.herald.api.cluster.Membership;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.RunOptions;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.work.WorkHandler;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.optimizer.DefaultHeraldingOptimizer;
import org.herald.simulator.FockSimulator;
import org.herald.solver.HomotopySolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LateWorkerTest {
    private static final String VERSION = "1.0.0";
    private static final int CALLER_THREADS = 2;

    private final DefaultHeraldingOptimizer optimizer =
            new DefaultHeraldingOptimizer(new HomotopySolver(), new DefaultHardwareExporter(), new FockSimulator());

    /** Performs the optimiser's tasks: it reports each one's arrival, and then waits until it may go on. */
    private Performer performer(CountDownLatch arrived, CountDownLatch mayGoOn) {
        return new Performer(VERSION, List.of(new WorkHandler() {
            @Override
            public String kind() {
                return optimizer.kind();
            }

            @Override
            public byte[] perform(byte[] task) throws InterruptedException {
                arrived.countDown();
                mayGoOn.await();
                return optimizer.perform(task);
            }
        }));
    }

    /** The caller's threads hold their first tasks until the worker has one, so the run cannot end without it. */
    @Test
    void aWorkerThatJoinsMidRunGetsWorkAndTheAnswerStays() throws Exception {
        System.setProperty("hazelcast.logging.type", "none");
        DesignRequest request = DesignRequest.builder(FockState.of(1, 0, 1, 0, 1, 0, 1))
                .patterns(List.of(DetectionPattern.of(2, 2, 2), DetectionPattern.of(3, 2, 1)))
                .effort(0.7)
                .build();
        Loopback network = new Loopback(2);
        CountDownLatch callerIsBusy = new CountDownLatch(CALLER_THREADS);
        CountDownLatch workerHasTask = new CountDownLatch(1);

        try (Membership caller =
                HazelcastMembership.join(network.plan(0, CALLER_THREADS), performer(callerIsBusy, workerHasTask))) {
            FutureTask<DesignResult> run = new FutureTask<>(() -> optimizer.design(
                    request, RunOptions.DEFAULT.withThreads(CALLER_THREADS).withExecutor(caller)));
            new Thread(run).start();
            try {
                callerIsBusy.await();
                try (Membership worker =
                        HazelcastMembership.join(network.plan(1), performer(workerHasTask, workerHasTask))) {
                    assertEquals(optimizer.design(request), run.get());
                    assertTrue(worker.performedTasks() > 0);
                }
            } finally {
                run.cancel(true);
            }
        }
    }
}
