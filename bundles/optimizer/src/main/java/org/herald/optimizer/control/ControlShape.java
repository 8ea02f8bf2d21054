package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.linalg.RowSpace;
import org.herald.optimizer.state.CoreAmplitudes;

/**
 * How a pattern's control equations stand to its variables.
 *
 * @param conditions the equations: see {@link ControlVariables#conditions}
 * @param independent the degrees of the first equations whose gradients are independent at a generic point
 */
public record ControlShape(int variables, int conditions, List<Integer> independent) {
    private static final double DEPENDENT = 1e-11;

    /** Tests the Jacobian's rank, because counting variables is not enough: (8,2,2) has six and sets only five. */
    static ControlShape of(CoreAmplitudes core, ControlVariables variables) {
        SplittableRandom random = new SplittableRandom(1);
        List<Complex> point = Stream.generate(
                        () -> Complex.polar(random.nextDouble(0.5, 1.5), random.nextDouble(2 * Math.PI)))
                .limit(variables.count())
                .toList();
        double[] b = variables.toControl(point).interleaved(core.isDisplaced());
        core.evaluate(b);
        int conditions = variables.conditions();
        RowSpace gradients = new RowSpace(DEPENDENT);
        List<Integer> independent = new ArrayList<>();
        for (int degree = 1; degree <= conditions && gradients.rank() < variables.count(); degree++) {
            double[] covector = new double[2 * (conditions + 1)];
            double[] derivative = new double[b.length];
            covector[2 * (conditions - degree)] = 1;
            core.differentiate(b, covector, derivative);
            double[] gradient = new double[2 * variables.count()];
            Arrays.setAll(gradient, at -> {
                ControlVariables.Entry entry = variables.entry(at / 2);
                int row = entry.isMean() ? core.modes() : entry.column() + 1;
                return derivative[2 * (row * core.modes() + entry.row() + 1) + at % 2];
            });
            if (gradients.add(gradient)) {
                independent.add(degree);
            }
        }
        return new ControlShape(variables.count(), conditions, List.copyOf(independent));
    }

    public int rank() {
        return independent.size();
    }

    /** Whether only special targets can be reached. */
    public boolean isOverDetermined() {
        return rank() < conditions;
    }

    /** Whether the solutions, if there are any, form curves or larger sets. */
    public boolean hasFreeDirections() {
        return rank() < variables;
    }

    /** Whether there is one equation of each degree from 1 to the number of variables, and every entry of C is one of those. */
    boolean hasSuccessiveDegrees(ControlVariables unknowns) {
        return !unknowns.isDisplaced()
                && !unknowns.hasSilentEntries()
                && !hasFreeDirections()
                && independent.get(rank() - 1) == rank();
    }

    /** The product of the independent equations' degrees, which bounds the number of roots; capped at 2^62. */
    public long bezoutNumber() {
        return independent.stream()
                .mapToLong(degree -> degree)
                .reduce(1, (product, degree) -> product > (1L << 62) / degree ? 1L << 62 : product * degree);
    }
}
