package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.solver.Clusters.Ball;
import org.herald.solver.EndpointClassifier.Coverage;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Precision;
import org.herald.solver.path.ParameterHomotopy;
import org.herald.solver.path.PathEnd;
import org.herald.solver.path.PathStart;
import org.herald.solver.program.CompiledProgram;

/** Carries known roots of one member of a family to another member, or round loops to find more. */
final class FamilySolve {
    /** Monodromy gives up after this many loops, and this many paths, without a new root. */
    private static final int IDLE_LOOPS = 8;

    private static final int IDLE_PATHS = 100;
    /** How much longer it tries when it knows that roots are missing. */
    private static final int PERSISTENCE = 6;

    private static final double SAME_ROOT = 1e-8;

    private final SolverCall call;
    private final PolynomialFamily family;
    private final Optional<CompiledProgram> program;
    private final double[] home;
    private final List<double[]> roots = new ArrayList<>();

    FamilySolve(SolverCall call, PolynomialFamily family, SolvedInstance known) {
        this.call = call;
        this.family = family;
        requireLength("the list of degrees", family.degrees().size(), family.variableCount());
        call.requireWithinPathLimit("the number of paths", known.roots().size());
        program = family.program().map(offered -> ParameterHomotopy.compile(family, offered));
        home = checked("the start's list of parameters", known.parameters(), family.parameterCount());
        for (List<Complex> root : known.roots()) {
            roots.add(checked("a start root", root, family.variableCount()));
        }
    }

    SolveResult trackTo(List<Complex> parameters) {
        double[] target = checked("the target's list of parameters", parameters, family.parameterCount());
        ParameterHomotopy line = new ParameterHomotopy(family, program, home, target);
        return new EndpointClassifier(
                        () -> line.newEvaluator(Precision.DOUBLE),
                        end -> false,
                        root -> false,
                        new int[family.variableCount()],
                        Coverage.SOME_PATHS)
                .classify(call, track(roots, line), path -> path);
    }

    private List<PathEnd> track(List<double[]> points, ParameterHomotopy line) {
        return PathRun.track(
                call,
                "tracking paths",
                points.size(),
                path -> PathStart.at(points.get(path)),
                PathRun.along(call, caution -> line.newEvaluator(PathRun.highestPrecision(call, caution))));
    }

    SolvedInstance complete(OptionalInt rootCount) {
        if (roots.isEmpty()) {
            throw new InvalidInputException("monodromy needs at least one root to start from");
        }
        merge(List.of());
        SplittableRandom random = new SplittableRandom(call.options().seed());
        int persistence = rootCount.isPresent() ? PERSISTENCE : 1;
        int idle = 0;
        while (roots.size() < rootCount.orElse(Integer.MAX_VALUE)
                && (idle < persistence * IDLE_LOOPS || idle * roots.size() < persistence * IDLE_PATHS)
                && !call.isStopRequested()) {
            call.requireWithinPathLimit("the number of roots", roots.size());
            double[] first = randomParameters(random);
            double[] second = randomParameters(random);
            int before = roots.size();
            merge(carry(carry(carry(roots, home, first), first, second), second, home));
            idle = roots.size() > before ? 0 : idle + 1;
        }
        return new SolvedInstance(
                Complex.fromInterleaved(home),
                roots.stream().map(Complex::fromInterleaved).toList());
    }

    /** Each parameter at a random phase, and from a quarter to four times its own size. */
    private double[] randomParameters(SplittableRandom random) {
        double[] parameters = Points.phases(home.length / 2, random);
        for (int k = 0; k < home.length / 2; k++) {
            double own = Points.size(home, k);
            double size = (own > 0 ? own : 1) * StrictMath.pow(4, random.nextDouble(-1, 1));
            parameters[2 * k] *= size;
            parameters[2 * k + 1] *= size;
        }
        return parameters;
    }

    private List<double[]> carry(List<double[]> points, double[] from, double[] to) {
        return track(points, new ParameterHomotopy(family, program, from, to)).stream()
                .filter(end -> end.fate() == PathFate.REGULAR)
                .map(PathEnd::x)
                .toList();
    }

    private void merge(List<double[]> found) {
        List<double[]> all = Stream.concat(roots.stream(), found.stream()).toList();
        List<Ball> balls = new ArrayList<>();
        for (double[] x : all) {
            double[] clusterRadius = new double[x.length / 2];
            Arrays.fill(clusterRadius, SAME_ROOT * Points.size(x));
            balls.add(new Ball(balls.size(), x, clusterRadius));
        }
        roots.clear();
        Clusters.of(balls).forEach(group -> roots.add(all.get(group.get(0))));
    }

    static double[] checked(String what, List<Complex> numbers, int length) {
        requireLength(what, numbers.size(), length);
        double[] parts = Complex.interleave(numbers);
        if (!Double.isFinite(Points.size(parts))) {
            throw new InvalidInputException(what + " holds a number that is not finite");
        }
        return parts;
    }

    private static void requireLength(String what, int length, int wanted) {
        if (length != wanted) {
            throw new InvalidInputException(what + " has " + length + " entries, but the equations need " + wanted);
        }
    }
}
