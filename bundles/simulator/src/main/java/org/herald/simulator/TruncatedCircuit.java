package org.herald.simulator;

import java.util.Arrays;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.FockCutoff;

/** A set-up as a Fock-space simulator runs it: each gate's exact matrix, cut off at one dimension for every mode. */
final class TruncatedCircuit {
    private static final double LEAST_FIDELITY = 0.9999;
    private static final double PROBABILITY_TOLERANCE = 1e-3;

    /** Complex multiplications for all dimensions tried: about two seconds. */
    private static final double MOST_WORK = 1e9;

    private final int dimension;
    private final int modes;
    private final double[] amplitudes;

    TruncatedCircuit(Circuit circuit, int dimension) {
        this.dimension = dimension;
        modes = circuit.modes();
        amplitudes = new double[2 * (int) Math.pow(dimension, modes)];
        amplitudes[0] = 1;
        for (int mode = 0; mode < modes; mode++) {
            double r = circuit.squeezing().get(mode);
            applyToMode(mode, Math.tanh(r), 1 / Math.cosh(r), Complex.ZERO, 0);
        }
        circuit.splitters().forEach(this::apply);
        for (int mode = 0; mode < modes; mode++) {
            Complex alpha = circuit.displacements().isEmpty()
                    ? Complex.ZERO
                    : circuit.displacements().get(mode);
            applyToMode(mode, 0, 1, alpha, circuit.outputPhases().get(mode));
        }
    }

    /** The first dimension, of a rising sequence, that reproduces the exact state and its probability. */
    static FockCutoff cutoff(Circuit circuit, int[] counts, double probability) {
        int signals = circuit.modes() - counts.length;
        int tooSmall = Arrays.stream(counts).max().orElse(0);
        double work = 0;
        for (int dimension = tooSmall + 1; ; dimension += 1 + dimension / 12) {
            double states = Math.pow(dimension, circuit.modes());
            work += states * dimension * (circuit.splitters().size() + circuit.modes());
            if (work > MOST_WORK || states > Limits.FOCK_TABLE_SIZE || signals * dimension > Limits.TARGET_PHOTONS) {
                return new FockCutoff(tooSmall, false);
            }
            try {
                SignalAmplitudes exact =
                        SignalAmplitudes.of(circuit.state(), counts, signals * (dimension - 1), probability);
                Performance truncated = new TruncatedCircuit(circuit, dimension).compare(counts, exact, probability);
                if (truncated.fidelity() >= LEAST_FIDELITY
                        && Math.abs(truncated.probability() / probability - 1) <= PROBABILITY_TOLERANCE) {
                    return new FockCutoff(dimension, true);
                }
            } catch (InvalidInputException tooLarge) {
                return new FockCutoff(tooSmall, false);
            }
            tooSmall = dimension;
        }
    }

    /** The probability of the counts here, and the fidelity of what they herald to the exact state. */
    Performance compare(int[] counts, SignalAmplitudes exact, double exactProbability) {
        int[] signal = new int[modes - counts.length];
        int first = 0;
        for (int count : counts) {
            first = first * dimension + count;
        }
        double probability = 0;
        Complex overlap = Complex.ZERO;
        for (int at = 2 * first; at < amplitudes.length; at += stride(signal.length - 1)) {
            for (int mode = 0; mode < signal.length; mode++) {
                signal[mode] = at / stride(mode) % dimension;
            }
            Complex amplitude = new Complex(amplitudes[at], amplitudes[at + 1]);
            if (!amplitude.isZero()) {
                probability += amplitude.absSquared();
                overlap = overlap.plus(
                        amplitude.times(exact.amplitude(Occupation.of(signal)).conjugate()));
            }
        }
        return new Performance(probability, overlap.absSquared() / (probability * exactProbability));
    }

    private int stride(int mode) {
        return 2 * (int) Math.pow(dimension, modes - 1 - mode);
    }

    /** A squeezer, or a phase shift followed by a displacement. */
    private void applyToMode(int mode, double tanh, double sech, Complex alpha, double phase) {
        Complex turn = Complex.polar(1, phase);
        double[] matrix = new FockBox(dimension - 1, dimension - 1)
                .gaussian(
                        new Complex[][] {{Complex.of(tanh), turn.times(sech)}, {turn.times(sech), Complex.of(-tanh)}},
                        new Complex[] {alpha, alpha.conjugate().times(turn).negate()});
        double scale = Math.sqrt(sech) * Math.exp(-alpha.absSquared() / 2);
        Arrays.setAll(matrix, at -> scale * matrix[at]);
        int stride = stride(mode);
        for (int block = 0; block < amplitudes.length; block += stride * dimension) {
            for (int start = block; start < block + stride; start += 2) {
                transform(matrix, dimension, 0, dimension, start, stride);
            }
        }
    }

    /** A splitter keeps the photons of its two modes together, so it has one matrix for each total. */
    private void apply(Circuit.Splitter splitter) {
        int upper = stride(splitter.mode());
        int lower = stride(splitter.mode() + 1);
        double[] matrix = {1, 0};
        for (int total = 1; total <= 2 * dimension - 2; total++) {
            matrix = withOneMore(matrix, total, splitter);
            int from = Math.max(0, total - dimension + 1);
            int to = Math.min(total + 1, dimension);
            for (int block = 0; block < amplitudes.length; block += upper * dimension) {
                for (int start = block; start < block + lower; start += 2) {
                    transform(matrix, total + 1, from, to, start + total * lower, upper - lower);
                }
            }
        }
    }

    /** ⟨j, total − j|T|k, total − k⟩, from the matrix for one photon fewer. */
    private static double[] withOneMore(double[] fewer, int total, Circuit.Splitter splitter) {
        double cos = Math.cos(splitter.theta());
        double sin = Math.sin(splitter.theta());
        Complex[][] gate = {
            {Complex.polar(cos, splitter.phi()), Complex.of(-sin)},
            {Complex.polar(sin, splitter.phi()), Complex.of(cos)}
        };
        double[] matrix = new double[2 * (total + 1) * (total + 1)];
        for (int from = 0; from < total * total; from++) {
            for (int way = 0; way < 4; way++) {
                int row = from / total + 1 - way / 2;
                int column = from % total + 1 - way % 2;
                double ways = (double) (way / 2 == 0 ? row : total - row) * (way % 2 == 0 ? column : total - column);
                Complex part = gate[way / 2][way % 2]
                        .times(new Complex(fewer[2 * from], fewer[2 * from + 1]))
                        .times(Math.sqrt(ways) / total);
                matrix[2 * (row * (total + 1) + column)] += part.re();
                matrix[2 * (row * (total + 1) + column) + 1] += part.im();
            }
        }
        return matrix;
    }

    /** Multiplies the amplitudes at start + k · step, for k in a range, by that block of a square matrix. */
    private void transform(double[] matrix, int width, int from, int to, int start, int step) {
        double[] result = new double[2 * to];
        for (int column = from; column < to; column++) {
            double re = amplitudes[start + column * step];
            double im = amplitudes[start + column * step + 1];
            for (int row = from; row < to && (re != 0 || im != 0); row++) {
                int at = 2 * (row * width + column);
                result[2 * row] += matrix[at] * re - matrix[at + 1] * im;
                result[2 * row + 1] += matrix[at] * im + matrix[at + 1] * re;
            }
        }
        for (int row = from; row < to; row++) {
            amplitudes[start + row * step] = result[2 * row];
            amplitudes[start + row * step + 1] = result[2 * row + 1];
        }
    }
}
