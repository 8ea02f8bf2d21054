package org.herald.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The span of complex vectors, grown one vector at a time, for finding ranks. Not thread-safe. */
public final class RowSpace {
    private final double tolerance;
    private final List<double[]> basis = new ArrayList<>();

    /** @param tolerance the share of a vector's length that must lie outside the span for it to count as new */
    public RowSpace(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Adds a vector of {@code re, im} pairs, and returns whether the span grew. */
    public boolean add(double[] vector) {
        double[] rest = vector.clone();
        // One pass of Gram-Schmidt leaves rounding errors that would pass for a new direction.
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(unit -> removeComponent(rest, unit));
        }
        double length = Vectors.norm(rest);
        if (!(length > tolerance * Vectors.norm(vector))) {
            return false;
        }
        Arrays.setAll(rest, i -> rest[i] / length);
        return basis.add(rest);
    }

    public int rank() {
        return basis.size();
    }

    private static void removeComponent(double[] vector, double[] unit) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < unit.length; i += 2) {
            re += unit[i] * vector[i] + unit[i + 1] * vector[i + 1];
            im += unit[i] * vector[i + 1] - unit[i + 1] * vector[i];
        }
        for (int i = 0; i < unit.length; i += 2) {
            vector[i] -= re * unit[i] - im * unit[i + 1];
            vector[i + 1] -= re * unit[i + 1] + im * unit[i];
        }
    }
}
