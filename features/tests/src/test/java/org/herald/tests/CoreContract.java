package org.herald.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.ServiceStoppedException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** What the core bundles do in any host. These tests run inside the container, in a bundle of their own. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class CoreContract {
    private static final int CALLERS = 16;

    @Inject
    private BundleContext context;

    Host host() {
        return new Host(context);
    }

    /** The balanced superposition of 0, 2, ... photons. */
    static DesignRequest.Builder balanced(int photons) {
        return DesignRequest.builder(FockState.of(IntStream.rangeClosed(0, photons)
                .mapToDouble(count -> 1 - count % 2)
                .toArray()));
    }

    DesignResult design(DesignRequest.Builder request) throws Exception {
        return host().service(HeraldingOptimizer.class).design(request.build());
    }

    @Test
    public void looksTheServicesUpAndDesignsAState() throws Exception {
        DesignResult result =
                design(balanced(6).loss(new Loss(0.95, 0.9)).patterns(List.of(DetectionPattern.of(3, 3))));

        Candidate best = result.best().candidate();
        Setup setup = host().service(HardwareExporter.class).decompose(best.a(), MeshLayout.RECK);
        assertEquals(0.01320060116, best.probability(), 1e-10);
        // The figure under loss was computed with The Walrus.
        assertEquals(0.6305177928, best.withLoss().fidelity(), 1e-7);
        assertEquals(
                1,
                host().service(Simulator.class)
                        .replay(setup, best.pattern(), result.target(), Loss.NONE)
                        .fidelity(),
                1e-9);
        assertTrue(host().service(ExportService.class)
                .render("blackbird", result, null)
                .contains("MeasureFock(select=3) | 2"));
        assertEquals(
                2,
                host().service(PolynomialSolver.class)
                        .solve(Equations.of(Polynomial.parse("x^2 - 2")), SolveOptions.DEFAULT)
                        .solutions()
                        .size());
    }

    @Test
    public void theOptimizerComesAndGoesWithTheSolver() throws Exception {
        DesignResult before = design(balanced(6));
        Bundle solver = host().bundle("org.herald.solver").orElseThrow();

        solver.stop();
        boolean withdrawn = !host().has(HeraldingOptimizer.class.getName(), null);
        solver.start();

        assertTrue(withdrawn);
        assertEquals(before, design(balanced(6)));
    }

    @Test
    public void updatingTheSolverEndsARunningDesignAndItsThreads() throws Exception {
        HeraldingOptimizer optimizer = host().service(HeraldingOptimizer.class);
        CountDownLatch tracking = new CountDownLatch(1);
        Monitor monitor = new Monitor() {
            @Override
            public void progress(Progress progress) {
                tracking.countDown();
            }
        };
        // Millions of paths: it cannot finish first.
        DesignRequest endless = balanced(20).exhaustive(true).build();
        FutureTask<DesignResult> running = new FutureTask<>(() ->
                optimizer.design(endless, RunOptions.DEFAULT.withThreads(2).withMonitor(monitor)));
        new Thread(running, "caller").start();
        Host.await(
                "the design is under way",
                () -> running.isDone()
                        || (tracking.getCount() == 0 && !heraldThreads().isEmpty()));
        Set<Thread> working = heraldThreads();

        try (InputStream jar =
                Files.newInputStream(Path.of(Host.file("features/tests/target/bundles/herald-solver.jar")))) {
            host().bundle("org.herald.solver").orElseThrow().update(jar);
        }

        Throwable outcome = assertThrows(ExecutionException.class, () -> running.get(30, TimeUnit.SECONDS))
                .getCause();
        assertTrue(String.valueOf(outcome), outcome instanceof ServiceStoppedException);
        Host.await(
                working + " have ended",
                () -> working.stream().noneMatch(Thread::isAlive)
                        && heraldThreads().isEmpty());
        assertEquals(Optimality.GLOBAL, design(balanced(6)).best().optimality());
    }

    private static Set<Thread> heraldThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("herald"))
                .collect(Collectors.toSet());
    }

    @Test
    public void sixteenCallersGetTheAnswersOfOne() throws Exception {
        List<DesignRequest.Builder> requests =
                List.of(balanced(6), balanced(6).maxSqueezingDb(8.0), balanced(4), balanced(2));
        List<DesignResult> alone = new ArrayList<>();
        for (DesignRequest.Builder request : requests) {
            alone.add(design(request));
        }
        CyclicBarrier together = new CyclicBarrier(CALLERS);
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);

        List<Future<DesignResult>> answers = IntStream.range(0, CALLERS)
                .mapToObj(caller -> callers.submit(() -> {
                    together.await();
                    return design(requests.get(caller % requests.size()));
                }))
                .toList();
        callers.shutdown();

        for (int caller = 0; caller < CALLERS; caller++) {
            assertEquals(
                    alone.get(caller % requests.size()), answers.get(caller).get());
        }
    }

    @Test
    public void aFormatCanBeDroppedInAndTakenOut() throws Exception {
        DesignResult result = design(balanced(6).patterns(List.of(DetectionPattern.of(4, 2))));
        ExportService exports = host().service(ExportService.class);

        Bundle format = context.installBundle("lab.format", LabFormat.bundle());
        format.start();
        Host.await("the format is there", () -> exports.formats().contains("pattern"));
        assertEquals("count (4,2)", exports.render("pattern", result, null));

        format.uninstall();
        assertThrows(InvalidInputException.class, () -> exports.render("pattern", result, null));
    }
}
