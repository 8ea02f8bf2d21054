package org.herald.optimizer.polynomial;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.herald.api.solver.PolynomialFamily;

/**
 * All square systems with a given highest power of each variable; the parameters are their coefficients. They stand
 * equation by equation, and within one in mixed radix with the first variable as the lowest digit.
 */
final class DenseFamily implements PolynomialFamily {
    private final int[] highestPowers;
    private final int terms;

    /** @param highestPowers 1 or 2 for each variable */
    DenseFamily(int[] highestPowers) {
        this.highestPowers = highestPowers.clone();
        terms = Arrays.stream(highestPowers).reduce(1, (product, power) -> product * (power + 1));
    }

    int highestPower(int variable) {
        return highestPowers[variable];
    }

    int termCount() {
        return terms;
    }

    @Override
    public int variableCount() {
        return highestPowers.length;
    }

    @Override
    public int parameterCount() {
        return terms * variableCount();
    }

    @Override
    public List<Integer> degrees() {
        return Collections.nCopies(variableCount(), Arrays.stream(highestPowers).sum());
    }

    /** Horner's rule, one variable at a time. Each pass shortens the tables and splits one more derivative off. */
    @Override
    public Evaluator newEvaluator() {
        int size = variableCount();
        double[] value = new double[2 * terms];
        double[] rate = new double[2 * terms];
        double[][] derivatives = new double[size][2 * terms];
        return (x, p, velocity, values, jacobian, rates) -> {
            for (int i = 0; i < size; i++) {
                int count = terms;
                for (int j = 0; j < size; j++) {
                    count /= highestPowers[j] + 1;
                    int from = j == 0 ? 2 * i * terms : 0;
                    for (int earlier = 0; earlier < j; earlier++) {
                        substitute(derivatives[earlier], 0, x, j, derivatives[earlier], count);
                    }
                    differentiate(j == 0 ? p : value, from, x, j, derivatives[j], count);
                    substitute(j == 0 ? p : value, from, x, j, value, count);
                    substitute(j == 0 ? velocity : rate, from, x, j, rate, count);
                }
                System.arraycopy(value, 0, values, 2 * i, 2);
                System.arraycopy(rate, 0, rates, 2 * i, 2);
                for (int j = 0; j < size; j++) {
                    System.arraycopy(derivatives[j], 0, jacobian, 2 * (i * size + j), 2);
                }
            }
        };
    }

    private void substitute(double[] table, int from, double[] x, int variable, double[] into, int count) {
        boolean quadratic = highestPowers[variable] == 2;
        double xRe = x[2 * variable];
        double xIm = x[2 * variable + 1];
        for (int k = 0, at = from; k < 2 * count; k += 2, at += quadratic ? 6 : 4) {
            double re = table[at + 2];
            double im = table[at + 3];
            if (quadratic) {
                re += table[at + 4] * xRe - table[at + 5] * xIm;
                im += table[at + 4] * xIm + table[at + 5] * xRe;
            }
            into[k] = table[at] + re * xRe - im * xIm;
            into[k + 1] = table[at + 1] + re * xIm + im * xRe;
        }
    }

    private void differentiate(double[] table, int from, double[] x, int variable, double[] into, int count) {
        boolean quadratic = highestPowers[variable] == 2;
        double twiceRe = 2 * x[2 * variable];
        double twiceIm = 2 * x[2 * variable + 1];
        for (int k = 0, at = from; k < 2 * count; k += 2, at += quadratic ? 6 : 4) {
            into[k] = table[at + 2] + (quadratic ? table[at + 4] * twiceRe - table[at + 5] * twiceIm : 0);
            into[k + 1] = table[at + 3] + (quadratic ? table[at + 4] * twiceIm + table[at + 5] * twiceRe : 0);
        }
    }
}
