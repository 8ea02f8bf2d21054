package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.PhaseSpace;

/** A heralded state, as the pure Gaussian state of all light, lost light included, and the measurement on its heralds. */
final class SimulatedSignal implements HeraldedSignal {
    /** Beyond this, the characteristic function's polynomial leaves fewer digits than the density matrix does. */
    private static final double MOST_CANCELLATION = 1e8;

    private final GaussianState state;
    private final int signals;
    private final Measurement measurement;

    private SimulatedSignal(GaussianState state, int signals, Measurement measurement) {
        this.state = state;
        this.signals = signals;
        this.measurement = measurement;
    }

    /** The signal modes come first, then the detectors; any others are lost. */
    static SimulatedSignal of(Circuit circuit, int signals, DetectionPattern pattern, Imperfections imperfections) {
        double[] transmissions = new double[signals + pattern.detectors()];
        Arrays.setAll(transmissions, mode -> imperfections.loss().outputTransmission(mode, signals));
        List<Reading> readings = new ArrayList<>();
        for (int index = 0; index < pattern.detectors(); index++) {
            Detector detector = imperfections.detector(index);
            transmissions[signals + index] *= detector.efficiency();
            readings.add(new Reading(detector, pattern.count(index)));
        }
        GaussianState state = circuit.state().attenuated(transmissions);
        return new SimulatedSignal(state, signals, Measurement.of(state, signals, readings));
    }

    @Override
    public double probability() {
        return measurement.probability();
    }

    @Override
    public SimulatedSignal corrected(double rotation) {
        if (!Double.isFinite(rotation)) {
            throw new InvalidInputException("a rotation must be a finite number; got " + rotation);
        }
        return rotation == 0 ? this : new SimulatedSignal(state.rotated(signals, -rotation), signals, measurement);
    }

    @Override
    public Performance performance(FigureOfMerit figure) {
        if (figure instanceof FigureOfMerit.Fidelity fidelity) {
            return figure.performance(probability(), fidelity(fidelity.target()));
        }
        return figure.performance(
                probability(),
                figure instanceof FigureOfMerit.EffectiveSqueezing grid
                        ? effectiveSqueezingDb(grid.lattice())
                        : nonlinearSqueezing());
    }

    @Override
    public double fidelity(FockState target) {
        if (target.modes() != signals) {
            throw new InvalidInputException(
                    "the target has " + target.modes() + " modes, but the signal has " + signals);
        }
        if (probability() == 0) {
            return 0;
        }
        // Undoing the target's displacement and squeezing on the state leaves a finite superposition to compare with.
        GaussianState undone =
                state.displaced(0, target.displacement().negate()).squeezed(-target.squeezing());
        return TargetOverlap.of(undone, measurement, target) / probability();
    }

    @Override
    public Complex characteristic(Complex alpha) {
        requireOccurs();
        Complex sum = Complex.ZERO;
        double sizes = 0;
        for (Measurement.Group group : measurement.groups()) {
            CoreForm form = heralds(group);
            CoreForm.Displacement displacement = form.displacement(alpha);
            Complex factor = Complex.polar(Math.exp(-displacement.absSquared() / 2), displacement.phase());
            for (Measurement.Count count : group.counts()) {
                // In normal order, D(γ) moves the bra's β one way and the ket's the other.
                Projection projection = new Projection(form, count.photons());
                double[] bra = projection.vector(moved(form.linear, displacement.row(), 1));
                double[] ket = projection.vector(moved(form.linear, displacement.row(), -1));
                sum = sum.plus(projection.product(bra, ket).times(factor).times(count.weight()));
                sizes += Math.abs(count.weight())
                        * factor.abs()
                        * Math.sqrt(projection.product(bra, bra).re()
                                * projection.product(ket, ket).re());
            }
        }
        return sizes <= MOST_CANCELLATION * probability()
                ? sum.times(1 / probability())
                : whole(TruncatedState.of(this::density)).characteristic(alpha);
    }

    private static Complex[] moved(Complex[] linear, Complex[] row, int sign) {
        Complex[] result = new Complex[linear.length];
        Arrays.setAll(result, i -> linear[i].plus(row[i].times(sign)));
        return result;
    }

    @Override
    public double effectiveSqueezingDb(Lattice lattice) {
        double area = lattice.stabiliserAbsSquared();
        double product = characteristic(Complex.of(Math.sqrt(area))).abs()
                * characteristic(new Complex(0, Math.sqrt(area))).abs();
        return -10 * Math.log10(-Math.log(product) / area);
    }

    @Override
    public double nonlinearSqueezing() {
        double[] x = moments(0);
        double[] p = moments(Math.PI / 2);
        // The cubes of x + p and of p − x add up to 2p³ and six times the symmetrised x²p.
        double mixed = (Math.sqrt(8) * (moments(Math.PI / 4)[3] + moments(3 * Math.PI / 4)[3]) - 2 * p[3]) / 6;
        double covariance = Math.abs(mixed - x[2] * p[1]);
        double varianceOfP = p[2] - p[1] * p[1];
        double varianceOfSquare = x[4] - x[2] * x[2];
        double z = (covariance + Math.sqrt(covariance * covariance + 8 * varianceOfP * varianceOfSquare))
                / (4 * varianceOfSquare);
        return (varianceOfP - 2 * z * covariance + z * z * varianceOfSquare) / (1.5 * Math.cbrt(z * z / 4));
    }

    private double[] moments(double theta) {
        requireOccurs();
        double[] sum = new double[QuadratureMoments.ORDERS];
        for (Measurement.Group group : measurement.groups()) {
            QuadratureMoments.add(heralds(group), group.counts(), theta, sum);
        }
        Arrays.setAll(sum, order -> sum[order] / probability());
        return sum;
    }

    /** No Gaussian unitary changes it, so the state is first made as small as one can make it. */
    @Override
    public double wignerNegativity() {
        double[] x = moments(0);
        double[] p = moments(Math.PI / 2);
        double[] diagonal = moments(Math.PI / 4);
        double varianceOfX = x[2] - x[1] * x[1];
        double varianceOfP = p[2] - p[1] * p[1];
        double mean = (varianceOfX + varianceOfP) / 2;
        Complex stretch = new Complex(varianceOfX - mean, diagonal[2] - diagonal[1] * diagonal[1] - mean);
        GaussianState centred = state.displaced(0, new Complex(x[1], p[1]).times(-Math.sqrt(0.5)))
                .rotated(1, -stretch.arg() / 2)
                .squeezed(Math.log((mean - stretch.abs()) / (mean + stretch.abs())) / 4);
        return whole(TruncatedState.of(new SimulatedSignal(centred, signals, measurement)::density))
                .negativity();
    }

    @Override
    public ComplexMatrix density(int maxPhotons) {
        requireOccurs();
        FockSimulator.requirePhotons(maxPhotons);
        return SignalDensity.of(state, signals, measurement, maxPhotons);
    }

    @Override
    public PhaseSpace phaseSpace() {
        return TruncatedState.of(this::density);
    }

    private static TruncatedState whole(TruncatedState truncated) {
        if (!truncated.isWhole()) {
            throw new InvalidInputException(
                    "the heralded state reaches beyond the photon numbers that can be simulated");
        }
        return truncated;
    }

    private CoreForm heralds(Measurement.Group group) {
        return new CoreForm(
                group.dim(state, signals), signals, signals + group.shares().size());
    }

    private void requireOccurs() {
        if (!(probability() > 0)) {
            throw new InvalidInputException("this set-up never shows that pattern");
        }
    }
}
