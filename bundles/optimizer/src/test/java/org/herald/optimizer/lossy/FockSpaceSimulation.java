package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.herald.api.Complex;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;

/**
 * A set-up with one signal mode, gate by gate in a truncated Fock space. Loss splits the state into one branch for each
 * number of photons lost, and a detector is a table of chances that is counted out photon by photon.
 */
final class FockSpaceSimulation {
    /** The heralded state's own space, which is wide enough for it to be displaced. */
    private static final Space SIGNAL = new Space(1, 90);

    /** Vectors of {@code re, im} pairs, with mode 0 running fastest. */
    private record Space(int modes, int levels) {
        int size() {
            return (int) Math.pow(levels, modes);
        }

        int stride(int mode) {
            return (int) Math.pow(levels, mode);
        }

        double[] vacuum() {
            double[] vector = new double[2 * size()];
            vector[0] = 1;
            return vector;
        }

        double[] ladder(double[] vector, int mode, boolean raising) {
            double[] result = new double[vector.length];
            int stride = stride(mode);
            for (int at = 0; at < vector.length / 2; at++) {
                int photons = at / stride % levels;
                if (photons > 0) {
                    int from = raising ? at - stride : at;
                    int to = raising ? at : at - stride;
                    result[2 * to] = Math.sqrt(photons) * vector[2 * from];
                    result[2 * to + 1] = Math.sqrt(photons) * vector[2 * from + 1];
                }
            }
            return result;
        }

        double[] up(double[] vector, int mode) {
            return ladder(vector, mode, true);
        }

        double[] down(double[] vector, int mode) {
            return ladder(vector, mode, false);
        }

        double[] phase(double[] vector, int mode, double angle) {
            double[] result = new double[vector.length];
            int stride = stride(mode);
            for (int at = 0; at < vector.length / 2; at++) {
                Complex turned = entry(vector, at).times(Complex.polar(1, angle * (at / stride % levels)));
                result[2 * at] = turned.re();
                result[2 * at + 1] = turned.im();
            }
            return result;
        }

        double[] squeeze(double[] vector, int mode, double r) {
            return exp(
                    vector,
                    4,
                    v -> sum(Complex.of(r / 2), up(up(v, mode), mode), Complex.of(-r / 2), down(down(v, mode), mode)));
        }

        double[] displace(double[] vector, int mode, Complex alpha) {
            return exp(
                    vector,
                    1 + (int) (6 * alpha.abs()),
                    v -> sum(alpha, up(v, mode), alpha.conjugate().negate(), down(v, mode)));
        }

        double[] split(double[] vector, int mode, double theta) {
            return exp(
                    vector,
                    3,
                    v -> sum(
                            Complex.of(theta),
                            up(down(v, mode), mode + 1),
                            Complex.of(-theta),
                            up(down(v, mode + 1), mode)));
        }

        List<double[]> lose(List<double[]> branches, int mode, double kept) {
            List<double[]> more = new ArrayList<>();
            int stride = stride(mode);
            for (double[] branch : branches) {
                double[] lowered = branch;
                for (int lost = 0; lost < levels && (lost == 0 || kept < 1); lost++) {
                    double[] damped = lowered.clone();
                    Arrays.setAll(damped, at -> damped[at] * Math.pow(kept, at / 2 / stride % levels / 2.0));
                    if (dot(damped, damped).re() > 1e-15) {
                        more.add(damped);
                    }
                    lowered = sum(
                            Complex.of(Math.sqrt((1 - kept) / (lost + 1))), down(lowered, mode), Complex.ZERO, lowered);
                }
            }
            return more;
        }
    }

    /** The unnormalised density matrix, column by column. */
    private final double[][] rho;

