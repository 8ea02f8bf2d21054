package org.herald.optimizer.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.solver.SolvedInstance;
import org.jspecify.annotations.Nullable;

/**
 * A member of a {@link DenseFamily} whose roots can be written down: equation i is Π_j (x_j^h_j − c_ij). A root assigns
 * each variable to an equation of its own, and there are as many as the multihomogeneous Bézout bound allows.
 */
final class ProductStart {
    private final DenseFamily family;
    /** An h_j-th root of c_ij. */
    private final Complex[][] zeros;

    private final List<List<Complex>> roots = new ArrayList<>();

    private ProductStart(DenseFamily family, SplittableRandom random) {
        this.family = family;
        int size = family.variableCount();
        zeros = new Complex[size][size];
        for (int j = 0; j < size; j++) {
            double offset = random.nextDouble();
            for (int i = 0; i < size; i++) {
                // Spread round the circle, because close values in one column would make close roots.
                double turn = offset + (i + random.nextDouble(0.5)) / size;
                zeros[i][j] = Complex.polar(1, 2 * Math.PI * turn / family.highestPower(j));
            }
        }
    }

    /** @param withoutLast leaves the last variable out of the last equation, as a constraint leaves out its multiplier */
    static SolvedInstance of(DenseFamily family, boolean withoutLast, SplittableRandom random) {
        ProductStart start = new ProductStart(family, random);
        int size = family.variableCount();
        List<Complex> coefficients = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Complex phase = Complex.polar(1, random.nextDouble(2 * Math.PI));
            for (int term = 0; term < family.termCount(); term++) {
                coefficients.add(phase.times(start.coefficient(i, term, withoutLast && i == size - 1)));
            }
        }
        start.assign(0, new Complex[size], withoutLast);
        return new SolvedInstance(coefficients, start.roots);
    }

    private Complex coefficient(int equation, int term, boolean withoutLast) {
        Complex product = Complex.ONE;
        int rest = term;
        for (int j = 0; j < zeros.length; j++) {
            int highest = family.highestPower(j);
            int power = rest % (highest + 1);
            rest /= highest + 1;
            if (withoutLast && j == zeros.length - 1) {
                product = power == 0 ? product : Complex.ZERO;
            } else if (power == 0) {
                product = product.times(Complex.polar(-1, highest * zeros[equation][j].arg()));
            } else if (power < highest) {
                product = Complex.ZERO;
            }
        }
        return product;
    }

    private void assign(int equation, @Nullable Complex[] point, boolean withoutLast) {
        int size = point.length;
        if (equation == size) {
            roots.add(Arrays.stream(point).map(Objects::requireNonNull).toList());
            return;
        }
        for (int j = 0; j < (withoutLast && equation == size - 1 ? size - 1 : size); j++) {
            if (point[j] == null) {
                for (int sign = 0; sign < family.highestPower(j); sign++) {
                    point[j] = sign == 0 ? zeros[equation][j] : zeros[equation][j].negate();
                    assign(equation + 1, point, withoutLast);
                }
                point[j] = null;
            }
        }
    }
}
