package org.herald.solver.program;

/**
 * Complex arithmetic on the first {@code count} lanes of {@link Lanes}. The JIT vectorises these loops only while they
 * stay this short and use one index, so two products must not share a loop. Vector and scalar code round alike, which
 * makes a lane's result independent of its position and of the other lanes.
 */
public final class Kernels {
    private Kernels() {}

    /** out = a · b; {@code out} may be {@code a}. */
    public static void product(int count, Lanes out, Lanes a, Lanes b) {
        double[] outRe = out.re();
        double[] outIm = out.im();
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        for (int k = 0; k < count; k++) {
            double re = aRe[k] * bRe[k] - aIm[k] * bIm[k];
            double im = aRe[k] * bIm[k] + aIm[k] * bRe[k];
            outRe[k] = re;
            outIm[k] = im;
        }
    }

    /** out += a · b. */
    public static void addProduct(int count, Lanes out, Lanes a, Lanes b) {
        double[] outRe = out.re();
        double[] outIm = out.im();
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        for (int k = 0; k < count; k++) {
            double re = outRe[k] + (aRe[k] * bRe[k] - aIm[k] * bIm[k]);
            double im = outIm[k] + (aRe[k] * bIm[k] + aIm[k] * bRe[k]);
            outRe[k] = re;
            outIm[k] = im;
        }
    }

    /** out = base + (re + i·im) · a; {@code out} may be {@code base}. */
    static void addMultiple(int count, Lanes out, Lanes base, double re, double im, Lanes a) {
        addTwo(count, out.re(), base.re(), re, a.re(), -im, a.im());
        addTwo(count, out.im(), base.im(), re, a.im(), im, a.re());
    }

    /** out = base + f · a. */
    public static void addOne(int count, double[] out, double[] base, double f, double[] a) {
        for (int k = 0; k < count; k++) {
            out[k] = base[k] + f * a[k];
        }
    }

    /** out = base + f · a + g · b. */
    static void addTwo(int count, double[] out, double[] base, double f, double[] a, double g, double[] b) {
        for (int k = 0; k < count; k++) {
            out[k] = base[k] + (f * a[k] + g * b[k]);
        }
    }

    /** out = base + the four arrays times the double-double numbers from {@code at} on, which are real. */
    static void addFour(
            int count,
            double[] out,
            double[] base,
            double[] factors,
            int at,
            double[] a,
            double[] b,
            double[] c,
            double[] d) {
        double f = factors[at];
        double g = factors[at + CompiledProgram.PRECISE_WIDTH];
        double h = factors[at + 2 * CompiledProgram.PRECISE_WIDTH];
        double i = factors[at + 3 * CompiledProgram.PRECISE_WIDTH];
        for (int k = 0; k < count; k++) {
            out[k] = base[k] + ((f * a[k] + g * b[k]) + (h * c[k] + i * d[k]));
        }
    }
}
