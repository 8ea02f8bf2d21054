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
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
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
    private static final int DRAWS = 4;

    private StartRootsGenerator() {}

    /** Takes the folder to write to. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (ControlSystem system : shippedSystems()) {
            StartRoots roots = new StartRoots(withoutMirrorImages(system, tamest(system)));
            Files.write(Path.of(arguments[0], StartRoots.resourceName(system.pattern())), roots.encode());
            System.out.println(
                    system.pattern() + ": " + roots.instance().roots().size() + " paths");
        }
    }

    /** The three-detector patterns that are ever tracked. */
    static List<ControlSystem> shippedSystems() {
        List<ControlSystem> systems = new ArrayList<>();
        for (int first = 1; first <= MOST_PHOTONS; first++) {
            for (int second = 1; second <= first; second++) {
                for (int third = 1; third <= second && first + second + third <= MOST_PHOTONS; third++) {
                    systems.add(ControlSystems.fromScratch().of(DetectionPattern.of(first, second, third)));
                }
            }
        }
        systems.removeIf(
                system -> system.shape().hasFreeDirections() && !system.shape().isOverDetermined());
        return systems;
    }

    /** Of a few random instances, the one with the most roots and then the smallest, whose paths start out shortest. */
    private static SolvedInstance tamest(ControlSystem system) throws InterruptedException {
        PolynomialSolver solver = new HomotopySolver();
        SplittableRandom random = new SplittableRandom(1);
        List<SolvedInstance> instances = new ArrayList<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            List<Complex> parameters = Stream.generate(() -> Complex.polar(1, random.nextDouble(2 * Math.PI)))
                    .limit(system.shape().rank())
                    .toList();
            SolveResult result = solver.solve(system.family().at(parameters), SolveOptions.DEFAULT);
            SolvedInstance found = new SolvedInstance(
                    parameters, result.solutions().stream().map(Solution::x).toList());
            boolean all = found.roots().size() == system.shape().bezoutNumber();
            instances.add(
                    all ? found : solver.complete(system.family(), found, OptionalInt.empty(), SolveOptions.DEFAULT));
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

    private static SolvedInstance withoutMirrorImages(ControlSystem plain, SolvedInstance all) {
        ControlSystem system = new ControlSystem(plain.pattern(), pattern -> Optional.of(new StartRoots(all)));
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
