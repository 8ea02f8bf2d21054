package org.herald.optimizer.lossy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** All photon numbers up to a limit in each mode, numbered with the last mode running fastest. Immutable. */
final class CountBox {
    final int size;
    final int[] limits;
    final int[] strides;
    /** The modes whose limit is above 0. */
    final int[] active;
    /** By mode and cell: the root of the mode's photon number. */
    final double[][] roots;
    /** By cell: the mode with the most photons, on which the recurrences are the most stable. */
    final int[] pivots;
    /** The cells by their total photon number, which is their degree. */
    final int[] graded;
    /** Where each degree starts in {@link #graded}, and where the last one ends. */
    final int[] starts;

    CountBox(int[] limits) {
        this.limits = limits.clone();
        strides = new int[limits.length];
        int cells = 1;
        for (int mode = limits.length - 1; mode >= 0; mode--) {
            strides[mode] = cells;
            cells *= limits[mode] + 1;
        }
        size = cells;
        active = IntStream.range(0, limits.length)
                .filter(mode -> limits[mode] > 0)
                .toArray();
        roots = new double[limits.length][size];
        pivots = new int[size];
        int[] degrees = new int[size];
        starts = new int[Arrays.stream(limits).sum() + 2];
        for (int cell = 0; cell < size; cell++) {
            for (int mode : active) {
                roots[mode][cell] = Math.sqrt(photons(cell, mode));
                degrees[cell] += photons(cell, mode);
                if (roots[mode][cell] > roots[pivots[cell]][cell]) {
                    pivots[cell] = mode;
                }
            }
            starts[degrees[cell] + 1]++;
        }
        for (int degree = 1; degree < starts.length; degree++) {
            starts[degree] += starts[degree - 1];
        }
        graded = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(cell -> degrees[cell]))
                .mapToInt(cell -> cell)
                .toArray();
    }

    int photons(int cell, int mode) {
        return cell / strides[mode] % (limits[mode] + 1);
    }

    /** The pairs of cells of equal degree in such a box, without making it. */
    static double pairs(int[] limits) {
        double[] widths = {1};
        for (int limit : limits) {
            double[] wider = new double[widths.length + limit];
            for (int degree = 0; degree < widths.length; degree++) {
                for (int photons = 0; photons <= limit; photons++) {
                    wider[degree + photons] += widths[degree];
                }
            }
            widths = wider;
        }
        return Arrays.stream(widths).map(width -> width * width).sum();
    }
}
