package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.MeshLoss;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.herald.linalg.SymmetricEigen;

/**
 * The chart for a mesh that loses light, where two meshes that make the same ideal state differ. A point lists an angle
 * t for each squeezer, with r = limit · sin t, then φ and θ of each element, then the output phases.
 */
final class MeshChart implements CircuitChart {
    private final Mesh shape;
    private final int modes;
    private final double limit;
    private final Function<ComplexMatrix, Setup> decomposition;
    private final double[] upper;
    private final double[] lower;
    private final double[] outputs;
    private final double[] cos;
    private final double[] sin;
    private final GaussianMoments last;
    private final GaussianMoments retraced;

    /**
     * @param shape a mesh whose elements stand where this chart's do
     * @param limit r of the strongest squeezer allowed
     */
    MeshChart(Mesh shape, MeshLoss loss, double limit, Function<ComplexMatrix, Setup> decomposition) {
        this.shape = shape;
        this.limit = limit;
        this.decomposition = decomposition;
        modes = shape.modes();
        upper = amplitudes(loss.upper());
        lower = amplitudes(loss.lower());
        outputs = amplitudes(loss.outputs());
        cos = new double[2 * (modes + upper.length)];
        sin = cos.clone();
        last = new GaussianMoments(modes);
        retraced = new GaussianMoments(modes);
    }

    private static double[] amplitudes(List<Double> transmissions) {
        return transmissions.stream().mapToDouble(Math::sqrt).toArray();
    }

    @Override
    public int dimension() {
        return cos.length;
    }

    @Override
    public void stateAt(double[] point, GaussianMoments state) {
        for (int at = 0; at < cos.length; at++) {
            cos[at] = Math.cos(point[at]);
            sin[at] = Math.sin(point[at]);
        }
        state.clear();
        for (int mode = 0; mode < modes; mode++) {
            int x = 2 * mode * (state.size + 1);
            state.covariance[x] = GaussianMoments.VACUUM * Math.expm1(2 * limit * sin[mode]);
            state.covariance[x + state.size + 1] = GaussianMoments.VACUUM * Math.expm1(-2 * limit * sin[mode]);
        }
        int at = modes;
        for (int element = 0; element < upper.length; element++, at += 2) {
            int mode = shape.elements().get(element).mode();
            state.attenuate(mode, upper[element]);
            state.attenuate(mode + 1, lower[element]);
            state.turn(2 * mode, 2 * mode + 1, cos[at], sin[at]);
            state.turn(2 * mode, 2 * mode + 2, cos[at + 1], sin[at + 1]);
            state.turn(2 * mode + 1, 2 * mode + 3, cos[at + 1], sin[at + 1]);
        }
        for (int mode = 0; mode < modes; mode++, at++) {
            state.attenuate(mode, outputs[mode]);
            state.turn(2 * mode, 2 * mode + 1, cos[at], sin[at]);
        }
        last.set(state);
    }

    /** Walks the state back through the mesh beside the gradient, so that no state in between need be kept. */
    @Override
    public void pullBack(GaussianMoments gradient, double[] result) {
        retraced.set(last);
        int at = cos.length - 1;
        for (int mode = modes - 1; mode >= 0; mode--, at--) {
            result[at] = turnBack(gradient, 2 * mode, 2 * mode + 1, at);
            attenuateBack(gradient, mode, outputs[mode]);
        }
        for (int element = upper.length - 1; element >= 0; element--, at -= 2) {
            int mode = shape.elements().get(element).mode();
            result[at] =
                    turnBack(gradient, 2 * mode + 1, 2 * mode + 3, at) + turnBack(gradient, 2 * mode, 2 * mode + 2, at);
            result[at - 1] = turnBack(gradient, 2 * mode, 2 * mode + 1, at - 1);
            attenuateBack(gradient, mode, upper[element]);
            attenuateBack(gradient, mode + 1, lower[element]);
        }
        for (int mode = 0; mode < modes; mode++) {
            int x = 2 * mode * (gradient.size + 1);
            double stretch = Math.exp(2 * limit * sin[mode]);
            double byR = gradient.covariance[x] * stretch - gradient.covariance[x + gradient.size + 1] / stretch;
            result[mode] = 2 * GaussianMoments.VACUUM * byR * limit * cos[mode];
        }
    }

