package org.herald.simulator;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.Occupation;
import org.herald.api.simulation.PhaseSpace;

/**
 * One mode's density matrix, and its Wigner function W(x, p) = (1/π) ∫ ρ(x − y, x + y) e^{2ipy} dy with ħ = 1. Going
 * through wave functions stays accurate at photon numbers where sums of Laguerre polynomials do not.
 */
final class TruncatedState implements PhaseSpace {
    /** W errs by about the root of the weight that is left out. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-8;

    private static final int FIRST_CUTOFF = 16;
    private static final double TAIL = 1e-3;
    private static final double RANGE_STEP = 0.05;
    private static final int LARGEST_SIDE = 2_001;

    /** |W| has kinks, so its integral needs a much finer grid than W's. */
    private static final int NEGATIVITY_SIDE = 501;

    private final int size;
    private final double[] parts;

    TruncatedState(ComplexMatrix density) {
        size = density.size();
        parts = density.interleaved();
    }

    /** Raises the cutoff until next to nothing lies beyond it, or the matrix is refused as too large. */
    static TruncatedState of(IntFunction<ComplexMatrix> upTo) {
        int cutoff = FIRST_CUTOFF;
        TruncatedState state = new TruncatedState(upTo.apply(cutoff));
        while (!state.isWhole() && cutoff < Limits.TARGET_PHOTONS) {
            cutoff = Math.min(cutoff + cutoff / 2, Limits.TARGET_PHOTONS);
            try {
                state = new TruncatedState(upTo.apply(cutoff));
            } catch (InvalidInputException tooLarge) {
                break;
            }
        }
        return state;
    }

    /** Mode 0 of a pure state, up to a number of photons that none of the amplitudes exceeds. */
    static ComplexMatrix reduced(Map<Occupation, Complex> amplitudes, int maxPhotons) {
        Map<List<Integer>, Map<Integer, Complex>> byOthers = new LinkedHashMap<>();
        amplitudes.forEach((key, amplitude) -> byOthers.computeIfAbsent(
                        key.photons().subList(1, key.modes()), others -> new TreeMap<>())
                .put(key.photons().get(0), amplitude));
        int size = maxPhotons + 1;
        double[] parts = new double[2 * size * size];
        for (Map<Integer, Complex> branch : byOthers.values()) {
            branch.forEach((row, ket) -> branch.forEach((column, bra) -> {
                Complex entry = ket.times(bra.conjugate());
                parts[2 * (row * size + column)] += entry.re();
                parts[2 * (row * size + column) + 1] += entry.im();
            }));
        }
        return ComplexMatrix.fromInterleaved(size, parts);
    }

    boolean isWhole() {
        return weight() >= 1 - NEGLIGIBLE_WEIGHT;
    }

    @Override
    public double weight() {
        return IntStream.range(0, size)
                .mapToDouble(n -> parts[2 * n * (size + 1)])
                .sum();
    }

    @Override
    public double range() {
        int half = (int) (reach() / RANGE_STEP);
        double[] position = marginal(0, half * RANGE_STEP, 2 * half + 1);
        double[] momentum = marginal(Math.PI / 2, half * RANGE_STEP, 2 * half + 1);
        return IntStream.rangeClosed(0, 2 * half)
                .filter(at -> Math.max(position[at], momentum[at]) > TAIL)
                .mapToDouble(at -> Math.ceil(2 * Math.abs(at - half) * RANGE_STEP) / 2)
                .max()
                .orElse(reach());
    }

    @Override
    public double[] marginal(double theta, double range, int points) {
        requireGrid(range, points);
        double[] turned = new double[size * size];
        Complex[] turns = IntStream.range(0, 2 * size)
                .mapToObj(k -> Complex.polar(1, theta * (size - k)))
                .toArray(Complex[]::new);
        for (int at = 0; at < turned.length; at++) {
            Complex turn = turns[size + at / size - at % size];
            turned[at] = parts[2 * at] * turn.re() - parts[2 * at + 1] * turn.im();
        }
        double[] values = new double[points];
        for (int point = 0; point < points; point++) {
            double[] hermite = hermiteFunctions(range * (2.0 * point / (points - 1) - 1));
            for (int row = 0; row < size; row++) {
                double sum = 0;
                for (int column = 0; column < size; column++) {
                    sum += turned[row * size + column] * hermite[column];
                }
                values[point] += hermite[row] * sum;
            }
        }
        return values;
    }

