package org.herald.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;

/**
 * Which of a set-up's phases something can see. A phase is hidden if moving it only turns the detectors' modes, which
 * no counter notices.
 *
 * @param elements whether each mesh element's φ matters
 * @param outputs whether each output phase does
 */
record VisiblePhases(List<Boolean> elements, List<Boolean> outputs) {
    /** Each phase takes a replay of the whole mesh. In a wider one, only the plain cases are hidden. */
    private static final int MOST_MODES = 16;

    private static final double TOLERANCE = 1e-9;

    static VisiblePhases of(Setup setup, int signals, Function<Setup, ComplexMatrix> stateOf) {
        List<MeshElement> cells = new ArrayList<>(setup.mesh().elements());
        List<Double> phases = new ArrayList<>(setup.mesh().outputPhases());
        List<Complex> means =
                setup.isDisplaced() ? setup.displacements() : Collections.nCopies(setup.modes(), Complex.ZERO);
        if (setup.modes() > MOST_MODES) {
            return new VisiblePhases(
                    Collections.nCopies(cells.size(), true),
                    IntStream.range(0, setup.modes())
                            .mapToObj(mode -> mode < signals || !means.get(mode).isZero())
                            .toList());
        }
        ComplexMatrix a = stateOf.apply(setup);
        BooleanSupplier seen = () -> !differsByDetectorPhases(
                a,
                stateOf.apply(new Setup(
                        setup.squeezers(),
                        setup.unitary(),
                        new Mesh(setup.mesh().layout(), cells, phases))),
                means,
                signals);
        return new VisiblePhases(
                tryEach(cells, cell -> new MeshElement(cell.mode(), cell.theta(), moved(cell.phi())), seen),
                tryEach(phases, VisiblePhases::moved, seen));
    }

    /** A hidden phase stays moved, so that all the hidden ones are free together. */
    private static <T> List<Boolean> tryEach(List<T> settings, UnaryOperator<T> move, BooleanSupplier seen) {
        List<Boolean> visible = new ArrayList<>();
        for (int at = 0; at < settings.size(); at++) {
            T before = settings.set(at, move.apply(settings.get(at)));
            visible.add(seen.getAsBoolean());
            if (visible.get(at)) {
                settings.set(at, before);
            }
        }
        return visible;
    }

    /** By one radian, which is no symmetry of any state. */
    private static double moved(double phase) {
        return (phase + 1) % (2 * Math.PI);
    }

    /** Whether the second state is the first with phase shifts on the detectors' modes that are not displaced. */
    private static boolean differsByDetectorPhases(ComplexMatrix a, ComplexMatrix b, List<Complex> means, int signals) {
        double[] turns = new double[a.size()];
        Arrays.setAll(turns, mode -> mode < signals || means.get(mode).abs() > TOLERANCE ? 0 : Double.NaN);
        while (Arrays.stream(turns).anyMatch(Double::isNaN)) {
            fixNextTurn(a, b, turns);
        }
        return ComplexMatrix.of(
                                a.size(),
                                (row, column) -> a.get(row, column).times(Complex.polar(1, turns[row] + turns[column])))
                        .maxDistance(b)
                <= TOLERANCE * a.maxAbs();
    }

    /** The strongest coupling to a mode whose turn is known gives the next one. Failing that, a mode's own squeezing does. */
    private static void fixNextTurn(ComplexMatrix a, ComplexMatrix b, double[] turns) {
        int next = IntStream.range(0, turns.length)
                .filter(mode -> Double.isNaN(turns[mode]))
                .findFirst()
                .orElseThrow();
        double turn = (b.get(next, next).arg() - a.get(next, next).arg()) / 2;
        double strongest = TOLERANCE * a.maxAbs();
        for (int mode = 0; mode < turns.length; mode++) {
            for (int known = 0; known < turns.length && Double.isNaN(turns[mode]); known++) {
                if (!Double.isNaN(turns[known]) && a.get(mode, known).abs() > strongest) {
                    strongest = a.get(mode, known).abs();
                    next = mode;
                    turn = b.get(mode, known).arg() - a.get(mode, known).arg() - turns[known];
                }
            }
        }
        turns[next] = turn;
    }
}
