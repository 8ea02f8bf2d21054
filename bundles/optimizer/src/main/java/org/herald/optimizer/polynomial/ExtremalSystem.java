package org.herald.optimizer.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;

/**
 * The equations for the critical points of p̃ = P · Π X_j^(2n_j), where P = det(I − AA†), as members of a
 * {@link DenseFamily}.
 *
 * <ul>
 *   <li>Free: Q_j = 2n_j P + X_j ∂P/∂X_j = 0.
 *   <li>At the limit: (1 − cλ) Q_j − λ X_j ∂D/∂X_j = 0 and D = 0. The constant c puts the infinite multiplier at
 *       λ = 1/c. There the equations say D = ∇D = 0, which for real X is the paper's D_0 = D_1 = 0: two or more
 *       squeezers at the limit.
 * </ul>
 *
 * <p>The coefficients are linear in those of P and D, so a straight homotopy from random P and D stays among extremal
 * equations. That matters: where several squeezers sit at the limit the optimum is a singular root, or lies on a curve
 * of them, yet it is still the limit of the optima of slightly different P and D, and so the end of a path.
 */
record ExtremalSystem(DetectionPattern pattern, boolean atLimit) {
    /** Any number off the real axis serves as c. */
    private static final Complex CHART = new Complex(0.28, 0.96);

    DenseFamily family() {
        int detectors = pattern.detectors();
        return new DenseFamily(IntStream.range(0, atLimit ? detectors + 1 : detectors)
                .map(j -> j < detectors ? 2 : 1)
                .toArray());
    }

    /** The equations for a control matrix, in the order of {@link #family}. */
    List<Complex> coefficients(ComplexMatrix b, double limit) {
        List<Complex> p = determinant(b, 1);
        return coefficients(p, atLimit ? determinant(b, limit) : List.of());
    }

    /** The equations for polynomials P and D with random coefficients, all of whose roots are simple. */
    List<Complex> randomCoefficients(SplittableRandom random) {
        return coefficients(randomPolynomial(random), randomPolynomial(random));
    }

    private List<Complex> determinant(ComplexMatrix b, double limit) {
        return Arrays.stream(Determinant.coefficients(b, pattern.detectors(), limit))
                .mapToObj(Complex::of)
                .toList();
    }

    private List<Complex> randomPolynomial(SplittableRandom random) {
        int terms = Determinant.termCount(pattern.detectors());
        return random.doubles(terms, 0, 2 * Math.PI)
                .mapToObj(angle -> Complex.polar(1 / Math.sqrt(terms), angle))
                .toList();
    }

    private List<Complex> coefficients(List<Complex> p, List<Complex> d) {
        List<Complex> all = new ArrayList<>();
        for (int j = 0; j < pattern.detectors(); j++) {
            int first = all.size();
            double twiceCount = 2.0 * pattern.count(j);
            for (int term = 0; term < p.size(); term++) {
                all.add(p.get(term).times((twiceCount + Determinant.power(term, j)) / (twiceCount + 1)));
            }
            for (int term = 0; atLimit && term < p.size(); term++) {
                Complex slope = d.get(term)
                        .times(Determinant.power(term, j)
                                * pattern.photons()
                                / (pattern.detectors() * (twiceCount + 1)));
                all.add(all.get(first + term).times(CHART).plus(slope).negate());
            }
        }
        if (atLimit) {
            all.addAll(d);
            all.addAll(Collections.nCopies(d.size(), Complex.ZERO));
        }
        return all;
    }
}
