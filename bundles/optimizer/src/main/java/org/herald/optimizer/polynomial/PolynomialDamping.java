package org.herald.optimizer.polynomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.damping.DampingSolver;
import org.herald.optimizer.state.BargmannState;

/**
 * The paper's route to the damping: find every critical point of p_S, keep the physical ones and take the best. It
 * makes no use of convexity, so it checks the convex method. Keep one instance for many matrices: it remembers a solved
 * random system for each pattern.
 */
public final class PolynomialDamping implements DampingSolver {
    /** With m detectors there are m! 2^m paths, and m times as many at a limit: 19,200 for five. */
    public static final int MOST_DETECTORS = 5;
    /** A run that loses a path is repeated from another random system, up to this many runs. */
    private static final int ATTEMPTS = 3;

    private record StartKey(ExtremalSystem system, int attempt) {}

    private record Start(SolvedInstance instance, boolean complete) {}

    /** @param complete whether every path was followed to a known end */
    private record Outcome(List<Damping> physical, boolean complete) {}

    private final PolynomialSolver solver;
    private final SolveOptions options;
    private final Map<StartKey, Start> starts = new ConcurrentHashMap<>();

    public PolynomialDamping(PolynomialSolver solver, SolveOptions options) {
        this.solver = solver;
        this.options = options;
    }

    @Override
    public Optional<Damping> optimise(BargmannState control, DetectionPattern pattern, double limit)
            throws InterruptedException {
        if (control.isDisplaced()) {
            throw new IllegalArgumentException("with displacements the extremal equations are not the paper's");
        }
        ComplexMatrix b = control.matrix();
        if (pattern.detectors() > MOST_DETECTORS) {
            throw new InvalidInputException(
                    "the polynomial method takes up to " + MOST_DETECTORS + " detectors, but pattern " + pattern
                            + " has " + pattern.detectors() + "; leave the method out to use the default one");
        }
        PhysicalRegion region = new PhysicalRegion(b, pattern, limit);
        Outcome free = solve(new ExtremalSystem(pattern, false), new PhysicalRegion(b, pattern, 1), 1);
        List<Damping> allowed = new ArrayList<>(free.physical());
        allowed.removeIf(damping -> !region.contains(damping));
        boolean complete = free.complete();
        if (limit < 1 && (allowed.isEmpty() || !best(allowed).equals(best(free.physical())))) {
            Outcome limited = solve(new ExtremalSystem(pattern, true), region, limit);
            allowed.addAll(limited.physical());
            complete &= limited.complete();
        }
        boolean optimal = complete;
        return best(allowed).map(best -> new Damping(best.x(), best.logWeight(), optimal));
    }

    private static Optional<Damping> best(List<Damping> dampings) {
        return dampings.stream().max(Comparator.comparingDouble(Damping::logWeight));
    }

    private Outcome solve(ExtremalSystem system, PhysicalRegion region, double limit) throws InterruptedException {
        List<Complex> target = system.coefficients(region.balanced(), limit);
        List<Damping> physical = new ArrayList<>();
        boolean complete = false;
        for (int attempt = 0; attempt < ATTEMPTS && !complete; attempt++) {
            Start start = start(new StartKey(system, attempt));
            PhysicalRoots roots = new PhysicalRoots(region);
            roots.follow(solver, system.family(), start.instance(), target, options);
            physical.addAll(roots.dampings());
            complete = start.complete() && roots.accountsForEveryPath();
        }
        return new Outcome(physical, complete);
    }

    /** Two threads may both solve a start; they get the same one. */
    private Start start(StartKey key) throws InterruptedException {
        Start known = starts.get(key);
        if (known != null) {
            return known;
        }
        ExtremalSystem system = key.system();
        SplittableRandom random = new SplittableRandom(options.seed() * ATTEMPTS + key.attempt());
        SolvedInstance product = ProductStart.of(system.family(), system.atLimit(), random);
        List<Complex> parameters = system.randomCoefficients(random);
        SolveResult result = solver.track(system.family(), product, parameters, options);
        List<List<Complex>> roots = result.solutions().stream().map(Solution::x).toList();
        Start start = new Start(
                new SolvedInstance(parameters, roots),
                result.count(PathFate.REGULAR) == product.roots().size());
        if (result.count(PathFate.STOPPED) == 0) {
            starts.put(key, start);
        }
        return start;
    }
}
