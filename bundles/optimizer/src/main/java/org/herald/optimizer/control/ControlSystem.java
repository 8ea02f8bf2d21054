package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.optimizer.state.CoreAmplitudes;
import org.jspecify.annotations.Nullable;

/**
 * A pattern's square system of control equations, and the numbered paths that lead to all its roots. Except from a
 * plain total-degree start, one path stands for all mirror images of a root. Thread-safe.
 */
public final class ControlSystem {
    /** Shares no factor with a Bézout number, so that consecutive numbers visit all paths, and evenly from the start. */
    private static final long PATH_STRIDE = 2_242_727;

    /** The most paths that are tracked unasked without start roots, and the most that are solved in one piece. */
    private static final long FEW_PATHS = 720;

    /** Where the paths begin. */
    public enum Start {
        /** At {@link StartRoots} that ship. */
        SHIPPED,
        TOTAL_DEGREE,
        /** At the roots of a {@link SymmetricStart}, from which they take a {@link CyclicRoute}. */
        POWER_SUMS,
        /** At roots that the caller collects at a {@link MonodromyBase}. */
        MONODROMY
    }

    private final DetectionPattern pattern;
    private final ControlVariables variables;
    private final CoreAmplitudes core;
    private final ControlShape shape;
    private final @Nullable StartRoots starts;
    private final Start start;
    private final List<int[]> mirrorings;
    private final RootFingerprint fingerprint;
    private @Nullable ControlFamily family;
    private @Nullable CyclicRoute route;
    private @Nullable ControlSystem plain;
    private volatile OptionalLong genericCount = OptionalLong.empty();

    /**
     * @param shipped the start roots of a pattern whose counts do not rise
     * @param large the start of a pattern without those, if it has a choice
     */
    ControlSystem(
            DetectionPattern pattern,
            boolean displaced,
            Function<DetectionPattern, Optional<StartRoots>> shipped,
            Function<DetectionPattern, Start> large) {
        this.pattern = pattern;
        this.variables = new ControlVariables(pattern, displaced);
        this.core = CoreAmplitudes.of(1, pattern, displaced);
        this.shape = ControlShape.of(core, variables);
        DetectionPattern sorted = new DetectionPattern(
                pattern.counts().stream().sorted(Comparator.reverseOrder()).toList());
        Optional<StartRoots> known = shipped.apply(sorted);
        // Checkpoints number the paths of an unsorted pattern without displacements as a total-degree homotopy's.
        this.starts = sorted.equals(pattern)
                ? known.orElse(null)
                : known.filter(roots -> displaced && !shape.hasFreeDirections())
                        .map(roots -> reordered(roots, sorted))
                        .orElse(null);
        known.ifPresent(roots -> genericCount = OptionalLong.of((long)
                        roots.instance().roots().size()
                * (shape.hasFreeDirections() ? 1 : variables.mirrorings().size())));
        boolean hasChoice = shape.bezoutNumber() >= FEW_PATHS && shape.hasSuccessiveDegrees(variables);
        this.start = starts != null ? Start.SHIPPED : hasChoice ? large.apply(pattern) : Start.TOTAL_DEGREE;
        // A generic subspace has no mirror symmetry.
        this.mirrorings = start == Start.TOTAL_DEGREE || shape.hasFreeDirections()
                ? variables.mirrorings().subList(0, 1)
                : variables.mirrorings();
        this.fingerprint = new RootFingerprint(shape.rank());
    }

    /** Where two detectors count 2, six in seven first legs would diverge, and monodromy has most roots far sooner. */
    static Start quickestStart(DetectionPattern pattern) {
        return Collections.frequency(pattern.counts(), 2) >= 2 ? Start.MONODROMY : Start.POWER_SUMS;
    }

    private ControlSystem(ControlSystem usual) {
        this.pattern = usual.pattern;
        this.variables = usual.variables;
        this.core = usual.core;
        this.shape = usual.shape;
        this.fingerprint = usual.fingerprint;
        this.starts = null;
        this.start = Start.TOTAL_DEGREE;
        this.mirrorings = usual.mirrorings.subList(0, 1);
    }

    public Start start() {
        return start;
    }

    /** The system as checkpoints and tasks of format 1 number its paths. */
    public synchronized ControlSystem inFormatOne() {
        if (plain == null) {
            plain = start == Start.POWER_SUMS || start == Start.MONODROMY ? new ControlSystem(this) : this;
        }
        return plain;
    }

    public MonodromyBase monodromyBase() {
        return new MonodromyBase(this);
    }

    private synchronized CyclicRoute route() {
        if (route == null) {
            route = new CyclicRoute(this);
        }
        return route;
    }

    private StartRoots reordered(StartRoots roots, DetectionPattern sorted) {
        List<Integer> ranked = IntStream.range(0, pattern.detectors())
                .boxed()
                .sorted(Comparator.comparing(pattern::count).reversed())
                .toList();
        int[] order =
                IntStream.range(0, pattern.detectors()).map(ranked::indexOf).toArray();
        ControlVariables theirs = new ControlVariables(sorted, variables.isDisplaced());
        return new StartRoots(new SolvedInstance(
                roots.instance().parameters(),
                roots.instance().roots().stream()
                        .map(root -> variables.takenFrom(theirs, root, order))
                        .toList()));
    }

