package org.herald.solver;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.algebra.CoefficientRange;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Precision;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.algebra.SquaredSystem;
import org.herald.solver.path.Homotopy;
import org.herald.solver.path.PathEnd;
import org.herald.solver.path.PathStart;
import org.herald.solver.path.StraightHomotopy;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.start.TotalDegreeSystem;
import org.jspecify.annotations.Nullable;

/** A system made ready for paths to lead to it: scaled, compiled and square. */
final class TargetSystem {
    private final @Nullable ScaledEquations scaled;
    /** Whether the system is {@link Equations}, or a slice of them. */
    private final boolean isExact;

    private final PolynomialSystem system;
    private final SquaredSystem square;
    private final TotalDegreeSystem totalDegree;

    /** @param given a caller's system has no scaled form, and neither has a slice */
    private TargetSystem(PolynomialSystem given, @Nullable ScaledEquations scaled, SplittableRandom random) {
        this.scaled = scaled;
        isExact = given instanceof CompiledSystem;
        system = CompiledSystem.ifOffered(given);
        int size = system.variableCount();
        if (system.degrees().size() < size) {
            throw new InvalidInputException("the system has " + size + " variables but only "
                    + system.degrees().size()
                    + " non-zero equation(s), so no root is isolated; add equations or fix a variable");
        }
        square = new SquaredSystem(system, random);
        totalDegree = new TotalDegreeSystem(square.degrees(), random);
    }

    static TargetSystem of(PolynomialSystem given, SplittableRandom random) {
        return given instanceof Equations exact
                ? of(ScaledEquations.of(exact), random)
                : new TargetSystem(given, null, random);
    }

    static TargetSystem of(ScaledEquations scaled, SplittableRandom random) {
        return new TargetSystem(CompiledSystem.of(scaled.variableBits().length, scaled.rows()), scaled, random);
    }

    /** Empty unless the coefficients are known. */
    Optional<ScaledEquations> scaled() {
        return Optional.ofNullable(scaled);
    }

    /** All the equations, in the scaled variables. */
    PolynomialSystem system() {
        return system;
    }

    SquaredSystem square() {
        return square;
    }

    TotalDegreeSystem totalDegree() {
        return totalDegree;
    }

    /** The finest precision that every path is offered. */
    Precision usualPrecision() {
        return isExact ? Precision.DOUBLE_DOUBLE : Precision.DOUBLE;
    }

    /** Makes homotopies from this start, for the finest precision that they are to offer. */
    Function<Precision, Homotopy> homotopiesFrom(CompiledSystem start) {
        CoefficientRange coefficients = scaled == null ? CoefficientRange.rounded(1) : scaled.coefficients();
        Optional<CompiledProgram> program = StraightHomotopy.compile(start, square);
        return highest -> new StraightHomotopy(start, square, program, coefficients, highest);
    }

    List<PathEnd> follow(
            SolverCall call,
            String stage,
            Function<Precision, Homotopy> homotopies,
            int count,
            IntFunction<double[]> roots) {
        return PathRun.track(
                call,
                stage,
                count,
                path -> PathStart.at(roots.apply(path)),
                PathRun.along(
                        call,
                        caution -> homotopies.apply(
                                isExact ? Precision.DOUBLE_DOUBLE : PathRun.highestPrecision(call, caution))));
    }
}
