package org.herald.solver.program;

/**
 * Complex arithmetic on {@link Lanes}. The JIT vectorises these loops only while they stay this short and use one index,
 * so two products must not share a loop. Vector and scalar code round alike, which makes a lane's result independent of
 * its position and of the other lanes.
 */
public final class Kernels {
    private Kernels() {}

    /** out = a · b; {@code out} may be {@code a}. */
    public static Kernel product(Lanes out, Lanes a, Lanes b) {
        double[] outRe = out.re();
        double[] outIm = out.im();
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    double re = aRe[k] * bRe[k] - aIm[k] * bIm[k];
                    double im = aRe[k] * bIm[k] + aIm[k] * bRe[k];
                    outRe[k] = re;
                    outIm[k] = im;
                }
            }
        };
    }

    /** out += a · b. */
    public static Kernel addProduct(Lanes out, Lanes a, Lanes b) {
        double[] outRe = out.re();
        double[] outIm = out.im();
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    double re = outRe[k] + (aRe[k] * bRe[k] - aIm[k] * bIm[k]);
                    double im = outIm[k] + (aRe[k] * bIm[k] + aIm[k] * bRe[k]);
                    outRe[k] = re;
                    outIm[k] = im;
                }
            }
        };
    }

    static Kernel copy(double[] out, double[] a) {
        return new Kernel() {
            @Override
            public void run(int count) {
                System.arraycopy(a, 0, out, 0, count);
            }
        };
    }

    /** out = base + f · a; {@code out} may be any of the others. */
    public static Kernel addOne(double[] out, double[] base, double f, double[] a) {
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    out[k] = base[k] + f * a[k];
                }
            }
        };
    }

    /** out = base + Σ factors · terms, for one to four terms; {@code out} may be {@code base}. */
    static Kernel addMultiples(double[] out, double[] base, double[] factors, double[][] terms) {
        double f = factors[0];
        double[] a = terms[0];
        if (terms.length == 1) {
            return addOne(out, base, f, a);
        }
        double g = factors[1];
        double[] b = terms[1];
        if (terms.length == 2) {
            return new Kernel() {
                @Override
                public void run(int count) {
                    for (int k = 0; k < count; k++) {
                        out[k] = base[k] + f * a[k] + g * b[k];
                    }
                }
            };
        }
        double h = factors[2];
        double[] c = terms[2];
        if (terms.length == 3) {
            return new Kernel() {
                @Override
                public void run(int count) {
                    for (int k = 0; k < count; k++) {
                        out[k] = base[k] + f * a[k] + g * b[k] + h * c[k];
                    }
                }
            };
        }
        double i = factors[3];
        double[] d = terms[3];
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    out[k] = base[k] + ((f * a[k] + g * b[k]) + (h * c[k] + i * d[k]));
                }
            }
        };
    }
}
