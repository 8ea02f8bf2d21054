package org.herald.optimizer.state;

import java.util.Arrays;
import java.util.Optional;
import org.herald.linalg.ComplexArrays;
import org.herald.linalg.Vectors;

/** Moves a matrix that nearly heralds a finite target the shortest way to one that does, by Levenberg-Marquardt steps. */
public final class TargetProjection {
    private static final int MOST_STEPS = 80;
    private static final double ROUNDING = 1e-15;

    private TargetProjection() {}

    /**
     * @param near in the target's {@link OutputFrame}, and damped so that its entries are of like size
     * @return the state with no signal part, or empty if no exact one is near
     */
    public static Optional<BargmannState> project(TargetResidual residual, BargmannState near) {
        int size = near.modes();
        double[] a = near.withoutSignalPart(residual.core().signals())
                .interleaved(residual.core().isDisplaced());
        double distance = Vectors.norm(residual.evaluate(a));
        double caution = 1e-3;
        for (int step = 0, setbacks = 0; step < MOST_STEPS && distance > ROUNDING && setbacks < 4; step++) {
            double[] moved = step(residual, a, caution * distance * distance);
            double reached = Vectors.norm(residual.evaluate(moved));
            if (reached < distance) {
                setbacks += reached > 0.9 * distance ? 1 : 0;
                a = moved;
                distance = reached;
            } else {
                setbacks++;
                caution *= 1e3;
            }
        }
        return distance <= TargetResidual.EXACT
                ? Optional.of(BargmannState.fromInterleaved(size, a))
                : Optional.empty();
    }

    private static double[] step(TargetResidual residual, double[] a, double ridge) {
        int size = residual.core().modes();
        int unknowns = a.length / 2;
        double[] miss = residual.evaluate(a).clone();
        double[] normal = new double[2 * unknowns * unknowns];
        double[] descent = new double[a.length];
        double[] row = new double[a.length];
        for (int at = 0; at < miss.length; at += 2) {
            double[] unit = new double[miss.length];
            unit[at] = 1;
            residual.differentiate(a, unit, 0, row);
            for (int i = 0; i < unknowns; i++) {
                addConjugateProduct(row, 2 * i, miss, at, descent, 2 * i);
                for (int j = 0; j < unknowns; j++) {
                    addConjugateProduct(row, 2 * i, row, 2 * j, normal, 2 * (i * unknowns + j));
                }
            }
        }
        double shift = ridge + 1e-14 * Vectors.maxAbs(normal) + Double.MIN_NORMAL;
        for (int i = 0; i < unknowns; i++) {
            normal[2 * (i * unknowns + i)] += shift;
        }
        ComplexArrays.invertPositiveDefinite(unknowns, normal);
        double[] change = new double[a.length];
        for (int i = 0; i < unknowns; i++) {
            for (int j = 0; j < unknowns; j++) {
                addConjugateProduct(normal, 2 * (j * unknowns + i), descent, 2 * j, change, 2 * i);
            }
        }
        double[] moved = new double[a.length];
        Arrays.setAll(moved, at -> {
            int mirrored = at < 2 * size * size ? 2 * (at / 2 % size * size + at / 2 / size) + at % 2 : at;
            return a[at] - (change[at] + change[mirrored]) / 2;
        });
        return moved;
    }

    private static void addConjugateProduct(double[] left, int l, double[] right, int r, double[] sum, int at) {
        sum[at] += left[l] * right[r] + left[l + 1] * right[r + 1];
        sum[at + 1] += left[l] * right[r + 1] - left[l + 1] * right[r];
    }
}
