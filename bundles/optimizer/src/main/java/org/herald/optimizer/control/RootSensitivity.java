package org.herald.optimizer.control;

import java.util.Collections;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.solver.PolynomialSystem;

/** How far the rounding of a target's amplitudes, and a root's own error, may have moved a simple root. Not thread-safe. */
public final class RootSensitivity {
    private static final double ROUNDING = 2e-16;

    private final ControlFamily family;
    private final PolynomialSystem.Evaluator evaluator;
    private final int size;
    private final double[] uncertainties;
    private final double[] phases;
    private final double[] values;
    private final double[] jacobian;

    public RootSensitivity(ControlSystem system, Moments moments) {
        this.family = system.family();
        this.size = family.variableCount();
        this.evaluator = family.at(moments.parameters(family.degrees())).newEvaluator();
        this.uncertainties = family.degrees().stream()
                .mapToDouble(degree -> moments.uncertainties().get(degree - 1))
                .toArray();
        this.phases = Complex.interleave(Moments.generic(Collections.nCopies(size, Complex.ONE), 0));
        this.values = new double[2 * size];
        this.jacobian = new double[2 * size * size];
    }

    /**
     * The change of all the pattern's variables if each moment is off by its whole uncertainty, at unrelated phases. It is
     * not finite where the Jacobian is singular.
     */
    public List<Complex> shiftOf(List<Complex> root) {
        double[] x = Complex.interleave(root);
        evaluator.evaluate(x, values, jacobian);
        for (int row = 0, at = 0; row < size; row++) {
            double terms = 0;
            for (int column = 0; column < x.length; column += 2, at += 2) {
                terms += magnitude(jacobian, at) * magnitude(x, column);
            }
            double error = uncertainties[row] + magnitude(values, 2 * row) + ROUNDING * terms;
            values[2 * row] = error * phases[2 * row];
            values[2 * row + 1] = error * phases[2 * row + 1];
        }
        solveInPlace();
        return family.directionOf(Complex.fromInterleaved(values));
    }

    private static double magnitude(double[] parts, int at) {
        return Math.abs(parts[at]) + Math.abs(parts[at + 1]);
    }

    /** Gauss-Jordan elimination with partial pivoting; leaves jacobian⁻¹ · values in the values. */
    private void solveInPlace() {
        int stride = 2 * size;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int row = k + 1; row < size; row++) {
                pivot = magnitude(jacobian, row * stride + 2 * k) > magnitude(jacobian, pivot * stride + 2 * k)
                        ? row
                        : pivot;
            }
            if (pivot != k) {
                swapRows(k, pivot);
            }
            int diagonal = k * stride + 2 * k;
            double squared = jacobian[diagonal] * jacobian[diagonal] + jacobian[diagonal + 1] * jacobian[diagonal + 1];
            double re = jacobian[diagonal] / squared;
            double im = -jacobian[diagonal + 1] / squared;
            for (int row = 0; row < size; row++) {
                int at = row * stride + 2 * k;
                if (row != k) {
                    addRow(
                            row,
                            k,
                            k,
                            jacobian[at + 1] * im - jacobian[at] * re,
                            -jacobian[at] * im - jacobian[at + 1] * re);
                }
            }
        }
        for (int k = 0; k < size; k++) {
            int diagonal = k * stride + 2 * k;
            Complex solved = new Complex(values[2 * k], values[2 * k + 1])
                    .dividedBy(new Complex(jacobian[diagonal], jacobian[diagonal + 1]));
            values[2 * k] = solved.re();
            values[2 * k + 1] = solved.im();
        }
    }

    private void swapRows(int first, int second) {
        for (int part = 0; part < 2 * size; part++) {
            swap(jacobian, 2 * size * first + part, 2 * size * second + part);
        }
        swap(values, 2 * first, 2 * second);
        swap(values, 2 * first + 1, 2 * second + 1);
    }

    private static void swap(double[] parts, int first, int second) {
        double held = parts[first];
        parts[first] = parts[second];
        parts[second] = held;
    }

    private void addRow(int to, int from, int firstColumn, double re, double im) {
        for (int column = 2 * firstColumn; column < 2 * size; column += 2) {
            addProduct(jacobian, 2 * size * to + column, 2 * size * from + column, re, im);
        }
        addProduct(values, 2 * to, 2 * from, re, im);
    }

    private static void addProduct(double[] parts, int to, int from, double re, double im) {
        parts[to] += re * parts[from] - im * parts[from + 1];
        parts[to + 1] += re * parts[from + 1] + im * parts[from];
    }
}
