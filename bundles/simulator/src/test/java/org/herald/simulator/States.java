package org.herald.simulator;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Setup;
import org.herald.exporter.DefaultHardwareExporter;

/** Gaussian states and targets for the tests. */
final class States {
    private States() {}

    static Setup setup(ComplexMatrix a) {
        return new DefaultHardwareExporter().decompose(a, MeshLayout.CLEMENTS);
    }

    static Setup twoModeSqueezed(double r) {
        return setup(ComplexMatrix.of(2, (row, column) -> Complex.of(row == column ? 0 : Math.tanh(r))));
    }

    /** A complex symmetric matrix whose strongest squeezer has this tanh r. */
    static ComplexMatrix random(int modes, double largest, SplittableRandom random) {
        ComplexMatrix raw =
                ComplexMatrix.of(modes, (row, column) -> amplitude(random).times(0.1 / modes));
        ComplexMatrix small =
                ComplexMatrix.of(modes, (row, column) -> raw.get(row, column).plus(raw.get(column, row)));
        double scale = largest / Math.tanh(setup(small).squeezers().get(0).r());
        return ComplexMatrix.of(modes, (row, column) -> small.get(row, column).times(scale));
    }

    static FockState randomTarget(int modes, int photons, double squeezing, SplittableRandom random) {
        Map<Occupation, Complex> terms = new HashMap<>();
        BruteForce.occupations(modes, photons).stream()
                .map(Occupation::new)
                .filter(occupation -> (photons - occupation.total()) % 2 == 0)
                .forEach(occupation -> terms.put(occupation, amplitude(random)));
        return new FockState(terms, squeezing);
    }

    static FockState fock(int photons, double squeezing) {
        return new FockState(Map.of(Occupation.of(photons), Complex.ONE), squeezing);
    }

    static DetectionPattern pattern(String counts) {
        return new DetectionPattern(
                Stream.of(counts.split(" ")).map(Integer::valueOf).toList());
    }

    private static Complex amplitude(SplittableRandom random) {
        return new Complex(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    static Setup displaced(Setup setup, double size, SplittableRandom random) {
        return setup.withDisplacements(Stream.generate(() -> amplitude(random).times(size))
                .limit(setup.modes())
                .toList());
    }

    /** With both parities; squeezed and displaced too if it has one mode. */
    static FockState anyTarget(int modes, int photons, SplittableRandom random) {
        Map<Occupation, Complex> terms = new HashMap<>();
        BruteForce.occupations(modes, photons).forEach(each -> terms.put(new Occupation(each), amplitude(random)));
        return modes > 1
                ? new FockState(terms, 0)
                : new FockState(
                        terms, random.nextDouble(-0.15, 0.15), amplitude(random).times(0.3));
    }
}
