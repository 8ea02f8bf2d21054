package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.assertRelative;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.herald.api.Complex;
import org.herald.api.Progress;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.work.WorkExecutor;
import org.herald.api.work.WorkHandler;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.strategy.SearchWorker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RemoteRangesTest {
    private static final WorkHandler MEMBER = optimizerOn(SOLVER);

    /** A cluster that answers so many tasks, and then freezes. */
    private static WorkExecutor cluster(int answers, Runnable onFreezing) {
        AtomicInteger left = new AtomicInteger(answers);
        CountDownLatch answered = new CountDownLatch(1);
        return new WorkExecutor() {
            @Override
            public int parallelism() {
                return 3;
            }

            @Override
            public byte[] execute(String kind, byte[] task) throws InterruptedException {
                assertEquals(MEMBER.kind(), kind);
                if (left.getAndDecrement() <= 0) {
                    answered.await();
                    onFreezing.run();
                    new CountDownLatch(1).await();
                }
                byte[] answer = MEMBER.perform(task);
                answered.countDown();
                return answer;
            }
        };
    }

    /** The first tasks answer only once five run at once, which takes the threads of the member that joins late. */
    @Test
    @Timeout(120)
    void searchesTravelAndALateMemberGetsWork() throws Exception {
        CountDownLatch running = new CountDownLatch(5);
        WorkExecutor growing = new WorkExecutor() {
            @Override
            public int parallelism() {
                return running.getCount() == 5 ? 2 : 5;
            }

            @Override
            public byte[] execute(String kind, byte[] task) throws InterruptedException {
                assertTrue(SearchWorker.isSearch(task));
                running.countDown();
                running.await();
                return MEMBER.perform(task);
            }
        };
        DesignRequest request = DesignRequest.builder(balanced(6))
                .patterns(patterns("2 2 2; 3 2 1"))
                .effort(0.7)
                .build();

        assertEquals(
                OPTIMIZER.design(request),
                OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(2).withExecutor(growing)));
        assertEquals(0, running.getCount());
    }

    @Test
    void displacedRangesTravelToo() throws Exception {
        DesignRequest request = DesignRequest.builder(Fixtures.randomMixedState(5, 0.2, new SplittableRandom(1))
                        .withDisplacement(Complex.I))
                .build();

        assertEquals(
                OPTIMIZER.design(request),
                OPTIMIZER.design(request, RunOptions.DEFAULT.withExecutor(cluster(Integer.MAX_VALUE, () -> {}))));
    }

    @Test
    @Timeout(60)
    void aStopDoesNotWaitForAFrozenMemberAndKeepsTheBestDesign() throws Exception {
        StopAfter monitor = new StopAfter(2);
        RunOptions options = RunOptions.DEFAULT
                .withMonitor(monitor)
                .withExecutor(cluster(1, () -> monitor.progress(new Progress("", 0, 0))));

        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(balanced(6))
                        .patterns(patterns("4 2; 3 3; 2 4"))
                        .build(),
                options);

        assertTrue(result.coverage().stoppedEarly());
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }

    /** The six paths of the balanced 6-photon state on (3,3). An answer of format 1 starts with its simple roots. */
    @Test
    void aTaskOfFormatOneIsAnsweredInFormatOne() throws Exception {
        try (InputStream task = getClass().getResourceAsStream("range-format-1.task")) {
            Decoder answer = new Decoder(MEMBER.perform(task.readAllBytes()), 1);

            assertEquals(6, answer.readList(in -> in.readNBytes(25)).size());
            assertEquals(
                    List.of(0, 0, 0L, 0L, 0),
                    List.of(
                            answer.readInt(),
                            answer.readInt(),
                            answer.readLong(),
                            answer.readLong(),
                            answer.readInt()));
            assertRelative(
                    0.01320060116,
                    answer.readList(DesignCodec::readCandidate).get(0).probability(),
                    1e-8);
            assertEquals(-1, answer.read());
        }
    }

    /** The twelve paths of |0⟩ + … + |5⟩ on (3,2). */
    @Test
    void aTaskOfFormatTwoIsAnswered() throws Exception {
        try (InputStream task = getClass().getResourceAsStream("range-format-2.task")) {
            Decoder answer = Decoder.ofMessage(MEMBER.perform(task.readAllBytes()));

            assertEquals(2, answer.version());
            assertEquals(12, answer.readInt());
        }
    }

    @Test
    void rangesRunElsewhereGiveExactlyTheLocalAnswer() throws Exception {
        WorkExecutor executor = cluster(Integer.MAX_VALUE, () -> {});
        TamperingSolver local = new TamperingSolver(UnaryOperator.identity());
        DesignRequest request =
                DesignRequest.builder(balanced(12)).maxSqueezingDb(12.0).build();
        assertEquals(
                OPTIMIZER.design(request),
                optimizerOn(local).design(request, RunOptions.DEFAULT.withExecutor(executor)));
        assertTrue(local.paths() < 60, "only repairs are tracked here");
    }
}
