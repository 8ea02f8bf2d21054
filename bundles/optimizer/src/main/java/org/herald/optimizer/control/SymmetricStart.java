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
 * A start system whose roots come in the same mirror images as a pattern's, so that one path serves them all. Immutable.
 *
 * <p>The n control equations have the degrees 1 to n. So have the power sums Σ x_j^k, and the roots of those are the n!
 * orders of one point. The homotopy between the two is unchanged when detectors of equal count are exchanged. Of each set
 * of mirror images, exactly one start has the s_j of such detectors in the order of that point, and only that one is tracked.
 */
final class SymmetricStart implements PolynomialFamily {
    /** Path numbers in checkpoints depend on what this seed draws. */
    private static final long SEED = 1;

    private final int size;
    private final List<Integer> degrees;
    private final List<Complex> point = new ArrayList<>();
    /** The variables s_j of each group of detectors with equal counts. */
    private final List<int[]> groups;

    private final int[] others;
    private final StraightLineProgram program;

    SymmetricStart(DetectionPattern pattern, ControlVariables variables) {
        size = variables.count();
        degrees = IntStream.rangeClosed(1, size).boxed().toList();
        Random random = new Random(SEED);
        for (int j = 0; j < size; j++) {
            double angle = 2 * Math.PI * (j + random.nextDouble() / 2) / size;
            point.add(new Complex(StrictMath.cos(angle), StrictMath.sin(angle)));
        }
        groups = pattern.counts().stream()
                .distinct()
                .map(count -> IntStream.range(0, pattern.detectors())
                        .filter(detector -> pattern.count(detector) == count)
                        .map(detector -> variables.indexOf(detector, detector))
                        .toArray())
                .toList();
        others = IntStream.range(0, size)
                .filter(variable -> variables.entry(variable).row()
                        != variables.entry(variable).column())
                .toArray();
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

    /** The start of the paths with these numbers. The seed draws the phase of each equation, and so other paths. */
    SolvedInstance start(List<Long> paths, long seed) {
        Random random = new Random(seed);
        List<Complex> weights = new ArrayList<>();
        List<Complex> constants = new ArrayList<>();
        List<Complex> powers = point;
        for (int row = 0; row < size; row++) {
            double angle = 2 * Math.PI * random.nextDouble();
            weights.add(new Complex(StrictMath.cos(angle), StrictMath.sin(angle)).times(1.0 / size));
            constants.add(powers.stream().reduce(Complex.ZERO, Complex::plus).times(weights.get(row)));
            List<Complex> lower = powers;
            powers = IntStream.range(0, size)
                    .mapToObj(j -> lower.get(j).times(point.get(j)))
                    .toList();
        }
        return new SolvedInstance(
                parameters(Complex.ZERO, weights, constants),
                paths.stream().map(this::root).toList());
    }

    /** The parameters at which this family is the control equations for these moments. */
    List<Complex> target(List<Complex> moments) {
        return parameters(Complex.ONE, Collections.nCopies(size, Complex.ZERO), moments);
    }

    private static List<Complex> parameters(Complex a, List<Complex> b, List<Complex> c) {
        return Stream.of(List.of(a), b, c).flatMap(List::stream).toList();
    }

    /** The number's digits choose a value for each ν_jk, and then a set of values for each group's s_j. */
    private List<Complex> root(long path) {
        List<Complex> left = new ArrayList<>(point);
        Complex[] root = new Complex[size];
        long rest = path;
        for (int variable : others) {
            int choices = left.size();
            root[variable] = left.remove((int) (rest % choices));
            rest /= choices;
        }
        for (int[] group : groups) {
            int[] subsets = IntStream.range(0, 1 << left.size())
                    .filter(bits -> Integer.bitCount(bits) == group.length)
                    .toArray();
            int chosen = subsets[(int) (rest % subsets.length)];
            rest /= subsets.length;
            for (int variable : group) {
                int highest = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(chosen);
                root[variable] = left.remove(highest);
                chosen -= 1 << highest;
            }
        }
        return List.of(root);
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