    FockSpaceSimulation(Setup setup, DetectionPattern reading, Imperfections lab, int levels, double rotation) {
        Space space = new Space(setup.modes(), levels);
        List<double[]> branches = light(space, setup, lab.loss());
        rho = new double[levels][2 * SIGNAL.levels];
        double[][] chances = new double[reading.detectors()][];
        Arrays.setAll(
                chances,
                at -> chances(lab.detector(at), lab.loss().outputTransmission(at + 1, 1), reading.count(at), levels));
        for (double[] branch : branches) {
            double[] turned = space.phase(branch, 0, -rotation);
            for (int start = 0; start < space.size(); start += levels) {
                double weight = 1;
                for (int at = 0; at < chances.length; at++) {
                    weight *= chances[at][start / space.stride(at + 1) % levels];
                }
                for (int column = 0; column < levels && weight > 0; column++) {
                    Complex bra = entry(turned, start + column).conjugate().times(weight);
                    for (int row = 0; row < levels; row++) {
                        Complex term = entry(turned, start + row).times(bra);
                        rho[column][2 * row] += term.re();
                        rho[column][2 * row + 1] += term.im();
                    }
                }
            }
        }
    }

    private static List<double[]> light(Space space, Setup setup, Loss loss) {
        double[] input = space.vacuum();
        for (int mode = 0; mode < setup.modes(); mode++) {
            input = space.squeeze(input, mode, setup.squeezers().get(mode).r());
        }
        List<double[]> branches = new ArrayList<>(List.of(input));
        for (int mode = 0; mode < setup.modes(); mode++) {
            branches = space.lose(branches, mode, loss.inputTransmission(mode));
        }
        for (MeshElement element : setup.mesh().elements()) {
            int mode = element.mode();
            branches.replaceAll(v -> space.split(space.phase(v, mode, element.phi()), mode, element.theta()));
            branches =
                    space.lose(space.lose(branches, mode, loss.cellTransmission()), mode + 1, loss.cellTransmission());
        }
        for (int mode = 0; mode < setup.modes(); mode++) {
            int output = mode;
            branches.replaceAll(
                    v -> space.phase(v, output, setup.mesh().outputPhases().get(output)));
            if (setup.isDisplaced()) {
                branches.replaceAll(
                        v -> space.displace(v, output, setup.displacements().get(output)));
            }
        }
        return space.lose(branches, 0, loss.outputTransmission(0, 1));
    }

    /** By the number of photons that set out, the chance of the reading. */
    static double[] chances(Detector detector, double transmission, int reading, int levels) {
        double seen = transmission * detector.efficiency();
        double[] counts = new double[levels + 30];
        counts[0] = Math.exp(-detector.darkCounts());
        for (int count = 1; count < counts.length; count++) {
            counts[count] = counts[count - 1] * detector.darkCounts() / count;
        }
        double[] readouts = new double[counts.length];
        Arrays.setAll(readouts, count -> readout(detector, count, reading));
        double[] chances = new double[levels];
        for (int photons = 0; photons < levels; photons++) {
            for (int count = counts.length - 1; count >= 0; count--) {
                chances[photons] += counts[count] * readouts[count];
                counts[count] = (1 - seen) * counts[count] + (count == 0 ? 0 : seen * counts[count - 1]);
            }
        }
        return chances;
    }

    private static double readout(Detector detector, int count, int reading) {
        if (!detector.response().isEmpty()) {
            List<Double> row = detector.response().get(reading);
            return row.get(Math.min(count, row.size() - 1));
        }
        if (detector.bins() == null) {
            return Math.min(count, detector.resolution() == null ? count : detector.resolution()) == reading ? 1 : 0;
        }
        double bins = detector.bins();
        double[] fired = new double[reading + 1];
        fired[0] = 1;
        for (int photon = 0; photon < count; photon++) {
            for (int k = reading; k >= 0; k--) {
                fired[k] = fired[k] * k / bins + (k == 0 ? 0 : fired[k - 1] * (bins - k + 1) / bins);
            }
        }
        return fired[reading];
    }

    double probability() {
        return trace(v -> v).re();
    }

