package org.herald.exporter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.optics.QuadratureOrder;
import org.herald.linalg.ComplexArrays;

/** From the covariance matrix of a pure state's quadratures to its matrix A. */
final class Covariance {
    /** As a share of the largest moment. It lets a matrix pass that was printed to eight digits. */
    private static final double TOLERANCE = 1e-6;

    /** The conventions in common use. */
    private static final List<Double> USUAL_HBARS = List.of(2.0, 1.0, 0.5);

    private static final double LARGEST_MOMENT = 1e15;

    private Covariance() {}

    static ComplexMatrix stateOf(ComplexMatrix matrix, double hbar, QuadratureOrder order) {
        if (!(hbar > 0 && Double.isFinite(hbar))) {
            throw new InvalidInputException("hbar must be a finite number above 0; got " + hbar);
        }
        if (matrix.size() == 0 || matrix.size() % 2 != 0) {
            throw new InvalidInputException(
                    "a covariance matrix has two rows for each mode, but this one has " + matrix.size());
        }
        if (matrix.maxDistance(matrix.conjugate()) > TOLERANCE * matrix.maxAbs()) {
            throw new InvalidInputException("a covariance matrix of x and p is real, but this one is complex");
        }
        ComplexMatrix v = matrix.requireSymmetric("the covariance matrix");
        return pure(v, hbar, order)
                .orElseThrow(() -> new InvalidInputException(
                        "with hbar " + Numbers.brief(hbar) + " and the order " + Keyword.of(order)
                                + ", this is not the covariance matrix of a pure state; " + advice(v, hbar)));
    }

    private static String advice(ComplexMatrix v, double given) {
        for (double hbar : Stream.concat(Stream.of(given), USUAL_HBARS.stream()).toList()) {
            for (QuadratureOrder order : QuadratureOrder.values()) {
                if (pure(v, hbar, order).isPresent()) {
                    return "it would be with hbar " + Numbers.brief(hbar) + " and " + Keyword.of(order);
                }
            }
        }
        return "squeezers and a mesh make no mixed state, and a rounded matrix needs about eight digits";
    }

    /** With G = ⟨a a†⟩ and M = ⟨a aᵀ⟩, a pure state has M = G A and G − M A† = I. */
    private static Optional<ComplexMatrix> pure(ComplexMatrix v, double hbar, QuadratureOrder order) {
        if (!(v.maxAbs() / hbar < LARGEST_MOMENT)) {
            return Optional.empty();
        }
        int modes = v.size() / 2;
        ComplexMatrix m = moments(v, hbar, order, 1);
        ComplexMatrix symmetrised = moments(v, hbar, order, -1);
        ComplexMatrix g = ComplexMatrix.of(
                modes, (row, column) -> symmetrised.get(row, column).plus(Complex.of(row == column ? 0.5 : 0)));
        double[] inverse = g.interleaved();
        if (Double.isNaN(ComplexArrays.invertPositiveDefinite(modes, inverse))) {
            return Optional.empty();
        }
        ComplexMatrix a = ComplexMatrix.fromInterleaved(modes, inverse).times(m);
        ComplexMatrix product = m.times(a.transpose().conjugate());
        ComplexMatrix rest =
                ComplexMatrix.of(modes, (row, column) -> g.get(row, column).minus(product.get(row, column)));
        if (!(Math.max(rest.maxDistance(ComplexMatrix.identity(modes)), a.maxDistance(a.transpose()))
                <= TOLERANCE * g.maxAbs())) {
            return Optional.empty();
        }
        return Optional.of(ComplexMatrix.of(
                modes,
                (row, column) -> a.get(row, column).plus(a.get(column, row)).times(0.5)));
    }

    /** The symmetrised ⟨(x + ip)_j (x + i·sign·p)_k⟩ / 2ħ. */
    private static ComplexMatrix moments(ComplexMatrix v, double hbar, QuadratureOrder order, int sign) {
        int modes = v.size() / 2;
        int step = order == QuadratureOrder.XXPP ? 1 : 2;
        int toP = order == QuadratureOrder.XXPP ? modes : 1;
        return ComplexMatrix.of(modes, (row, column) -> {
            int j = row * step;
            int k = column * step;
            return new Complex(
                    (v.get(j, k).re() - sign * v.get(j + toP, k + toP).re()) / (2 * hbar),
                    (v.get(j + toP, k).re() + sign * v.get(j, k + toP).re()) / (2 * hbar));
        });
    }
}
