package org.herald.linalg;

/** Real vectors. A complex vector stored as {@code re, im} pairs has the same norm. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static double maxAbs(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** result = start + factor · step. The result may be one of the operands. */
    public static void addScaled(double[] start, double factor, double[] step, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = start[i] + factor * step[i];
        }
    }
}
