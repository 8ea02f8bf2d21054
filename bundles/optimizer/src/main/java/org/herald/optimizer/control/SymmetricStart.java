package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.SolvedInstance;
import org.herald.api.solver.StraightLineProgram;
import org.herald.api.solver.StraightLineProgram.Node;

/**
 * A start system with the symmetries that a pattern has at the {@link CyclicBase}, so that one path serves all images of a
 * root. Immutable.
 *
 * <p>The n control equations have the degrees 1 to n. So have the power sums Σ x_j^k, of which all but the last vanish at
 * the {@link PowerSumRoots}. The homotopy between the two is unchanged when detectors of equal count are exchanged, and when
 * x is multiplied by an n-th root of unity.
 */
final class SymmetricStart implements PolynomialFamily {

    private final int size;
    private final List<Integer> degrees;

    private final StraightLineProgram program;

    SymmetricStart(DetectionPattern pattern, ControlVariables variables) {
        size = variables.count();
        degrees = IntStream.rangeClosed(1, size).boxed().toList();
        program = write(pattern, variables);
    }

    /** Equation k is a · m_k(x) + b_k Σ x_j^k − c_k, with the parameters a, then all b, then all c. */
    private StraightLineProgram write(DetectionPattern pattern, ControlVariables variables) {
        StraightLineProgram.Builder builder = StraightLineProgram.builder(size + 2 * parameterCount());
        List<Node> x = IntStream.range(0, size).mapToObj(builder::input).toList();
        MomentProgram moments = new MomentProgram(builder, pattern, variables, x, degrees);
        List<Node> values = new ArrayList<>();
        List<Node> jacobian = new ArrayList<>();
        List<Node> rates = new ArrayList<>();
        Node[] powers = new Node[size];
        Arrays.fill(powers, StraightLineProgram.ONE);
        for (int row = 0; row < size; row++) {
            Node slope = builder.sum(builder.input(size + 1 + row).times(Coefficient.of(row + 1L, 1)));
            for (int j = 0; j < size; j++) {
                jacobian.add(builder.sum(
                        builder.input(size).times(moments.jacobian().get(row * size + j)), slope.times(powers[j])));
                powers[j] = builder.sum(powers[j].times(x.get(j)));
            }
            Node powerSum = builder.sum(Arrays.stream(powers)
                    .map(power -> power.times(Coefficient.ONE))
                    .toList());
            // The equations are linear in the parameters, so the rates are the same sums with the velocity in their
            // place.
            for (int first : List.of(size, size + parameterCount())) {
                (first == size ? values : rates)
                        .add(builder.sum(
                                builder.input(first).times(moments.values().get(row)),
                                builder.input(first + 1 + row).times(powerSum),
                                builder.input(first + 1 + size + row).times(Coefficient.ONE.negate())));
            }
        }
        return builder.build(
                Stream.of(values, jacobian, rates).flatMap(List::stream).toList());
    }

    /** The seed draws the phase of each equation, and so other paths. */
    SolvedInstance start(List<List<Complex>> roots, long seed) {
        Random random = new Random(seed);
        List<Complex> weights = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            weights.add(CyclicBase.phase(2 * Math.PI * random.nextDouble()).times(1.0 / size));
        }
        List<Complex> constants = new ArrayList<>(Collections.nCopies(size, Complex.ZERO));
        constants.set(size - 1, weights.get(size - 1).times(size));
        return new SolvedInstance(parameters(Complex.ZERO, weights, constants), roots);
    }

    /** The parameters at which this family is the control equations for these moments. */
    List<Complex> target(List<Complex> moments) {
        return parameters(Complex.ONE, Collections.nCopies(size, Complex.ZERO), moments);
    }

    private static List<Complex> parameters(Complex a, List<Complex> b, List<Complex> c) {
        return Stream.of(List.of(a), b, c).flatMap(List::stream).toList();
    }

    @Override
    public int variableCount() {
        return size;
    }

    @Override
    public int parameterCount() {
        return 1 + 2 * size;
    }

    @Override
    public List<Integer> degrees() {
        return degrees;
    }

    @Override
    public Optional<StraightLineProgram> program() {
        return Optional.of(program);
    }

    @Override
    public Evaluator newEvaluator() {
        return (x, p, velocity, values, jacobian, rates) -> {
            double[] outputs = Complex.interleave(program.evaluate(Stream.of(x, p, velocity)
                    .flatMap(parts -> Complex.fromInterleaved(parts).stream())
                    .toList()));
            System.arraycopy(outputs, 0, values, 0, values.length);
            System.arraycopy(outputs, values.length, jacobian, 0, jacobian.length);
            System.arraycopy(outputs, values.length + jacobian.length, rates, 0, rates.length);
        };
    }
}