    public DetectionPattern pattern() {
        return pattern;
    }

    public ControlVariables variables() {
        return variables;
    }

    /** The pattern's amplitudes, for one thread's use. */
    public CoreAmplitudes newCore() {
        return core.copy();
    }

    public ControlShape shape() {
        return shape;
    }

    /** The independent equations, on a subspace of as many dimensions. */
    public synchronized ControlFamily family() {
        if (family == null) {
            family = family(shape.independent(), shape.rank());
        }
        return family;
    }

    ControlFamily family(List<Integer> degrees, int dimensions) {
        return new ControlFamily(pattern, variables, degrees, dimensions);
    }

    /** For a start by monodromy, a bound. */
    public long pathCount() {
        return starts == null
                ? shape.bezoutNumber() / mirrorings.size()
                : starts.instance().roots().size();
    }

    /** The paths with their mirror images: the most roots that a target can have. */
    public long rootBound() {
        return pathCount() * mirrorings.size();
    }

    /** The reorderings of the detectors under which one path's root gives further roots, the identity first. */
    public List<int[]> mirrorings() {
        return mirrorings;
    }

    /** Whether a control that reaches a target is one of a continuous family. */
    public boolean hasSpareParameters() {
        return shape.hasFreeDirections() || variables.hasSilentEntries();
    }

    /** Even for a generic target. */
    public boolean pathsMayDiverge() {
        return start == Start.TOTAL_DEGREE || start == Start.POWER_SUMS;
    }

    public boolean hasFewPaths() {
        return pathCount() <= FEW_PATHS;
    }

    /** Whether tracking every path takes seconds at most. */
    public boolean isQuick() {
        return starts != null || hasFewPaths();
    }

    /**
     * The number of roots of a generic target. No target has more isolated ones, and one that has as many simple roots has no
     * other solution. Without start roots, a random target is solved to count them.
     *
     * @return empty if there are too many paths for that, or if one of them failed
     */
    public OptionalLong genericRootCount(PolynomialSolver solver, SolveOptions options) throws InterruptedException {
        for (int attempt = 0; attempt < 2 && genericCount.isEmpty() && hasFewPaths(); attempt++) {
            List<Complex> parameters = Moments.generic(Collections.nCopies(shape.rank(), Complex.ONE), attempt);
            SolveResult result = solver.solve(
                    family().at(parameters), options.withSeed(attempt).withCaution(attempt));
            if (result.count(PathFate.REGULAR) + result.count(PathFate.DIVERGED)
                    == result.paths().size()) {
                genericCount = OptionalLong.of(result.count(PathFate.REGULAR));
            }
        }
        return genericCount;
    }

    /** Whether a generic target has as many roots as Bézout allows; then no target has a curve of them, or loses any. */
    boolean isProper() {
        return genericCount.equals(OptionalLong.of(shape.bezoutNumber()));
    }

    /** Tracks the paths with these numbers; the result reports them in the same order. Not for a start by monodromy. */
    public SolveResult track(PolynomialSolver solver, Moments moments, List<Long> paths, SolveOptions options)
            throws InterruptedException {
        List<Complex> parameters = moments.parameters(shape.independent());
        if (start == Start.POWER_SUMS) {
            return route().track(solver, parameters, paths, options);
        }
        if (starts == null) {
            List<Long> spread =
                    paths.stream().map(path -> spread(path, pathCount())).toList();
            return solver.solvePaths(family().at(parameters), spread, options);
        }
        SolvedInstance all = starts.instance();
        List<List<Complex>> roots =
                paths.stream().map(path -> all.roots().get(path.intValue())).toList();
        return solver.track(family(), new SolvedInstance(all.parameters(), roots), parameters, options);
    }

    static long spread(long path, long count) {
        return path * PATH_STRIDE % count;
    }

    /** The start roots with their mirror images, if they ship. */
    Optional<SolvedInstance> fullStart() {
        return Optional.ofNullable(starts)
                .map(StartRoots::instance)
                .map(instance -> new SolvedInstance(
                        instance.parameters(),
                        instance.roots().stream()
                                .flatMap(root -> images(root).stream())
                                .toList()));
    }

    List<List<Complex>> images(List<Complex> root) {
        List<List<Complex>> images = new ArrayList<>(List.of(root));
        for (int[] order : mirrorings.subList(1, mirrorings.size())) {
            images.add(variables.takenFrom(variables, root, order));
        }
        return images;
    }

    /**
     * A number in the unit disc that a root shares with its mirror images and, in practice, with no other root.
     *
     * @return empty if the root is its own mirror image, which no simple root at the end of one path can be
     */
    public Optional<Complex> fingerprint(List<Complex> root) {
        return fingerprint.of(images(root));
    }

    /** @param error a bound on each coordinate's distance from the true root, over the coordinate's size if that is above 1 */
    boolean isFingerprintSure(List<Complex> root, double error) {
        return fingerprint.isSure(images(root), error);
    }
}