    double fidelity(FockState target) {
        double[] core = new double[2 * SIGNAL.levels];
        target.amplitudes().forEach((photons, amplitude) -> {
            core[2 * photons.total()] = amplitude.re();
            core[2 * photons.total() + 1] = amplitude.im();
        });
        double[] wanted = SIGNAL.displace(SIGNAL.squeeze(core, 0, target.squeezing()), 0, target.displacement());
        return mean(v -> sum(dot(wanted, v), wanted, Complex.ZERO, v)).re();
    }

    double effectiveSqueezingDb(double area) {
        double variances = 0;
        for (Complex way : List.of(Complex.ONE, Complex.I)) {
            variances -= 2
                    * Math.log(mean(v -> SIGNAL.displace(v, 0, way.times(Math.sqrt(area))))
                            .abs())
                    / area;
        }
        return -10 * Math.log10(variances / 2);
    }

    /** By scanning z. */
    double nonlinearSqueezing() {
        double half = Math.sqrt(0.5);
        UnaryOperator<double[]> x = v -> sum(Complex.of(half), SIGNAL.down(v, 0), Complex.of(half), SIGNAL.up(v, 0));
        UnaryOperator<double[]> p =
                v -> sum(new Complex(0, -half), SIGNAL.down(v, 0), new Complex(0, half), SIGNAL.up(v, 0));
        UnaryOperator<double[]> xx = v -> x.apply(x.apply(v));
        double ofP = covariance(p, p);
        double mixed = covariance(p, xx);
        double ofXx = covariance(xx, xx);
        double least = Double.POSITIVE_INFINITY;
        for (double z = -5 + 1e-4; z < 5; z += 2e-4) {
            least = Math.min(least, (ofP - 2 * z * mixed + z * z * ofXx) / (1.5 * Math.cbrt(z * z / 4)));
        }
        return least;
    }

    private double covariance(UnaryOperator<double[]> left, UnaryOperator<double[]> right) {
        return mean(v -> left.apply(right.apply(v))).re()
                - mean(left).re() * mean(right).re();
    }

    private Complex mean(UnaryOperator<double[]> operator) {
        return trace(operator).times(1 / probability());
    }

    private Complex trace(UnaryOperator<double[]> operator) {
        Complex sum = Complex.ZERO;
        for (int column = 0; column < rho.length; column++) {
            sum = sum.plus(entry(operator.apply(rho[column]), column));
        }
        return sum;
    }

    private static Complex entry(double[] vector, int at) {
        return new Complex(vector[2 * at], vector[2 * at + 1]);
    }

    private static Complex dot(double[] bra, double[] ket) {
        double re = 0;
        double im = 0;
        for (int at = 0; at < bra.length; at += 2) {
            re += bra[at] * ket[at] + bra[at + 1] * ket[at + 1];
            im += bra[at] * ket[at + 1] - bra[at + 1] * ket[at];
        }
        return new Complex(re, im);
    }

    private static double[] sum(Complex a, double[] x, Complex b, double[] y) {
        double[] sum = new double[x.length];
        for (int at = 0; at < x.length; at += 2) {
            sum[at] = a.re() * x[at] - a.im() * x[at + 1] + b.re() * y[at] - b.im() * y[at + 1];
            sum[at + 1] = a.re() * x[at + 1] + a.im() * x[at] + b.re() * y[at + 1] + b.im() * y[at];
        }
        return sum;
    }

    /** By Taylor's series, in a few equal steps. */
    private static double[] exp(double[] vector, int steps, UnaryOperator<double[]> generator) {
        double[] result = vector;
        for (int step = 0; step < steps; step++) {
            double[] term = result;
            for (int order = 1; dot(term, term).re() > 1e-30; order++) {
                term = sum(Complex.of(1.0 / (steps * order)), generator.apply(term), Complex.ZERO, term);
                result = sum(Complex.ONE, result, Complex.ONE, term);
            }
        }
        return result;
    }
}
