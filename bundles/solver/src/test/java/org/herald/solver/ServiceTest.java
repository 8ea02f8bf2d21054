package org.herald.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.ServiceStoppedException;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceTest {
    private static final Equations CYCLIC = Equations.parse(Systems.cyclic(5));
    private static final SolveOptions THREE_THREADS = SolveOptions.DEFAULT.withThreads(3);

    private final HomotopySolver solver = new HomotopySolver();

    private record Configuration(int threads, int maxPaths, int maxCountingWork) implements SolverConfiguration {
        @Override
        public Class<? extends Annotation> annotationType() {
            return SolverConfiguration.class;
        }
    }

    @AfterEach
    void noThreadIsLeft() {
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("herald-solver")));
    }

    @Test
    void theResultDoesNotDependOnTheThreads() throws InterruptedException {
        for (PolynomialSystem system : List.of(CYCLIC, Systems.bare(CYCLIC))) {
            assertEquals(
                    solver.solve(system, SolveOptions.DEFAULT.withThreads(1)), solver.solve(system, THREE_THREADS));
        }
    }

    @Test
    void callsMayShareOutThePaths() throws InterruptedException {
        PolynomialSystem system = Systems.bare(CYCLIC);
        List<PathReport> all = solver.solve(system, SolveOptions.DEFAULT).paths();
        for (PathReport path : solver.solvePaths(system, List.of(119L, 7L, 40L, 0L), SolveOptions.DEFAULT)
                .paths()) {
            assertEquals(all.get((int) path.index()).end(), path.end());
        }
        assertThrows(InvalidInputException.class, () -> solver.solvePaths(system, List.of(120L), SolveOptions.DEFAULT));
        assertThrows(
                InvalidInputException.class, () -> solver.solvePaths(system, List.of(1L, 1L), SolveOptions.DEFAULT));
    }

    @Test
    void aStopRequestReturnsWhatThereIs() throws InterruptedException {
        AtomicInteger asked = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isStopRequested() {
                return asked.incrementAndGet() > 20;
            }
        };
        for (PolynomialSystem system : List.of(Systems.bare(CYCLIC), CYCLIC)) {
            asked.set(0);
            SolveResult result = solver.solve(system, THREE_THREADS.withMonitor(impatient));
            assertTrue(result.count(PathFate.STOPPED) >= 50);
            assertEquals(0, result.count(PathFate.FAILED));
            assertFalse(result.isComplete());
        }
    }

    @Test
    void anInterruptAbandonsTheCall() {
        assertThrows(
                InterruptedException.class,
                () -> solver.solve(CYCLIC, onFirstProgress(Thread.currentThread()::interrupt)));
        assertFalse(Thread.interrupted());
    }

    @Test
    void deactivationEndsRunningAndLaterCalls() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        Equations endless = Equations.parse("x^50 + y - 1; y^50 + z - 2; z^50 + x - 3;");
        FutureTask<SolveResult> call =
                new FutureTask<>(() -> solver.solve(endless, onFirstProgress(running::countDown)));
        new Thread(call).start();
        running.await();
        solver.deactivate();
        assertInstanceOf(
                ServiceStoppedException.class,
                assertThrows(ExecutionException.class, call::get).getCause());
        assertThrows(ServiceStoppedException.class, () -> solver.solve(CYCLIC, SolveOptions.DEFAULT));
    }

    @Test
    void aCallersExceptionReachesTheCaller() {
        assertThrows(
                ArithmeticException.class,
                () -> solver.solve(CYCLIC, onFirstProgress(() -> {
                    throw new ArithmeticException();
                })));
    }

    @Test
    void thePathLimitChangesWithoutARestart() throws InterruptedException {
        solver.configure(new Configuration(1, 69, 1));
        assertTrue(refusal(CYCLIC).contains("limit of 69; raise maxPaths"));
        solver.configure(new Configuration(1, 70, 0));
        assertTrue(refusal(CYCLIC).contains("raise maxCountingWork"));
        solver.configure(new Configuration(2, 70, 1));
        assertEquals(70, solver.solve(CYCLIC, SolveOptions.DEFAULT).solutions().size());
    }

    @ParameterizedTest
    @CsvSource({
        "x + y;, no root is isolated",
        "x + y; x - x;, no root is isolated",
        "x^1000 - y; y^1000 - x;, limit of 200000",
        "x^1000*y^0 + 1e-900*x + 1e900*x^2 + 1;, orders of magnitude"
    })
    void refusesWhatItCannotSolve(String system, String cause) {
        String message = refusal(Equations.parse(system));
        assertTrue(message.contains(cause), message);
    }

    private String refusal(Equations system) {
        return assertThrows(InvalidInputException.class, () -> solver.solve(system, SolveOptions.DEFAULT))
                .getMessage();
    }

    private static SolveOptions onFirstProgress(Runnable action) {
        AtomicBoolean first = new AtomicBoolean(true);
        return THREE_THREADS.withMonitor(new Monitor() {
            @Override
            public void progress(Progress progress) {
                if (first.getAndSet(false)) {
                    action.run();
                }
            }
        });
    }
}
