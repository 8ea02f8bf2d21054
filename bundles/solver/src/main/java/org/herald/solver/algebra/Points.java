package org.herald.solver.algebra;

import java.util.SplittableRandom;

/** Operations on complex vectors stored as {@code re0, im0, re1, im1, …}. */
public final class Points {
    private Points() {}

    /** |re| + |im| of a coordinate: within √2 of its magnitude, and it cannot overflow early. */
    public static double size(double[] x, int coordinate) {
        return Math.abs(x[2 * coordinate]) + Math.abs(x[2 * coordinate + 1]);
    }

    /** |re + i·im|, also where its square would overflow or underflow. */
    public static double modulus(double re, double im) {
        double square = re * re + im * im;
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    /** The largest {@link #size} of a coordinate. */
    public static double size(double[] x) {
        double largest = 0;
        for (int j = 0; j < x.length / 2; j++) {
            largest = Math.max(largest, size(x, j));
        }
        return largest;
    }

    /** The Euclidean norm with each coordinate in units of its weight. */
    public static double norm(double[] x, double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            double scaled = size(x, j) / weights[j];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }

    /** The {@link #norm} of a − b. */
    public static double distance(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            double scaled = (Math.abs(a[2 * j] - b[2 * j]) + Math.abs(a[2 * j + 1] - b[2 * j + 1])) / weights[j];
            sum += scaled * scaled;
        }
        return Math.sqrt(sum);
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** Overwrites {@code sum}, which may be {@code x}, with x + factor · direction. */
    public static void addScaled(double[] x, double factor, double[] direction, double[] sum) {
        for (int k = 0; k < x.length; k++) {
            sum[k] = x[k] + factor * direction[k];
        }
    }

    /** Numbers of magnitude 1 with random phases, the same on every platform. */
    public static double[] phases(int count, SplittableRandom random) {
        double[] phases = new double[2 * count];
        for (int j = 0; j < count; j++) {
            double angle = 2 * Math.PI * random.nextDouble();
            phases[2 * j] = StrictMath.cos(angle);
            phases[2 * j + 1] = StrictMath.sin(angle);
        }
        return phases;
    }
}