    @Override
    public double[] wigner(double range, int side) {
        requireGrid(range, side);
        double cell = 2 * range / (side - 1);
        // The sum over y is exact once its step resolves the highest momentum of the state and of the grid together.
        int stride = (int) Math.ceil(cell * (reach() + range) / Math.PI);
        double step = cell / stride;
        int half = (int) Math.ceil(Math.max(reach(), range) / step) + 1;
        Limits.require("the number of steps across the state", half, 10L * LARGEST_SIDE);
        int skip = Math.max(1, (int) (Math.PI / (reach() + range) / step));
        double[][] correlations = correlations(side, stride, skip, step, half);
        double[] values = new double[side * side];
        double[] turns = new double[2 * (half / skip) + 2];
        for (int row = 0; row < side; row++) {
            double p = (row - side / 2) * cell;
            for (int k = 0; k <= half / skip; k++) {
                turns[2 * k] = k == 0 ? 1 : 2 * Math.cos(2 * p * k * skip * step);
                turns[2 * k + 1] = -2 * Math.sin(2 * p * k * skip * step);
            }
            for (int column = 0; column < side; column++) {
                double sum = 0;
                for (int k = 0; k < correlations[column].length; k++) {
                    sum += correlations[column][k] * turns[k];
                }
                values[row * side + column] = sum * skip * step / Math.PI;
            }
        }
        return values;
    }

    private static void requireGrid(double range, int points) {
        if (!(range > 0 && range < 1_000) || points < 3 || points > LARGEST_SIDE || points % 2 == 0) {
            throw new InvalidInputException(
                    "a grid needs a range between 0 and 1000, and an odd number of points from 3 to " + LARGEST_SIDE
                            + "; got " + range + " and " + points);
        }
    }

    /** ρ(x − y, x + y) for each column's x and every skip-th y, on a lattice of 2 half + 1 points. */
    private double[][] correlations(int side, int stride, int skip, double step, int half) {
        double[][] hermite = new double[2 * half + 1][];
        double[][] kets = new double[hermite.length][2 * size];
        for (int point = 0; point < hermite.length; point++) {
            hermite[point] = hermiteFunctions((point - half) * step);
            for (int row = 0; row < size; row++) {
                for (int k = 0; k < 2 * size; k++) {
                    kets[point][k] += hermite[point][row] * parts[2 * row * size + k];
                }
            }
        }
        double[][] correlations = new double[side][];
        for (int column = 0; column < side; column++) {
            int centre = half + (column - side / 2) * stride;
            correlations[column] = new double[2 * ((half - Math.abs(centre - half)) / skip + 1)];
            for (int k = 0; 2 * k < correlations[column].length; k++) {
                double[] ket = kets[centre - k * skip];
                double[] bra = hermite[centre + k * skip];
                for (int n = 0; n < size; n++) {
                    correlations[column][2 * k] += ket[2 * n] * bra[n];
                    correlations[column][2 * k + 1] += ket[2 * n + 1] * bra[n];
                }
            }
        }
        return correlations;
    }

    /** ln ∫|W|, from the negative part alone, which lies well within the range of the quadratures. */
    double negativity() {
        double range = range() + 1;
        double cell = 2 * range / (NEGATIVITY_SIDE - 1);
        return Math.log1p(2
                * cell
                * cell
                * Arrays.stream(wigner(range, NEGATIVITY_SIDE))
                        .map(value -> Math.max(0, -value))
                        .sum());
    }

    /** Tr[ρ D(α)]. */
    Complex characteristic(Complex alpha) {
        // ⟨k|D(α)|j⟩ is the amplitude of |j, k⟩ in this two-mode Gaussian, times exp(−|α|²/2).
        double[] table = new FockBox(size - 1, size - 1)
                .gaussian(new Complex[][] {{Complex.ZERO, Complex.ONE}, {Complex.ONE, Complex.ZERO}}, new Complex[] {
                    alpha.conjugate().negate(), alpha
                });
        Complex sum = Complex.ZERO;
        for (int at = 0; at < table.length; at += 2) {
            sum = sum.plus(new Complex(parts[at], parts[at + 1]).times(new Complex(table[at], table[at + 1])));
        }
        return sum.times(Math.exp(-alpha.absSquared() / 2));
    }

    /** Beyond the highest Fock state's turning point, by enough for its tail. */
    private double reach() {
        return Math.sqrt(2 * size - 1) + 4;
    }

    private double[] hermiteFunctions(double x) {
        double[] values = new double[size];
        values[0] = Math.exp(-x * x / 2) / Math.pow(Math.PI, 0.25);
        for (int n = 1; n < size; n++) {
            values[n] = Math.sqrt(2.0 / n) * x * values[n - 1] - (n > 1 ? Math.sqrt((n - 1.0) / n) * values[n - 2] : 0);
        }
        return values;
    }
}
