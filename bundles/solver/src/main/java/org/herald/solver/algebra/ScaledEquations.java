package org.herald.solver.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Equations;

/**
 * Equations with variables and rows rescaled by powers of two, which is exact, so that their coefficients are as near
 * to 1 as least squares on the logarithms can bring them (Meintjes and Morgan, 1987).
 *
 * @param variableBits the original variable j is 2^variableBits[j] times the scaled one
 * @param rounded whether a coefficient only approximates an irrational number
 */
public record ScaledEquations(
        List<List<Term>> rows, int[] variableBits, CoefficientRange coefficients, boolean rounded) {
    /** Keeps the fit regular where the system is invariant under some scaling. */
    private static final double RIDGE = 1e-3;

    private static final int WIDEST_SPREAD_BITS = 800;
    private static final int LARGEST_VARIABLE_BITS = 900;

    /** Leaves out equations that are identically zero. */
    public static ScaledEquations of(Equations equations) {
        List<List<Term>> rows = equations.polynomials().stream()
                .filter(polynomial -> !polynomial.isZero())
                .map(polynomial -> Term.allOf(polynomial, equations.variables()))
                .toList();
        int[] variableBits = fit(rows, equations.variableCount());
        List<List<Term>> scaled =
                rows.stream().map(row -> scale(row, variableBits)).toList();
        return new ScaledEquations(
                scaled, variableBits, CoefficientRange.of(scaled, equations.rounded()), equations.rounded());
    }

    /** Other equations in the original variables, scaled like these. */
    public List<List<Term>> scaledAlike(List<List<Term>> others) {
        return others.stream().map(row -> scale(row, variableBits)).toList();
    }

    /** A point in the original variables, in the scaled ones. */
    public double[] scaledPoint(List<Complex> point) {
        double[] parts = Complex.interleave(point);
        Arrays.setAll(parts, k -> Math.scalb(parts[k], -variableBits[k / 2]));
        return parts;
    }

    private static int[] fit(List<List<Term>> rows, int size) {
        double[][] normal = new double[size][size];
        double[] rightSide = new double[size];
        for (List<Term> row : rows) {
            double[] mean = new double[size];
            Arrays.setAll(
                    mean,
                    j -> row.stream().mapToInt(term -> term.exponents()[j]).sum() / (double) row.size());
            for (Term term : row) {
                double[] centred = new double[size];
                Arrays.setAll(centred, j -> term.exponents()[j] - mean[j]);
                Points.addScaled(rightSide, -term.magnitudeBits(), centred, rightSide);
                for (int j = 0; j < size; j++) {
                    Points.addScaled(normal[j], centred[j], centred, normal[j]);
                }
            }
        }
        for (int j = 0; j < size; j++) {
            normal[j][j] += RIDGE;
        }
        RealInverse.invert(normal);
        return Arrays.stream(RealInverse.times(normal, rightSide))
                .mapToInt(bits -> (int) bits)
                .toArray();
    }

    private static List<Term> scale(List<Term> row, int[] variableBits) {
        var bits = row.stream()
                .mapToInt(term -> term.magnitudeBits() + shift(term, variableBits))
                .summaryStatistics();
        if (bits.getMax() - bits.getMin() > WIDEST_SPREAD_BITS
                || Arrays.stream(variableBits).anyMatch(each -> Math.abs(each) > LARGEST_VARIABLE_BITS)) {
            throw new InvalidInputException(
                    "the coefficients span more orders of magnitude than double precision holds, even after scaling");
        }
        return row.stream()
                .map(term -> new Term(
                        term.exponents(),
                        term.coefficient().times(powerOfTwo(shift(term, variableBits) - bits.getMax()))))
                .toList();
    }

    private static int shift(Term term, int[] variableBits) {
        int sum = 0;
        for (int j = 0; j < variableBits.length; j++) {
            sum += term.exponents()[j] * variableBits[j];
        }
        return sum;
    }

    private static Coefficient powerOfTwo(int bits) {
        return new Coefficient(
                BigInteger.ONE.shiftLeft(Math.max(bits, 0)),
                BigInteger.ZERO,
                BigInteger.ONE.shiftLeft(Math.max(-bits, 0)));
    }
}
