package org.herald.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.optics.Occupation;

/**
 * The Wigner function of a state's first mode, W(x, p) = (1/π) ∫ ρ(x − y, x + y) e^{2ipy} dy with ħ = 1. Going through
 * wave functions stays accurate at photon numbers where sums of Laguerre polynomials do not.
 */
final class Wigner {
    private static final double TAIL = 1e-3;
    private static final double RANGE_STEP = 0.05;
    private static final int SMALLEST_SIDE = 101;
    private static final int LARGEST_SIDE = 201;

    /** The first mode's unnormalised states, one for each basis state of the other modes. */
    private final Collection<Map<Integer, Complex>> branches;

    private final int highest;

    Wigner(Map<Occupation, Complex> amplitudes) {
        Map<List<Integer>, Map<Integer, Complex>> byOthers = new LinkedHashMap<>();
        amplitudes.forEach((key, amplitude) -> byOthers.computeIfAbsent(
                        key.photons().subList(1, key.modes()), others -> new TreeMap<>())
                .put(key.photons().get(0), amplitude));
        branches = byOthers.values();
        highest = amplitudes.keySet().stream()
                .mapToInt(key -> key.photons().get(0))
                .max()
                .orElse(0);
    }

    /** Points along each axis: enough for the fringes of a state that wide, and odd, so that one lies at the origin. */
    static int sideFor(double range) {
        return Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, (int) (4 * range * range))) | 1;
    }

    /** The half-width of a square that holds all but the tails of both quadratures. */
    double range() {
        for (double x = reach(); x > 0; x -= RANGE_STEP) {
            double[] hermite = hermiteFunctions(x);
            double position = branches.stream()
                    .mapToDouble(branch -> wave(branch, hermite, 0).absSquared())
                    .sum();
            double momentum = branches.stream()
                    .mapToDouble(branch -> wave(branch, hermite, -Math.PI / 2).absSquared())
                    .sum();
            if (Math.max(position, momentum) > TAIL) {
                return Math.ceil(2 * x) / 2;
            }
        }
        return reach();
    }

    /** W on a square grid from −range to range, row by row in rising p. */
    double[] grid(double range, int side) {
        double cell = 2 * range / (side - 1);
        // The sum over y is exact once its step resolves the highest momentum of the state and of the grid together.
        int stride = (int) Math.ceil(cell * (reach() + range) / Math.PI);
        double step = cell / stride;
        int half = (int) Math.ceil(Math.max(reach(), range) / step) + 1;
        Complex[][] correlations = correlations(side, stride, step, half);
        double[] values = new double[side * side];
        for (int row = 0; row < side; row++) {
            double p = (row - side / 2) * cell;
            Complex[] turns = IntStream.rangeClosed(0, half)
                    .mapToObj(k -> Complex.polar(k == 0 ? 1 : 2, 2 * p * k * step))
                    .toArray(Complex[]::new);
            for (int column = 0; column < side; column++) {
                double sum = 0;
                for (int k = 0; k < correlations[column].length; k++) {
                    sum += correlations[column][k].re() * turns[k].re() - correlations[column][k].im() * turns[k].im();
                }
                values[row * side + column] = sum * step / Math.PI;
            }
        }
        return values;
    }

    /** ρ(x − y, x + y) for each column's x and for y = 0, step, 2 step, … on a lattice of 2 half + 1 points. */
    private Complex[][] correlations(int side, int stride, double step, int half) {
        List<double[]> hermite = IntStream.rangeClosed(-half, half)
                .mapToObj(k -> hermiteFunctions(k * step))
                .toList();
        Complex[][] correlations = new Complex[side][];
        for (int column = 0; column < side; column++) {
            correlations[column] = new Complex[half - Math.abs(column - side / 2) * stride + 1];
            Arrays.fill(correlations[column], Complex.ZERO);
        }
        for (Map<Integer, Complex> branch : branches) {
            Complex[] wave = hermite.stream()
                    .map(functions -> wave(branch, functions, 0))
                    .toArray(Complex[]::new);
            for (int column = 0; column < side; column++) {
                int centre = half + (column - side / 2) * stride;
                for (int k = 0; k < correlations[column].length; k++) {
                    correlations[column][k] =
                            correlations[column][k].plus(wave[centre - k].times(wave[centre + k].conjugate()));
                }
            }
        }
        return correlations;
    }

    /** Beyond the highest Fock state's turning point, by enough for its tail. */
    private double reach() {
        return Math.sqrt(2 * highest + 1) + 4;
    }

    /** @param angle turns phase space: 0 for the position's wave function, and −π/2 for the momentum's */
    private static Complex wave(Map<Integer, Complex> branch, double[] hermite, double angle) {
        Complex sum = Complex.ZERO;
        for (Map.Entry<Integer, Complex> term : branch.entrySet()) {
            sum = sum.plus(term.getValue().times(Complex.polar(hermite[term.getKey()], angle * term.getKey())));
        }
        return sum;
    }

    private double[] hermiteFunctions(double x) {
        double[] values = new double[highest + 1];
        values[0] = Math.exp(-x * x / 2) / Math.pow(Math.PI, 0.25);
        for (int n = 1; n <= highest; n++) {
            values[n] = Math.sqrt(2.0 / n) * x * values[n - 1] - (n > 1 ? Math.sqrt((n - 1.0) / n) * values[n - 2] : 0);
        }
        return values;
    }
}
