package org.herald.solver.certify;

import static org.herald.solver.program.IntervalEvaluator.UNDERFLOW;
import static org.herald.solver.program.IntervalEvaluator.UPWARDS;
import static org.herald.solver.program.IntervalEvaluator.upperModulus;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herald.api.solver.Certificate;
import org.herald.solver.algebra.ComplexLu;
import org.herald.solver.algebra.Points;
import org.herald.solver.program.DoubleDoubleEvaluator;
import org.herald.solver.program.DoubleEvaluator;
import org.herald.solver.program.IntervalEvaluator;
import org.herald.solver.program.ProgramEvaluator;

/**
 * Krawczyk's test (1969) on a product X of discs with centre x and radii r. Let Y approximate the inverse of the Jacobian
 * J. If |Y F(x)| + |I − Y J(X)| r &lt; r in every row, then z ↦ z − Y F(z) maps X into itself and contracts it, so X holds
 * exactly one root, and J is regular there. For one thread's use.
 */
public final class Krawczyk {
    /** A point that Newton's method moves by more than this share of its size is not taken to mean the root found. */
    private static final double FARTHEST = 1e-6;

    private static final double TIGHT = 1e-9;
    private static final double NOISIEST = 1e-3;
    private static final int NEWTON_STEPS = 4;
    private static final double CONVERGED = 1e-15;
    private static final int INFLATIONS = 3;

    private final ParametrisedEquations equations;
    private final int size;
    private final IntervalEvaluator plain;
    private final IntervalEvaluator precise;
    private final ComplexLu lu;
    private final double[] values;
    private final double[] jacobian;
    private final double[] valueRadii;
    private final double[] jacobianRadii;
    private final double[] weights;
    /** Y, column by column. */
    private final double[][] inverse;
    /** Bounds on |Y| and on |I − Y J(x)|, row by row. */
    private final double[][] inverseSizes;

    private final double[][] defects;

    public Krawczyk(ParametrisedEquations equations) {
        this.equations = equations;
        size = equations.size();
        plain = new IntervalEvaluator(new DoubleEvaluator(equations.program()));
        precise = new IntervalEvaluator(new DoubleDoubleEvaluator(equations.program()));
        for (IntervalEvaluator evaluator : List.of(plain, precise)) {
            evaluator.centres().setInputs(size, equations.parameters());
            evaluator.setInputRadii(size, equations.parameterRadii());
        }
        lu = new ComplexLu(size);
        values = new double[2 * size];
        jacobian = new double[2 * size * size];
        valueRadii = new double[size];
        jacobianRadii = new double[size * size];
        weights = new double[size];
        inverse = new double[size][2 * size];
        inverseSizes = new double[size][size];
        defects = new double[size][size];
    }

    /** Double precision serves most roots. Double-double takes those that it cannot enclose tightly, or prove real or not real. */
    public Optional<Enclosure> enclose(double[] point) {
        Optional<Enclosure> quick = attempt(plain, point.clone());
        return quick.isPresent()
                        && quick.get().reality() != Certificate.Reality.UNDECIDED
                        && isNear(quick.get(), point, TIGHT)
                ? quick
                : encloseTightly(point).or(() -> quick);
    }

    /** The smallest discs that can be had. */
    public Optional<Enclosure> encloseTightly(double[] point) {
        return attempt(precise, polished(point)).filter(discs -> isNear(discs, point, FARTHEST));
    }

    /** The simple root that an ill-conditioned point stands for, though rounding may have moved it by up to 10⁻³. */
    public Optional<Enclosure> encloseNoisy(double[] point) {
        return test(precise, polished(point)).filter(discs -> isNear(discs, point, NOISIEST));
    }

    private double[] polished(double[] point) {
        double[] x = point.clone();
        double[] step = new double[x.length];
        for (int k = 0; k < NEWTON_STEPS; k++) {
            precise.centres().setInputs(0, x);
            precise.centres().run();
            factor(precise.centres(), x);
            lu.solve(values, step);
            Points.addScaled(x, -1, step, x);
            if (Points.norm(step, weights) <= CONVERGED) {
                break;
            }
        }
        return x;
    }

    private Optional<Enclosure> attempt(IntervalEvaluator evaluator, double[] x) {
        Optional<Enclosure> found = test(evaluator, x).filter(discs -> isNear(discs, x, FARTHEST));
        if (found.isEmpty() || found.get().reality() != Certificate.Reality.UNDECIDED || !equations.real()) {
            return found;
        }
        double[] realPart = new double[x.length];
        Arrays.setAll(realPart, k -> k % 2 == 0 ? x[k] : 0);
        return test(evaluator, realPart)
                .filter(discs -> isNear(discs, x, FARTHEST))
                .or(() -> found);
    }

