package org.herald.solver.program;

import java.util.Arrays;

/** One complex number for each path of a batch. */
public record Lanes(double[] re, double[] im) {
    public static Lanes of(int width) {
        return new Lanes(new double[width], new double[width]);
    }

    /**
     * Many at once. Their arrays are made one after another, and with their header of two doubles fill whole cache lines.
     * They then lie alike in those lines, so that a loop that aligns one of them aligns all.
     */
    public static Lanes[] of(int number, int width) {
        double[][] parts = new double[2 * number][(width + 9) / 8 * 8 - 2];
        Lanes[] lanes = new Lanes[number];
        Arrays.setAll(lanes, k -> new Lanes(parts[2 * k], parts[2 * k + 1]));
        return lanes;
    }

    public void copyLane(int from, int to) {
        re[to] = re[from];
        im[to] = im[from];
    }
}
