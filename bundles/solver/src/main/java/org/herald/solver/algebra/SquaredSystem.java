package org.herald.solver.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.PolynomialSystem;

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
        Evaluator plain = mixed(inner);
        if (!(inner instanceof RefinableEvaluator refinable)) {
            return plain;
        }
        Evaluator precise = mixed(refinable::evaluatePrecisely);
        double[] allSizes = new double[rows];
        return new RefinableEvaluator() {
            @Override
            public void evaluate(double[] x, double[] values, double[] jacobian) {
                plain.evaluate(x, values, jacobian);
            }

            @Override
            public void evaluatePrecisely(double[] x, double[] values, double[] jacobian) {
                precise.evaluate(x, values, jacobian);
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

    private Evaluator mixed(Evaluator inner) {
        double[] allValues = new double[2 * rows];
        double[] allDerivatives = new double[2 * rows * size];
        return (x, values, jacobian) -> {
            inner.evaluate(x, allValues, allDerivatives);
            mix(allValues, 2, values);
            mix(allDerivatives, 2 * size, jacobian);
        };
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
