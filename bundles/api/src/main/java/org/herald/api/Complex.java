package org.herald.api;

import java.util.List;

/** A complex number. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex I = new Complex(0, 1);

    /** Stores a negative zero as zero, so that equal numbers compare and print alike. */
    public Complex {
        re += 0.0;
        im += 0.0;
    }

    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    public static Complex polar(double magnitude, double radians) {
        return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** Divides without overflow in the divisor's squared magnitude. */
    public Complex dividedBy(Complex other) {
        double scale = Math.max(Math.abs(other.re), Math.abs(other.im));
        Complex unit = new Complex(other.re / scale, -other.im / scale);
        return new Complex(re / scale, im / scale).times(unit).times(1 / unit.absSquared());
    }

    public Complex negate() {
        return new Complex(-re, -im);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public double abs() {
        return Math.hypot(re, im);
    }

    public double absSquared() {
        return re * re + im * im;
    }

    /** The phase in radians, in (−π, π]. */
    public double arg() {
        return Math.atan2(im, re);
    }

    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    public boolean isZero() {
        return re == 0 && im == 0;
    }

    /** The numbers as {@code re0, im0, re1, im1, …}, the layout that evaluators work on. */
    public static double[] interleave(List<Complex> numbers) {
        double[] parts = new double[2 * numbers.size()];
        for (int i = 0; i < numbers.size(); i++) {
            parts[2 * i] = numbers.get(i).re;
            parts[2 * i + 1] = numbers.get(i).im;
        }
        return parts;
    }

    /** The inverse of {@link #interleave}. */
    public static List<Complex> fromInterleaved(double[] parts) {
        Complex[] numbers = new Complex[parts.length / 2];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = new Complex(parts[2 * i], parts[2 * i + 1]);
        }
        return List.of(numbers);
    }

    @Override
    public String toString() {
        return im == 0 ? Double.toString(re) : re + (im < 0 ? "-" : "+") + Math.abs(im) + "i";
    }
}
