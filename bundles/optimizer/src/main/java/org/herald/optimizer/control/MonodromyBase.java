package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;

/**
 * The loops that lead from known roots at the {@link CyclicBase} to others. The end of one gives up to 2n start roots, by
 * turns and conjugation. Thread-safe.
 *
 * <p>A loop leads out to random moments and back along another line. If only every g-th of those moments is nonzero, the
 * root there has g images, and each comes back to another root.
 */
public final class MonodromyBase {
    private final ControlSystem system;
    private final ControlFamily family;
    private final int order;
    private final List<Complex> moments;
    private final List<Integer> symmetries;

    MonodromyBase(ControlSystem system) {
        this.system = system;
        family = system.family();
        order = family.variableCount();
        moments = new CyclicBase(order).moments();
        // Loops with many images are the cheapest, but only those with g = 1 are sure to connect all roots.
        symmetries = IntStream.iterate(order - 1, g -> g > 0, g -> g - 1)
                .filter(g -> (order - 1) % g == 0)
                .boxed()
                .toList();
    }

    /** The numbers g of the kinds of loops. */
    public List<Integer> symmetries() {
        return symmetries;
    }

    public SolvedInstance instance(List<List<Complex>> roots) {
        return new SolvedInstance(moments, roots);
    }

    /**
     * Carries start roots to the target; the result reports the paths in the same order. None is repaired: those that fail
     * are the farthest roots', and would take longer than all the others together.
     */
    public SolveResult track(PolynomialSolver solver, Moments target, List<List<Complex>> roots, SolveOptions options)
            throws InterruptedException {
        return solver.track(family, instance(roots), target.parameters(family.degrees()), options.withRepairs(0));
    }

    /** The ends of random total-degree paths. They give the first roots, and reach clusters of far ones that loops seldom enter. */
    public List<RootOrbit> sample(PolynomialSolver solver, int paths, long seed, SolveOptions options)
            throws InterruptedException {
        List<Long> numbers = new SplittableRandom(seed)
                .longs(paths, 0, system.shape().bezoutNumber())
                .distinct()
                .boxed()
                .toList();
        return orbitsOf(simpleRoots(solver.solvePaths(family.at(moments), numbers, options)));
    }

    /**
     * Where a random loop takes a random root of each orbit. A path that does not end at a simple root gives nothing;
     * other loops reach the same roots.
     *
     * @param sources one root each of distinct orbits
     * @param symmetry one of the {@link #symmetries}
     */
    public List<RootOrbit> loop(
            PolynomialSolver solver, List<List<Complex>> sources, int symmetry, long seed, SolveOptions options)
            throws InterruptedException {
        SplittableRandom random = new SplittableRandom(seed);
        double[] phases = random.doubles(order + 1L, 0, 2 * Math.PI).toArray();
        // The lines back then lie evenly between the line out and its next image.
        double offset = Math.PI / (symmetry * order);
        List<List<Complex>> starts = sources.stream()
                .map(root -> image(root, random.nextInt(2 * order)))
                .toList();
        SolveResult out = solver.track(family, instance(starts), farMoments(symmetry, phases, 0), options);
        FingerprintSet taken = new FingerprintSet();
        List<List<Complex>> turned = simpleRoots(out).stream()
                .flatMap(root -> IntStream.range(0, symmetry)
                        .mapToObj(k -> CyclicBase.turned(root, offset + 2 * Math.PI * k / symmetry)))
                .filter(root -> system.fingerprint(root).filter(taken::add).isPresent())
                .toList();
        SolvedInstance back = new SolvedInstance(farMoments(symmetry, phases, offset), turned);
        return orbitsOf(simpleRoots(solver.track(family, back, moments, options)));
    }

    private List<Complex> farMoments(int symmetry, double[] phases, double turn) {
        return IntStream.rangeClosed(1, order)
                .mapToObj(degree -> degree % symmetry == 0
                        ? Complex.polar(StrictMath.pow(CyclicBase.SIZE, degree), phases[degree] + degree * turn)
                        : Complex.ZERO)
                .toList();
    }

    private static List<List<Complex>> simpleRoots(SolveResult result) {
        return result.paths().stream()
                .filter(path -> path.fate() == PathFate.REGULAR)
                .map(PathReport::end)
                .toList();
    }

    private List<RootOrbit> orbitsOf(List<List<Complex>> roots) {
        FingerprintSet taken = new FingerprintSet();
        List<RootOrbit> orbits = new ArrayList<>();
        for (List<Complex> root : roots) {
            Set<Complex> fingerprints = imagesByFingerprint(root).keySet();
            fingerprints.stream()
                    .min(FingerprintSet.ORDER)
                    .filter(taken::add)
                    .ifPresent(lowest -> orbits.add(new RootOrbit(root, lowest, fingerprints.size())));
        }
        return orbits;
    }

    /** The orbit's roots, always in the same order. */
    public List<List<Complex>> rootsOf(RootOrbit orbit) {
        return List.copyOf(imagesByFingerprint(orbit.root()).values());
    }

    private Map<Complex, List<Complex>> imagesByFingerprint(List<Complex> root) {
        FingerprintSet taken = new FingerprintSet();
        Map<Complex, List<Complex>> images = new LinkedHashMap<>();
        for (int number = 0; number < 2 * order; number++) {
            List<Complex> image = image(root, number);
            system.fingerprint(image).filter(taken::add).ifPresent(fingerprint -> images.put(fingerprint, image));
        }
        return images;
    }

    private List<Complex> image(List<Complex> root, int number) {
        return CyclicBase.turned(
                number < order ? root : root.stream().map(Complex::conjugate).toList(), 2 * Math.PI * number / order);
    }
}
