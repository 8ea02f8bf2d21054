package org.herald.exporter.guard;

import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.CellPhases;
import org.herald.api.hardware.ChipState;
import org.herald.linalg.ComplexArrays;
import org.herald.linalg.Vectors;

/** How far apart the Gaussian states of two chips are, for setpoints whose pattern and target are not known. */
public final class StateDistance {
    private StateDistance() {}

    /**
     * The states' infidelity, or the squared relative distance of their matrices A if that is larger. Weakly squeezed
     * states all lie close to the vacuum, and only the latter tells them apart, as heralding does.
     */
    public static double between(ChipState exact, ChipState rounded) {
        ComplexMatrix a = matrixOf(exact);
        ComplexMatrix b = matrixOf(rounded);
        return Math.min(
                1, (a.equals(b) ? 0 : between(a, b)) + displaced(a, exact.displacements(), rounded.displacements()));
    }

    /** The same for the displacements. An error δ leaves the state of A a fidelity of exp(−b† G b), with b = δ − A δ*. */
    private static double displaced(ComplexMatrix a, List<Complex> exact, List<Complex> rounded) {
        if (exact.equals(rounded) || exact.size() != rounded.size()) {
            return exact.equals(rounded) ? 0 : 1;
        }
        int modes = a.size();
        ComplexMatrix error = ComplexMatrix.of(
                modes, (row, column) -> column == 0 ? rounded.get(row).minus(exact.get(row)) : Complex.ZERO);
        double[] b = new double[2 * modes * modes];
        Vectors.addScaled(error.interleaved(), -1, a.times(error.conjugate()).interleaved(), b);
        double[] g = new double[b.length];
        ComplexArrays.identityPlusGram(modes, -1, a.interleaved(), g);
        if (Double.isNaN(ComplexArrays.invertPositiveDefinite(modes, g))) {
            return 1;
        }
        double[] product = new double[b.length];
        ComplexArrays.multiply(modes, g, b, product);
        double relative = Vectors.norm(error.interleaved()) / Vectors.norm(Complex.interleave(exact));
        return Math.max(-Math.expm1(-Vectors.dot(b, product)), relative * relative);
    }

    private static double between(ComplexMatrix a, ComplexMatrix b) {
        double[] difference = new double[2 * a.size() * a.size()];
        Vectors.addScaled(a.interleaved(), -1, b.interleaved(), difference);
        double relative = Vectors.norm(difference) / Vectors.norm(a.interleaved());
        double infidelity = -Math.expm1((logOverlap(a, a) + logOverlap(b, b)) / 2 - logOverlap(a, b));
        return Math.max(infidelity, relative * relative);
    }

    /** ln |det(I − A B†)| for a symmetric B. */
    private static double logOverlap(ComplexMatrix a, ComplexMatrix b) {
        ComplexMatrix product = a.times(b.conjugate());
        ComplexMatrix m = ComplexMatrix.of(
                a.size(), (row, column) -> Complex.of(row == column ? 1 : 0).minus(product.get(row, column)));
        double[] gram = m.times(m.transpose().conjugate()).interleaved();
        return ComplexArrays.invertPositiveDefinite(a.size(), gram) / 2;
    }

    /** A = V Vᵀ, where column j of V is what the chip makes of √tanh r_j at input j. */
    private static ComplexMatrix matrixOf(ChipState chip) {
        int modes = chip.modes();
        Complex[][] v = new Complex[modes][modes];
        for (int mode = 0; mode < modes; mode++) {
            Arrays.fill(v[mode], Complex.ZERO);
            v[mode][mode] = Complex.polar(
                    Math.sqrt(Math.tanh(chip.squeezers().get(mode).r())),
                    chip.inputPhases().get(mode));
        }
        for (CellPhases cell : chip.cells()) {
            double half = cell.internal() / 2;
            Complex sin = Complex.polar(1, half + Math.PI / 2).times(Math.sin(half));
            Complex cos = Complex.polar(1, half + Math.PI / 2).times(Math.cos(half));
            Complex external = Complex.polar(1, cell.external());
            for (int input = 0; input < modes; input++) {
                Complex upper = v[cell.mode()][input].times(external);
                Complex lower = v[cell.mode() + 1][input];
                v[cell.mode()][input] = upper.times(sin).plus(lower.times(cos));
                v[cell.mode() + 1][input] = upper.times(cos).minus(lower.times(sin));
            }
        }
        ComplexMatrix whole = ComplexMatrix.of(
                modes,
                (row, column) -> v[row][column].times(
                        Complex.polar(1, chip.outputPhases().get(row))));
        return whole.times(whole.transpose());
    }
}