    /** Near the origin the yardstick is the scaled variables' unit, since no share of 0 is a distance. */
    private boolean isNear(Enclosure discs, double[] point, double share) {
        double least = Math.max(FARTHEST, Math.min(1, Points.size(point)));
        for (int j = 0; j < size; j++) {
            double distance =
                    Points.modulus(discs.centre()[2 * j] - point[2 * j], discs.centre()[2 * j + 1] - point[2 * j + 1]);
            if (!(distance + discs.radii()[j] <= share * Math.max(least, Points.size(point, j)))) {
                return false;
            }
        }
        return true;
    }

    private void factor(ProgramEvaluator evaluated, double[] x) {
        evaluated.getOutputs(0, values);
        evaluated.getOutputs(size, jacobian);
        Points.copy(jacobian, lu.matrix());
        double least = Points.size(x) > 0 ? 0.1 * Math.min(1, Points.size(x)) : 1;
        Arrays.setAll(weights, j -> Math.max(least, Points.size(x, j)));
        lu.factor(weights);
    }

    private Optional<Enclosure> test(IntervalEvaluator evaluator, double[] x) {
        evaluator.centres().setInputs(0, x);
        evaluator.runCentres();
        factor(evaluator.centres(), x);
        invert();
        double[] radii = new double[size];
        evaluator.setInputRadii(0, radii);
        evaluator.runRadii();
        evaluator.getOutputRadii(0, valueRadii);
        double[] newtonStep = newtonStepBounds();
        double[] image = newtonStep.clone();
        for (int round = 0; round < INFLATIONS; round++) {
            for (int j = 0; j < size; j++) {
                radii[j] = 2 * image[j] + 0x1p-53 * Points.size(x, j);
            }
            evaluator.setInputRadii(0, radii);
            evaluator.runRadii();
            evaluator.getOutputRadii(size, jacobianRadii);
            if (mapsInside(newtonStep, radii, image)) {
                return Optional.of(new Enclosure(x, image, reality(x, image)));
            }
        }
        return Optional.empty();
    }

    /** Conjugation maps discs with real centres, and the roots of real equations, to themselves: a lone root is real. */
    private Certificate.Reality reality(double[] x, double[] radii) {
        boolean realCentre = true;
        for (int j = 0; j < size; j++) {
            if (Math.abs(x[2 * j + 1]) > radii[j]) {
                return Certificate.Reality.NOT_REAL;
            }
            realCentre &= x[2 * j + 1] == 0;
        }
        return realCentre && equations.real() ? Certificate.Reality.REAL : Certificate.Reality.UNDECIDED;
    }

    private void invert() {
        double[] unit = new double[2 * size];
        for (int k = 0; k < size; k++) {
            unit[2 * k] = 1;
            lu.solve(unit, inverse[k]);
            unit[2 * k] = 0;
            for (int i = 0; i < size; i++) {
                inverseSizes[i][k] = upperModulus(inverse[k][2 * i], inverse[k][2 * i + 1]);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                defects[i][j] = productBound(i, jacobian, j, size, i == j ? 1 : 0);
            }
        }
    }

    /** At least |(Y v)_row − offset|, where v has its entries from {@code first} on, {@code stride} apart. */
    private double productBound(int row, double[] v, int first, int stride, double offset) {
        double re = -offset;
        double im = 0;
        double magnitude = offset;
        for (int k = 0, at = 2 * first; k < size; k++, at += 2 * stride) {
            re += inverse[k][2 * row] * v[at] - inverse[k][2 * row + 1] * v[at + 1];
            im += inverse[k][2 * row] * v[at + 1] + inverse[k][2 * row + 1] * v[at];
            magnitude += inverseSizes[row][k] * (Math.abs(v[at]) + Math.abs(v[at + 1]));
        }
        return (upperModulus(re, im) + (size + 4) * 0x1p-52 * magnitude) * UPWARDS;
    }

    /** At least |Y F(x)|. */
    private double[] newtonStepBounds() {
        double[] bounds = new double[size];
        for (int i = 0; i < size; i++) {
            bounds[i] = (productBound(i, values, 0, 1, 0) + dot(inverseSizes[i], 0, valueRadii)) * UPWARDS;
        }
        return bounds;
    }

    /** Overwrites {@code image} with the radii that the map's image stays within. */
    private boolean mapsInside(double[] newtonStep, double[] radii, double[] image) {
        double[] spread = new double[size];
        Arrays.setAll(spread, k -> dot(jacobianRadii, k * size, radii));
        boolean inside = true;
        for (int i = 0; i < size; i++) {
            image[i] = (newtonStep[i] + dot(defects[i], 0, radii) + dot(inverseSizes[i], 0, spread)) * UPWARDS;
            inside &= image[i] < radii[i] && radii[i] < Double.POSITIVE_INFINITY;
        }
        return inside;
    }

    /** An upper bound, for numbers that are not negative. */
    private static double dot(double[] a, int first, double[] b) {
        double sum = 0;
        for (int k = 0; k < b.length; k++) {
            sum += a[first + k] * b[k];
        }
        return sum * UPWARDS + UNDERFLOW * UNDERFLOW;
    }
}
