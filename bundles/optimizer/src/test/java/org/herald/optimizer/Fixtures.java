package org.herald.optimizer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.PatternReport;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.api.simulation.Simulator;
import org.herald.api.solver.PolynomialSolver;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.simulator.FockSimulator;
import org.herald.solver.HomotopySolver;

/** The real services without a container, and the states that many tests ask for. */
public final class Fixtures {
    public static final PolynomialSolver SOLVER = new HomotopySolver();
    public static final HardwareExporter EXPORTER = new DefaultHardwareExporter();
    public static final Simulator SIMULATOR = new FockSimulator();
    public static final DefaultHeraldingOptimizer OPTIMIZER = optimizerOn(SOLVER);

    private Fixtures() {}

    public static DefaultHeraldingOptimizer optimizerOn(PolynomialSolver solver) {
        return new DefaultHeraldingOptimizer(solver, EXPORTER, SIMULATOR);
    }

    /** Equal amplitudes on the highest photon number and every second one below it. */
    public static FockState balanced(int photons) {
        return FockState.of(IntStream.rangeClosed(0, photons)
                .mapToDouble(k -> (photons - k) % 2 == 0 ? 1 : 0)
                .toArray());
    }

    public static FockState fock(int photons) {
        return new FockState(Map.of(Occupation.of(photons), Complex.ONE), 0);
    }

    public static FockState randomState(int photons, double squeezing, SplittableRandom random) {
        return FockState.of(
                IntStream.rangeClosed(0, photons)
                        .mapToObj(k -> (photons - k) % 2 == 0 ? randomComplex(random) : Complex.ZERO)
                        .toList(),
                squeezing);
    }

    /** With both parities. */
    public static FockState randomMixedState(int photons, double squeezing, SplittableRandom random) {
        return FockState.of(
                Stream.generate(() -> randomComplex(random)).limit(photons + 1L).toList(), squeezing);
    }

    public static Complex randomComplex(SplittableRandom random) {
        return new Complex(random.nextGaussian(), random.nextGaussian());
    }

    /** A B in the paper's form, with a random heralding block. */
    public static ComplexMatrix randomControl(int detectors, double squeezing, SplittableRandom random) {
        ComplexMatrix drawn = ComplexMatrix.of(detectors + 1, (row, column) -> randomComplex(random));
        return ComplexMatrix.of(detectors + 1, (row, column) -> {
            if (row == 0 || column == 0) {
                return row == column ? Complex.of(Math.tanh(squeezing)) : Complex.ONE;
            }
            return drawn.get(Math.min(row, column), Math.max(row, column));
        });
    }

    /** Reads {@code "3 3; 4 2"}. */
    public static List<DetectionPattern> patterns(String text) {
        return Arrays.stream(text.split(";"))
                .map(pattern -> DetectionPattern.of(Arrays.stream(pattern.trim().split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray()))
                .toList();
    }

    public static DesignResult design(DesignRequest.Builder request)
            throws UnreachableTargetException, InterruptedException {
        return OPTIMIZER.design(request.build());
    }

    public static double probability(DesignResult result) {
        return result.best().candidate().probability();
    }

    public static PatternReport row(DesignResult result, int... counts) {
        return result.patterns().stream()
                .filter(row -> row.pattern().equals(DetectionPattern.of(counts)))
                .findFirst()
                .orElseThrow();
    }

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }
}
