package org.herald.optimizer.lossy;

import java.util.Arrays;
import java.util.List;

/** The nonlinear squeezing ξ of a cubic state, with x = (a + a†)/√2. Its defect is ln ξ. */
final class NonlinearSqueezingModel extends FigureModel {
    // Where the real part of each moment ⟨a†^j a^k⟩ stands among the means; its imaginary part follows.
    private static final int A = 0;
    private static final int AA = 2;
    private static final int N = 4;
    private static final int AAA = 6;
    private static final int NA = 8;
    private static final int AAAA = 10;
    private static final int NAA = 12;
    private static final int NN = 14;

    private static final double ROOT_2 = Math.sqrt(2);

    @Override
    public double defectOf(double figure) {
        return Math.log(figure);
    }

    @Override
    public double figureOf(double defect) {
        return Math.exp(defect);
    }

    @Override
    public int rotations() {
        return 48;
    }

    @Override
    List<Observable> observables() {
        return List.of(
                Observable.moment(0, 1),
                Observable.moment(0, 2),
                Observable.moment(1, 1),
                Observable.moment(0, 3),
                Observable.moment(1, 2),
                Observable.moment(0, 4),
                Observable.moment(1, 3),
                Observable.moment(2, 2));
    }

    @Override
    double defect(double[] means, double[] slopes) {
        double p = ROOT_2 * means[A + 1];
        double xx = means[N] + means[AA] + 0.5;
        double pp = means[N] - means[AA] + 0.5;
        double xxxx = means[AAAA] / 2 + 2 * means[NAA] + 1.5 * means[NN] + 3 * xx - 0.75;
        double xxp = (means[AAA + 1] + means[NA + 1]) / ROOT_2 + p / 2;
        double varianceOfP = pp - p * p;
        double covariance = xxp - xx * p;
        double varianceOfXx = xxxx - xx * xx;
        // The best z solves 2 Var(x²) z² − Cov z − Var(p) = 0, and has the covariance's sign.
        double root = Math.sqrt(covariance * covariance + 8 * varianceOfXx * varianceOfP);
        double z = (covariance + Math.copySign(root, covariance)) / (4 * varianceOfXx);
        double variance = varianceOfP - 2 * z * covariance + z * z * varianceOfXx;

        // At the best z, its own change does not count.
        double byXxxx = z * z / variance;
        double byXxp = -2 * z / variance;
        double byXx = (3 - 2 * xx) * byXxxx - p * byXxp;
        Arrays.fill(slopes, 0);
        slopes[A + 1] = ROOT_2 * ((0.5 - xx) * byXxp - 2 * p / variance);
        slopes[AA] = byXx - 1 / variance;
        slopes[N] = byXx + 1 / variance;
        slopes[AAA + 1] = byXxp / ROOT_2;
        slopes[NA + 1] = byXxp / ROOT_2;
        slopes[AAAA] = byXxxx / 2;
        slopes[NAA] = 2 * byXxxx;
        slopes[NN] = 1.5 * byXxxx;
        return Math.log(variance / (1.5 * Math.cbrt(z * z / 4)));
    }
}
