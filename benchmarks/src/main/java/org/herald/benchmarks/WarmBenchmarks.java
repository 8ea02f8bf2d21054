package org.herald.benchmarks;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Optimality;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.optimizer.DefaultHeraldingOptimizer;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.polynomial.PolynomialDamping;
import org.herald.optimizer.state.BargmannState;
import org.herald.simulator.FockSimulator;
import org.herald.solver.HomotopySolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmarks. Each checks its answer, so that a fast wrong run cannot enter a table. */
@State(Scope.Benchmark)
public class WarmBenchmarks {
    private final PolynomialSolver solver = new HomotopySolver();
    private final HeraldingOptimizer optimizer =
            new DefaultHeraldingOptimizer(solver, new DefaultHardwareExporter(), new FockSimulator());
    private final Map<KnownSystem, Equations> systems = new EnumMap<>(KnownSystem.class);
    private final ComplexMatrix control = FourDetectors.control();
    private long seed;

    /** Which system {@link #solve} solves. */
    @State(Scope.Benchmark)
    public static class Choice {
        @Param
        public KnownSystem system = KnownSystem.ECO_8;
    }

    /** How many threads {@link #design} uses. */
    @State(Scope.Benchmark)
    public static class Threads {
        @Param({"1", "2"})
        public int threads;
    }

    @Benchmark
    public SolveResult solve(Choice choice) throws InterruptedException {
        Equations equations = systems.computeIfAbsent(choice.system, KnownSystem::equations);
        SolveResult result =
                solver.solve(equations, SolveOptions.DEFAULT.withThreads(1).withSeed(++seed));
        require(result.solutions().size() == choice.system.roots(), "a root is missing for seed " + seed);
        return result;
    }

    @Benchmark
    public DesignResult design(Threads choice) throws InterruptedException, UnreachableTargetException {
        DesignResult result = optimizer.design(TwelvePhotons.request(), RunOptions.DEFAULT.withThreads(choice.threads));
        require(result.best().optimality() == Optimality.GLOBAL, "the design is not global");
        return result;
    }

    @Benchmark
    public DesignResult certifiedDesign() throws InterruptedException, UnreachableTargetException {
        DesignResult result = optimizer.design(
                TwelvePhotons.request(), RunOptions.DEFAULT.withThreads(1).withCertify(true));
        long certified = result.patterns().stream()
                .mapToLong(row -> Objects.requireNonNull(row.certified()))
                .sum();
        require(certified == TwelvePhotons.ROOTS, "only " + certified + " roots are certified");
        return result;
    }

    @Benchmark
    public Damping convex() {
        return optimal(new ConvexDamping().optimise(BargmannState.of(control), FourDetectors.PATTERN, 1));
    }

    @Benchmark
    public Damping polynomial() throws InterruptedException {
        PolynomialDamping route = new PolynomialDamping(solver, SolveOptions.DEFAULT.withThreads(1));
        return optimal(route.optimise(BargmannState.of(control), FourDetectors.PATTERN, 1));
    }

    private static Damping optimal(Optional<Damping> damping) {
        return damping.filter(Damping::optimal)
                .orElseThrow(() -> new IllegalStateException("the damping is not optimal"));
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException(fault);
        }
    }
}
