package org.herald.solver.program;

/** One complex number for each path of a batch. */
public record Lanes(double[] re, double[] im) {
    public static Lanes of(int width) {
        return new Lanes(new double[width], new double[width]);
    }

    public void copyLane(int from, int to) {
        re[to] = re[from];
        im[to] = im[from];
    }
}
