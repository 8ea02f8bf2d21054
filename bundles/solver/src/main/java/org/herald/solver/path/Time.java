package org.herald.solver.path;

/**
 * A value of the homotopy's parameter s, which runs from 1 at the start to 0 at the target. Both s and 1 − s are kept,
 * so that either end is resolved however close a path's turns lie to it.
 */
public final class Time {
    private double re;
    private double im;
    private double elapsed = 1;

    /** The lines along which s moves. */
    enum Contour {
        /** s falls at unit speed. */
        STRAIGHT,
        /** ln s falls at unit speed. */
        INWARD,
        /** s circles 0 at one radian per unit. */
        AROUND
    }

    public double re() {
        return re;
    }

    public double im() {
        return im;
    }

    /** The real part of 1 − s. */
    public double elapsed() {
        return elapsed;
    }

    void set(double s) {
        re = s;
        im = 0;
        elapsed = 1 - s;
    }

    void set(Time other) {
        re = other.re;
        im = other.im;
        elapsed = other.elapsed;
    }

    void setAfter(Time from, Contour contour, double length) {
        if (contour == Contour.AROUND) {
            double cos = StrictMath.cos(length);
            double sin = StrictMath.sin(length);
            double turnedIm = from.re * sin + from.im * cos;
            set(from.re * cos - from.im * sin);
            im = turnedIm;
        } else if (contour == Contour.INWARD) {
            set(from.re * Math.exp(-length));
        } else if (from.elapsed + length < 0.5) {
            elapsed = from.elapsed + length;
            re = 1 - elapsed;
            im = 0;
        } else {
            set(from.re - length);
        }
    }

    /** Turns −dx/ds into the derivative along the contour. */
    void alongContour(Contour contour, double[] tangent) {
        if (contour == Contour.STRAIGHT) {
            return;
        }
        double factorRe = contour == Contour.INWARD ? re : im;
        double factorIm = contour == Contour.INWARD ? 0 : -re;
        for (int k = 0; k < tangent.length; k += 2) {
            double turned = factorRe * tangent[k] - factorIm * tangent[k + 1];
            tangent[k + 1] = factorRe * tangent[k + 1] + factorIm * tangent[k];
            tangent[k] = turned;
        }
    }
}
