package org.herald.optimizer.lossy;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.Setup;
import org.herald.optimizer.state.BargmannState;

/**
 * From a point to the state at the signal's outputs and the detectors: a chart, the displacements, and the outputs'
 * loss. The displacements' coordinates are b, with the means (I + 2Σ) b, because what a pattern heralds then changes
 * little with the damping. Not thread-safe.
 */
public final class CircuitModel {
    /** How near the limit, in tanh r, a search may start. On the limit itself a chart has no slope inwards. */
    private static final double START_REACH = 0.98;

    private final CircuitChart chart;
    private final boolean displaced;
    private final double limit;
    private final Complex centre;
    private final double[] amplitudes;
    private final double[] linear;
    private final GaussianMoments launched;
    private final GaussianMoments arriving;

    private CircuitModel(LossyExperiment experiment, CircuitChart chart, int modes, AllowedOptics source) {
        this.chart = chart;
        displaced = source.displacements();
        limit = source.limit();
        centre = experiment.quality().displacement();
        amplitudes = new double[modes];
        Arrays.setAll(amplitudes, mode -> Math.sqrt(experiment.transmission(mode)));
        linear = new double[displaced ? 2 * modes : 0];
        launched = new GaussianMoments(modes);
        arriving = new GaussianMoments(modes);
    }

    public static CircuitModel of(LossyExperiment experiment, AllowedOptics source, int detectors) {
        int modes = experiment.signals() + detectors;
        CircuitChart chart;
        if (experiment.losesInMesh()) {
            Mesh shape = source.decomposition()
                    .apply(ComplexMatrix.of(modes, (row, column) -> Complex.ZERO))
                    .mesh();
            chart = new MeshChart(
                    shape, experiment.imperfections().along(shape), source.limit(), source.decomposition());
        } else {
            chart = new StateChart(modes, Math.tanh(source.limit()), source.decomposition());
        }
        return new CircuitModel(experiment, chart, modes, source);
    }

    /** The state in which a finished set-up's light arrives. */
    static GaussianMoments arrivingFrom(LossyExperiment experiment, Setup setup) {
        double limit = 1
                + setup.squeezers().stream().mapToDouble(each -> each.r()).max().orElse(0);
        MeshChart chart =
                new MeshChart(setup.mesh(), experiment.imperfections().along(setup.mesh()), limit, a -> setup);
        GaussianMoments state = new GaussianMoments(setup.modes());
        chart.stateAt(chart.pointOf(setup), state);
        double[] means = Complex.interleave(setup.displacements());
        System.arraycopy(means, 0, state.mean, 0, means.length);
        for (int mode = 0; mode < setup.modes(); mode++) {
            state.attenuate(mode, Math.sqrt(experiment.transmission(mode)));
        }
        return state;
    }

    public int modes() {
        return amplitudes.length;
    }

    public int dimension() {
        return chart.dimension() + linear.length;
    }

    /** The state at a point, in an object that the next call overwrites. */
    GaussianMoments stateAt(double[] point) {
        chart.stateAt(point, launched);
        if (displaced) {
            System.arraycopy(point, chart.dimension(), linear, 0, linear.length);
            RealMatrices.apply(launched.size, launched.covariance, linear, launched.mean);
            for (int at = 0; at < linear.length; at++) {
                launched.mean[at] = 2 * launched.mean[at] + linear[at];
            }
        }
        arriving.set(launched);
        for (int mode = 0; mode < amplitudes.length; mode++) {
            arriving.attenuate(mode, amplitudes[mode]);
        }
        return arriving;
    }

    /** Turns a gradient by the last state, which is spoilt, into the first {@link #dimension} numbers of one by the point. */
    void pullBack(GaussianMoments gradient, double[] result) {
        for (int mode = 0; mode < amplitudes.length; mode++) {
            gradient.attenuate(mode, amplitudes[mode]);
        }
        int size = linear.length;
        for (int a = 0; a < size; a++) {
            double slope = gradient.mean[a];
            for (int b = 0; b < size; b++) {
                slope += 2 * launched.covariance[a * size + b] * gradient.mean[b];
                gradient.covariance[a * size + b] += gradient.mean[a] * linear[b] + gradient.mean[b] * linear[a];
            }
            result[chart.dimension() + a] = slope;
        }
        Arrays.fill(gradient.mean, 0);
        chart.pullBack(gradient, result);
    }

    /**
     * A start for a search at a state, or as near to it as the limit allows.
     *
     * @param random chooses which squeezer feeds which input, where the mesh loses light
     */
    public double[] pointOf(BargmannState state, RandomGenerator random) {
        double[] point = Arrays.copyOf(chart.pointOf(state.matrix(), START_REACH, random), dimension());
        if (displaced) {
            double[] means = Complex.interleave(state.linear());
            System.arraycopy(means, 0, point, chart.dimension(), means.length);
        }
        return point;
    }

    /** The point of a set-up on as many modes, with the same layout. */
    public double[] pointOf(Setup setup) {
        double[] point = Arrays.copyOf(chart.pointOf(setup), dimension());
        if (displaced && setup.isDisplaced()) {
            addMeans(point, Complex.interleave(setup.displacements()));
        }
        return point;
    }

    /** A start for a search, with its signal around the target's own displacement. */
    public double[] randomPoint(RandomGenerator random) {
        double[] point = pointOf(RandomStates.draw(modes(), limit, displaced, random), random);
        if (displaced && !centre.isZero()) {
            double[] means = new double[linear.length];
            means[0] = centre.re() / amplitudes[0];
            means[1] = centre.im() / amplitudes[0];
            addMeans(point, means);
        }
        return point;
    }

    private void addMeans(double[] point, double[] means) {
        chart.stateAt(point, launched);
        int size = launched.size;
        double[] matrix = new double[size * size];
        Arrays.setAll(matrix, at -> 2 * launched.covariance[at] + (at % (size + 1) == 0 ? 1 : 0));
        RealMatrices.invertPositiveDefinite(size, matrix);
        RealMatrices.apply(size, matrix, means, linear);
        for (int at = 0; at < size; at++) {
            point[chart.dimension() + at] += linear[at];
        }
    }

    /** The state that the point makes, or nearly so where the mesh loses light. */
    public BargmannState bargmannStateAt(double[] point) {
        List<Complex> means = Complex.fromInterleaved(Arrays.copyOfRange(point, chart.dimension(), dimension()));
        return new BargmannState(chart.matrixAt(point), means);
    }

    public Setup setupAt(double[] point) {
        stateAt(point);
        return chart.setupAt(point).withDisplacements(Complex.fromInterleaved(launched.mean.clone()));
    }
}
