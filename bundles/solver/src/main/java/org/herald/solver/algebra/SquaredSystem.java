package org.herald.solver.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.PolynomialSystem;
import org.herald.solver.program.ProgramBuilder;

/**
 * A square system with rows of like size, whose roots include those of a square or over-determined one. The equations
 * of highest degree are kept, and random multiples of the others are added to each of them.
 */
public final class SquaredSystem implements PolynomialSystem {
    private static final int SAMPLES = 3;

    private final PolynomialSystem original;
    private final int size;
    private final int rows;
    /** The original rows, by falling degree. */
    private final int[] order;

    private final double[] rowScales;
    private final double[] mixing;

    public SquaredSystem(PolynomialSystem original, SplittableRandom random) {
        this.original = original;
        List<Integer> degrees = original.degrees();
        size = original.variableCount();
        rows = degrees.size();
        order = IntStream.range(0, rows)
                .boxed()
                .sorted(Comparator.comparing(degrees::get).reversed())
                .mapToInt(Integer::intValue)
                .toArray();
        mixing = Points.phases(size * (rows - size), random);
        rowScales = sampleRowScales(random);
    }

    private double[] sampleRowScales(SplittableRandom random) {
        Evaluator evaluator = original.newEvaluator();
        double[] values = new double[2 * rows];
        double[] jacobian = new double[2 * rows * size];
        double[] sizes = new double[rows];
        for (int sample = 0; sample < SAMPLES; sample++) {
            evaluator.evaluate(Points.phases(size, random), values, jacobian);
            Arrays.setAll(sizes, i -> Math.max(sizes[i], Points.size(values, i)));
        }
        if (!Arrays.stream(sizes).allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "the system's evaluator gives a value that is not finite at a point of size 1");
        }
        return Arrays.stream(sizes)
                .map(each -> each == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(each)))
                .toArray();
    }

    /** The original rows that make up a row of this system. */
    public IntStream sources(int row) {
        return IntStream.concat(IntStream.of(order[row]), Arrays.stream(order, size, rows));
    }

    @Override
    public int variableCount() {
        return size;
    }

    @Override
    public List<Integer> degrees() {
        return Arrays.stream(order, 0, size).mapToObj(original.degrees()::get).toList();
    }

    @Override
    public Evaluator newEvaluator() {
        Evaluator inner = original.newEvaluator();
        double[] allValues = new double[2 * rows];
        double[] allDerivatives = new double[2 * rows * size];
        if (!(inner instanceof RefinableEvaluator refinable)) {
            return (x, values, jacobian) -> {
                inner.evaluate(x, allValues, allDerivatives);
                mix(allValues, 2, values);
                mix(allDerivatives, 2 * size, jacobian);
            };
        }
        double[] allSizes = new double[rows];
        return new RefinableEvaluator() {
            @Override
            public void evaluate(double[] x, Precision precision, double[] values, double[] jacobian) {
                refinable.evaluate(x, precision, allValues, allDerivatives);
                mix(allValues, 2, values);
                mix(allDerivatives, 2 * size, jacobian);
            }

            @Override
            public void termSizes(double[] x, double[] sizes) {
                refinable.termSizes(x, allSizes);
                double shared = 0;
                for (int k = size; k < rows; k++) {
                    shared += rowScales[order[k]] * allSizes[order[k]];
                }
                for (int i = 0; i < size; i++) {
                    sizes[i] = shared + rowScales[order[i]] * allSizes[order[i]];
                }
            }
        };
    }

    /** Adds this system to a program whose first inputs are the variables; empty if the original has no program. */
    public Optional<int[]> addTo(ProgramBuilder builder) {
        if (!(original instanceof CompiledSystem compiled)) {
            return Optional.empty();
        }
        int[] all = builder.call(compiled.compiled(), builder.inputs(0, size));
        int[] outputs = new int[size * (size + 1)];
        for (int i = 0; i < size; i++) {
            outputs[i] = addMixed(builder, i, row -> all[row]);
            for (int j = 0; j < size; j++) {
                int column = j;
                outputs[size + i * size + j] = addMixed(builder, i, row -> all[rows + row * size + column]);
            }
        }
        return Optional.of(outputs);
    }

    private int addMixed(ProgramBuilder builder, int row, IntUnaryOperator originalEntries) {
        builder.addMultiple(originalEntries.applyAsInt(order[row]), rowScales[order[row]], 0);
        for (int k = size, factor = 2 * row * (rows - size); k < rows; k++, factor += 2) {
            double scale = rowScales[order[k]];
            builder.addMultiple(
                    originalEntries.applyAsInt(order[k]), scale * mixing[factor], scale * mixing[factor + 1]);
        }
        return builder.endSum();
    }

    private void mix(double[] all, int width, double[] into) {
        for (int i = 0, factor = 0; i < size; i++) {
            for (int j = 0; j < width; j++) {
                into[i * width + j] = rowScales[order[i]] * all[order[i] * width + j];
            }
            for (int k = size; k < rows; k++, factor += 2) {
                double re = rowScales[order[k]] * mixing[factor];
                double im = rowScales[order[k]] * mixing[factor + 1];
                for (int j = 0, from = order[k] * width; j < width; j += 2) {
                    into[i * width + j] += re * all[from + j] - im * all[from + j + 1];
                    into[i * width + j + 1] += re * all[from + j + 1] + im * all[from + j];
                }
            }
        }
    }
}