    private double turnBack(GaussianMoments gradient, int first, int second, int angle) {
        double slope = gradient.slopeOfTurn(retraced, first, second);
        gradient.turn(first, second, cos[angle], -sin[angle]);
        retraced.turn(first, second, cos[angle], -sin[angle]);
        return slope;
    }

    private void attenuateBack(GaussianMoments gradient, int mode, double amplitude) {
        gradient.attenuate(mode, amplitude);
        retraced.attenuate(mode, 1 / amplitude);
    }

    /**
     * A decomposition feeds the strongest squeezer to the first input. To feed it to another, this decomposes a state
     * with the same columns of U and strengths in the wanted order, and then puts the true strengths in.
     */
    @Override
    public double[] pointOf(ComplexMatrix a, double reach, RandomGenerator random) {
        double largest = SymmetricEigen.ofRealEmbedding(a).value(0);
        double shrink = Math.min(1, reach * Math.tanh(limit) / largest);
        Setup sorted = decomposition.apply(
                ComplexMatrix.of(modes, (row, column) -> a.get(row, column).times(shrink)));
        List<Integer> inputs = new ArrayList<>(IntStream.range(0, modes).boxed().toList());
        for (int at = modes - 1; at > 0; at--) {
            Collections.swap(inputs, at, random.nextInt(at + 1));
        }
        double[] ranks = new double[modes];
        Arrays.setAll(ranks, column -> 0.9 * (modes - inputs.indexOf(column)) / modes);
        Mesh mesh =
                decomposition.apply(SetupStates.matrix(sorted.unitary(), ranks)).mesh();
        return pointOf(inputs.stream().map(sorted.squeezers()::get).toList(), mesh);
    }

    @Override
    public double[] pointOf(Setup setup) {
        return pointOf(setup.squeezers(), setup.mesh());
    }

    private double[] pointOf(List<Squeezer> squeezers, Mesh mesh) {
        double[] point = new double[dimension()];
        int at = 0;
        for (Squeezer squeezer : squeezers) {
            point[at++] = Math.asin(Math.min(1, squeezer.r() / limit));
        }
        for (MeshElement element : mesh.elements()) {
            point[at++] = element.phi();
            point[at++] = element.theta();
        }
        for (double phase : mesh.outputPhases()) {
            point[at++] = phase;
        }
        return point;
    }

    @Override
    public ComplexMatrix matrixAt(double[] point) {
        return SetupStates.stateOf(setupAt(point)).matrix();
    }

    /** Brings r and θ into their ranges by carrying phases on to the outputs, which no loss notices. */
    @Override
    public Setup setupAt(double[] point) {
        List<Squeezer> squeezers = new ArrayList<>();
        double[] carried = new double[modes];
        for (int mode = 0; mode < modes; mode++) {
            squeezers.add(new Squeezer(limit * Math.abs(Math.sin(point[mode]))));
            carried[mode] = Math.sin(point[mode]) < 0 ? Math.PI / 2 : 0;
        }
        List<MeshElement> elements = new ArrayList<>();
        int at = modes;
        for (MeshElement place : shape.elements()) {
            int mode = place.mode();
            double phi = point[at++] + carried[mode] - carried[mode + 1];
            double cosine = Math.cos(point[at]);
            double sine = Math.sin(point[at++]);
            double ofCosine = cosine < 0 ? Math.PI : 0;
            double ofSine = sine < 0 ? Math.PI : 0;
            elements.add(new MeshElement(
                    mode, Math.atan2(Math.abs(sine), Math.abs(cosine)), MeshPhases.wrap(phi + ofCosine + ofSine)));
            carried[mode] = carried[mode + 1] + ofSine;
            carried[mode + 1] += ofCosine;
        }
        List<Double> phases = new ArrayList<>();
        for (int mode = 0; mode < modes; mode++) {
            phases.add(MeshPhases.wrap(point[at++] + carried[mode]));
        }
        Mesh mesh = new Mesh(shape.layout(), elements, phases);
        return new Setup(squeezers, MeshPhases.unitary(mesh), mesh);
    }
}
