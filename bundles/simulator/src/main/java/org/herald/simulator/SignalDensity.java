package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.Limits;

/**
 * The density matrix of mode 0, given the readings. In the core form that watches mode 0 and the detectors, only the
 * first unwatched mode couples to mode 0. The others, with the readings, make one operator on the detectors' modes.
 */
final class SignalDensity {
    /** Complex multiplications: a few seconds. */
    private static final long MOST_WORK = 4_000_000_000L;

    /** Lost photons that add less than this share of the state are not followed further. */
    private static final double NEGLIGIBLE = 1e-18;

    /** What one outer product costs for each state of the detectors, in multiplications. */
    private static final int OPERATOR_STEPS = 16;

    private final int size;
    private final double[] parts;

    private SignalDensity(int size) {
        this.size = size;
        parts = new double[2 * size * size];
    }

    static ComplexMatrix of(GaussianState state, int signals, Measurement measurement, int maxPhotons) {
        SignalDensity density = new SignalDensity(maxPhotons + 1);
        List<CoreForm> forms = new ArrayList<>();
        double work = 0;
        for (Measurement.Group group : measurement.groups()) {
            int[] watched =
                    GaussianState.range(signals - 1, signals + group.shares().size());
            watched[0] = 0;
            CoreForm form = new CoreForm(group.dim(state, signals), watched);
            double states = FockBox.countStates(caps(group));
            Limits.require(
                    "the number of Fock states that this simulation needs", states * states, Limits.FOCK_TABLE_SIZE);
            work += (form.couplings.length == 0 ? 1 : density.size)
                    * density.size
                    * states
                    * (density.size + states)
                    / 2;
            for (Measurement.Count count : group.counts()) {
                int photons = Arrays.stream(count.photons()).sum();
                work += FiniteState.countStates(Math.max(0, form.couplings.length - 1), photons)
                        * states
                        * OPERATOR_STEPS;
            }
            forms.add(form);
        }
        Limits.require("the number of steps that this density matrix needs", Math.rint(work), MOST_WORK);
        for (int at = 0; at < forms.size(); at++) {
            density.add(forms.get(at), measurement.groups().get(at), measurement.probability());
        }
        return ComplexMatrix.of(
                density.size,
                (row, column) -> row >= column
                        ? density.entry(row, column)
                        : density.entry(column, row).conjugate());
    }

    private Complex entry(int row, int column) {
        int at = 2 * (row * size + column);
        return new Complex(parts[at], row == column ? 0 : parts[at + 1]);
    }

    private static int[] caps(Measurement.Group group) {
        int[] caps = new int[group.shares().size()];
        group.counts().forEach(count -> Arrays.setAll(caps, i -> Math.max(caps[i], count.photons()[i])));
        return caps;
    }

    private void add(CoreForm form, Measurement.Group group, double probability) {
        int[] caps = caps(group);
        FockBox box = new FockBox(
                IntStream.concat(IntStream.of(size - 1), IntStream.of(caps)).toArray());
        double[][] operator = new double[box.size(1)][2 * box.size(1)];
        for (Measurement.Count count : group.counts()) {
            double[] bra = new double[2 * box.size(1)];
            bra[new FockBox(caps).offset(count.photons())] = 1;
            addOuterProducts(box, form.couplings, 1, bra, count.weight() * form.weight / probability, operator);
        }
        double scale = Arrays.stream(operator)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .sum();
        double[] table = box.gaussian(form.pairs, form.linear);
        addSlice(table, operator);
        if (form.couplings.length > 0) {
            // Past this many lost photons each further one can only shrink the table.
            double peak = box.capacity(0)
                    * Arrays.stream(form.couplings[0])
                            .mapToDouble(Complex::absSquared)
                            .sum();
            for (int lost = 1; lost <= box.capacity(0); lost++) {
                table = box.raised(table, form.couplings[0], 1 / Math.sqrt(lost));
                if (scale * Arrays.stream(table).map(part -> part * part).sum() > NEGLIGIBLE) {
                    addSlice(table, operator);
                } else if (lost > peak) {
                    break;
                }
            }
        }
    }

    /** Adds weight · u u† for every number of photons in the unwatched modes from {@code level} on. */
    private static void addOuterProducts(
            FockBox box, Complex[][] couplings, int level, double[] u, double weight, double[][] sum) {
        if (level >= couplings.length) {
            int[] filled = IntStream.range(0, sum.length)
                    .filter(k -> u[2 * k] != 0 || u[2 * k + 1] != 0)
                    .toArray();
            for (int j : filled) {
                for (int k : filled) {
                    sum[j][2 * k] += weight * (u[2 * j] * u[2 * k] + u[2 * j + 1] * u[2 * k + 1]);
                    sum[j][2 * k + 1] += weight * (u[2 * j + 1] * u[2 * k] - u[2 * j] * u[2 * k + 1]);
                }
            }
            return;
        }
        double[] current = u;
        for (int taken = 1; Arrays.stream(current).anyMatch(part -> part != 0); taken++) {
            addOuterProducts(box, couplings, level + 1, current, weight, sum);
            double[] next = new double[u.length];
            box.lower(current, couplings[level], 1 / Math.sqrt(taken), 1, next);
            current = next;
        }
    }

    /** Adds the lower triangle of T H T†, where the table T has a row for each photon number of mode 0. */
    private void addSlice(double[] table, double[][] operator) {
        int width = 2 * operator.length;
        double[] product = new double[width];
        for (int row = 0; row < size; row++) {
            Arrays.fill(product, 0);
            boolean empty = true;
            for (int j = 0; j < operator.length; j++) {
                double re = table[row * width + 2 * j];
                double im = table[row * width + 2 * j + 1];
                for (int k = 0; k < width && (re != 0 || im != 0); k += 2) {
                    product[k] += re * operator[j][k] - im * operator[j][k + 1];
                    product[k + 1] += re * operator[j][k + 1] + im * operator[j][k];
                    empty = false;
                }
            }
            for (int column = 0; column <= row && !empty; column++) {
                double re = 0;
                double im = 0;
                for (int k = 0, at = column * width; k < width; k += 2, at += 2) {
                    re += product[k] * table[at] + product[k + 1] * table[at + 1];
                    im += product[k + 1] * table[at] - product[k] * table[at + 1];
                }
                parts[2 * (row * size + column)] += re;
                parts[2 * (row * size + column) + 1] += im;
            }
        }
    }
}
