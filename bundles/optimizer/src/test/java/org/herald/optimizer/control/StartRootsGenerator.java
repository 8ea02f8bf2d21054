package org.herald.optimizer.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.herald.solver.HomotopySolver;

/**
 * Writes the start roots that ship with the optimizer; docs/method.md has the command. StartRootsTest checks them
 * against root counts from computer algebra.
 */
public final class StartRootsGenerator {
    private static final int MOST_PHOTONS = 13;
    private static final int MOST_DISPLACED_PHOTONS = 9;
    private static final int DRAWS = 4;

    private StartRootsGenerator() {}

    /** Takes the folder to write to, and writes the files that are not there. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (boolean displaced : List.of(false, true)) {
            for (ControlSystem system : shippedSystems(displaced)) {
                Path file = Path.of(arguments[0], StartRoots.resourceName(system.pattern(), displaced));
                if (!Files.exists(file)) {
                    SolvedInstance generic = tamest(system);
                    SolvedInstance all =
                            displaced || system.shape().hasFreeDirections() ? generic : atBase(system, generic);
                    Files.createDirectories(file.getParent());
                    Files.write(file, new StartRoots(withoutMirrorImages(system, all)).encode());
                    System.out.println(file + ": " + all.roots().size() + " roots");
                }
            }
        }
    }

    /** The patterns that are ever tracked from start roots. */
    static List<ControlSystem> shippedSystems(boolean displaced) {
        int most = displaced ? MOST_DISPLACED_PHOTONS : MOST_PHOTONS;
        List<ControlSystem> systems = new ArrayList<>();
        for (int first = 1; first <= most; first++) {
            for (int second = 0; second <= first; second++) {
                for (int third = displaced ? 0 : 1; third <= second && first + second + third <= most; third++) {
                    int[] counts = IntStream.of(first, second, third)
                            .filter(count -> count > 0)
                            .toArray();
                    systems.add(ControlSystems.fromScratch().of(DetectionPattern.of(counts), displaced));
                }
            }
        }
        systems.removeIf(system -> system.pattern().photons() == 1
                || (system.shape().hasFreeDirections() && !system.shape().isOverDetermined()));
        return systems;
    }

    /** Where a detector counts 2, many paths get no verdict, and monodromy has to find the rest of the exact count. */
    private static OptionalInt knownCount(ControlSystem system) {
        return system.variables().isDisplaced()
                ? OptionalInt.of(DisplacedRootCounts.of(system.pattern()))
                : OptionalInt.empty();
    }

    /** Of a few random instances, the one with the most roots and then the smallest, whose paths start out shortest. */
    private static SolvedInstance tamest(ControlSystem system) throws InterruptedException {
        PolynomialSolver solver = new HomotopySolver();
        SplittableRandom random = new SplittableRandom(1);
        List<SolvedInstance> instances = new ArrayList<>();
        for (int draw = 0; draw < (system.hasFewPaths() ? DRAWS : 1); draw++) {
            List<Complex> parameters = Stream.generate(() -> Complex.polar(1, random.nextDouble(2 * Math.PI)))
                    .limit(system.shape().rank())
                    .toList();
            SolveResult result = system.hasFewPaths()
                    ? solver.solve(system.family().at(parameters), SolveOptions.DEFAULT)
                    : new WeightedProductHomotopy(system, draw).solve(solver, parameters);
            System.out.println(system.pattern() + ": "
                    + result.paths().stream().collect(Collectors.groupingBy(PathReport::fate, Collectors.counting())));
            SolvedInstance found = new SolvedInstance(
                    parameters, result.solutions().stream().map(Solution::x).toList());
            boolean all = found.roots().size() == system.shape().bezoutNumber()
                    || (system.variables().isDisplaced() && result.isComplete());
            instances.add(
                    all ? found : solver.complete(system.family(), found, knownCount(system), SolveOptions.DEFAULT));
        }
        return Collections.min(
                instances,
                Comparator.comparingInt(
                                (SolvedInstance instance) -> -instance.roots().size())
                        .thenComparingDouble(instance -> instance.roots().stream()
                                .flatMap(List::stream)
                                .mapToDouble(Complex::abs)
                                .max()
                                .orElseThrow()));
    }

    /** Paths to a target are shortest from the base, which serves if it keeps every root simple. */
    private static SolvedInstance atBase(ControlSystem system, SolvedInstance generic) throws InterruptedException {
        List<Complex> base = new CyclicBase(system.shape().rank()).moments();
        SolveResult result = new HomotopySolver().track(system.family(), generic, base, SolveOptions.DEFAULT);
        if (result.count(PathFate.REGULAR) < generic.roots().size()) {
            throw new IllegalStateException(system.pattern() + " has fewer simple roots at the base");
        }
        return new SolvedInstance(
                base, result.solutions().stream().map(Solution::x).toList());
    }

    private static SolvedInstance withoutMirrorImages(ControlSystem plain, SolvedInstance all) {
        ControlSystem system = new ControlSystem(
                plain.pattern(),
                plain.variables().isDisplaced(),
                pattern -> Optional.of(new StartRoots(all)),
                ControlSystem::quickestStart);
        List<Complex> prints = new ArrayList<>();
        List<List<Complex>> kept = new ArrayList<>();
        for (List<Complex> root : all.roots()) {
            Complex print = system.fingerprint(root).orElseThrow();
            if (prints.stream().noneMatch(other -> other.minus(print).abs() < RootFingerprint.TOLERANCE)) {
                prints.add(print);
                kept.add(root);
            }
        }
        return new SolvedInstance(all.parameters(), kept);
    }
}
