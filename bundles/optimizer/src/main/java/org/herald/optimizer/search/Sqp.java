package org.herald.optimizer.search;

import java.util.Arrays;
import org.herald.linalg.Cholesky;
import org.herald.linalg.Vectors;

/**
 * Sequential quadratic programming with damped BFGS updates and second-order corrections (Nocedal and Wright, Numerical
 * Optimization, chapter 18). The constraints are elastic: a multiplier is capped, and the cap rises only when the search
 * has come to rest outside them. So a start need not be feasible, nor near it. Not thread-safe.
 */
public final class Sqp {
    private static final double LONGEST_STEP = 0.5;
    private static final double HIGHEST_CAP = 3e4;
    private static final double CAP_GROWTH = 6;
    private static final int MOST_TRIALS = 14;

    /**
     * @param cap the multipliers' first bound; a low one lets the objective lead the search far outside the constraints
     * @param curvature the first estimate, in every direction; a high one makes the first steps only restore the
     *     constraints
     * @param tolerance of the objective at the end
     * @param slack by which the constraints may be missed at the end
     */
    public record Settings(double cap, double curvature, double tolerance, double slack, int mostSteps) {}

    private final Model<?> model;
    private final int size;
    private final int constraints;
    private final double[] hessian;
    private final Cholesky cholesky;
    /** The inverse Hessian times each gradient. */
    private final double[][] images;

    private final double[][] products;
    private final double[] multipliers;
    private final double[] penalties;
    private final double[] direction;
    private final double[] step;
    private final double[] trial;
    private final double[] change;
    private final double[] image;
    private final double[] levels;
    private final double[] corrected;
    private final double[] raw;
    private final double[] weights;
    private double[] values;
    private double[][] gradients;
    private double[] trialValues;
    private double[][] trialGradients;
    private double cap;
    private double firstCurvature;
    private long evaluations;

    public Sqp(Model<?> model) {
        if (model.constraints().equalities()) {
            throw new IllegalArgumentException("this search takes inequalities only");
        }
        this.model = model;
        size = model.dimension();
        constraints = model.constraints().count();
        raw = new double[constraints];
        weights = raw.clone();
        hessian = new double[size * size];
        cholesky = new Cholesky(size);
        images = new double[constraints + 1][size];
        gradients = new double[constraints + 1][size];
        trialGradients = new double[constraints + 1][size];
        products = new double[constraints + 1][constraints + 1];
        values = new double[constraints + 1];
        trialValues = values.clone();
        multipliers = values.clone();
        penalties = values.clone();
        levels = values.clone();
        corrected = values.clone();
        direction = new double[size];
        step = direction.clone();
        trial = direction.clone();
        change = direction.clone();
        image = direction.clone();
    }

    /** Of the model, in all calls so far. */
    public long evaluations() {
        return evaluations;
    }

    /** The largest multiplier at the end of the last call: what a unit of a constraint costs in the objective. */
    public double largestMultiplier() {
        return Arrays.stream(multipliers, 1, constraints + 1).max().orElse(0);
    }

    /**
     * Moves the point to a local maximum, or as near to the constraints as it can get.
     *
     * @return false if the point lies outside the domain
     */
    public boolean climb(double[] point, Settings settings, StopSignal stop) throws InterruptedException {
        if (!evaluate(point, values)) {
            return false;
        }
        differentiate(gradients);
        cap = settings.cap();
        firstCurvature = settings.curvature();
        forget();
        Arrays.fill(multipliers, 0);
        Arrays.fill(penalties, 0);
        double missAtLastCap = Double.POSITIVE_INFINITY;
        boolean fresh = true;
        for (int count = 0, quiet = 0, atCap = 0; count < settings.mostSteps() && !stop.shouldStop(); count++) {
            double gain = plan();
            boolean outside = miss() > settings.slack();
            boolean capped = outside && largestMultiplier() >= cap;
            // One small prediction may only mean that the estimate has not seen a flat direction yet.
            quiet = gain < (capped ? 1e-4 * cap * miss() : settings.tolerance()) ? quiet + 1 : 0;
            atCap = capped ? atCap + 1 : 0;
            if (quiet > 3 && !outside) {
                break;
            }
            boolean moved = gain > 0 && advance(point, gain);
            if (capped && (!moved || quiet > 2 || atCap > 20 + 3 * size)) {
                if (cap >= HIGHEST_CAP || (cap >= 100 && miss() > 0.9 * missAtLastCap)) {
                    break;
                }
                missAtLastCap = miss();
                cap *= CAP_GROWTH;
                quiet = 0;
                atCap = 0;
            } else if (!moved) {
                if (fresh || (!outside && gain < 100 * settings.tolerance())) {
                    break;
                }
                forget();
            }
            fresh = !moved;
        }
        return true;
    }

    /** The first value is the objective's negative, which is minimised; the constraints follow. */
    private boolean evaluate(double[] point, double[] result) {
        evaluations++;
        result[0] = -model.evaluate(point, raw);
        System.arraycopy(raw, 0, result, 1, constraints);
        return Double.isFinite(result[0]);
    }

    private void differentiate(double[][] result) {
        model.differentiate(-1, weights, result[0]);
        for (int i = 0; i < constraints; i++) {
            weights[i] = 1;
            model.differentiate(0, weights, result[i + 1]);
            weights[i] = 0;
        }
    }

    private void forget() {
        Arrays.fill(hessian, 0);
        for (int at = 0; at < size; at++) {
            hessian[at * (size + 1)] = firstCurvature;
        }
    }

    private double miss() {
        double miss = 0;
        for (int i = 1; i <= constraints; i++) {
            miss = Math.max(miss, values[i]);
        }
        return miss;
    }

    /** Sets the direction and the penalties, and returns by how much the linearised merit falls along it. */
    private double plan() {
        if (!cholesky.factor(hessian, 1e-13)) {
            forget();
            cholesky.factor(hessian, 0);
        }
        for (int i = 0; i <= constraints; i++) {
            cholesky.solve(gradients[i], images[i]);
            for (int j = 0; j <= i; j++) {
                products[i][j] = Vectors.dot(gradients[j], images[i]);
                products[j][i] = products[i][j];
            }
        }
        solveDual(values, multipliers, direction);
        for (int i = 0; i <= constraints; i++) {
            levels[i] = values[i] + Vectors.dot(gradients[i], direction);
            double needed = Math.min(cap, 1.2 * multipliers[i]);
            penalties[i] = Math.max(needed, (needed + penalties[i]) / 2);
        }
        return merit(values) - merit(levels);
    }

    /** The quadratic program's dual has only the bounds 0 and the cap, and few variables: coordinate ascent solves it. */
    private void solveDual(double[] offsets, double[] dual, double[] result) {
        dual[0] = 1;
        double moved = 1;
        for (int sweep = 0; sweep < (constraints == 1 ? 1 : 300) && moved > 1e-13; sweep++) {
            moved = 0;
            for (int i = 1; i <= constraints; i++) {
                double curvature = products[i][i] + Double.MIN_NORMAL;
                double level = offsets[i] - Vectors.dot(products[i], dual);
                double next = Math.max(0, Math.min(cap, dual[i] + level / curvature));
                moved = Math.max(moved, Math.abs(next - dual[i]) * curvature);
                dual[i] = next;
            }
        }
        Arrays.fill(result, 0);
        for (int i = 0; i <= constraints; i++) {
            Vectors.addScaled(result, -dual[i], images[i], result);
        }
    }

    private double merit(double[] at) {
        double merit = at[0];
        for (int i = 1; i <= constraints; i++) {
            merit += penalties[i] * Math.max(0, at[i]);
        }
        return merit;
    }

    private boolean advance(double[] point, double gain) {
        double start = merit(values);
        double length = Math.min(1, LONGEST_STEP / Vectors.maxAbs(direction));
        for (int attempt = 0; attempt < MOST_TRIALS; attempt++) {
            Arrays.fill(step, 0);
            Vectors.addScaled(step, length, direction, step);
            double wanted = start - 0.01 * length * gain + 1e-14 * (1 + Math.abs(start));
            double reached = tryStep(point);
            if (reached <= wanted
                    || (Double.isFinite(reached) && correct(length, wanted) && tryStep(point) <= wanted)) {
                differentiate(trialGradients);
                learn();
                System.arraycopy(trial, 0, point, 0, size);
                swap();
                return true;
            }
            double vertex = length * gain / (2 * (reached - start + length * gain));
            length *= vertex > 0.1 ? Math.min(0.5, vertex) : 0.1;
        }
        return false;
    }

    private double tryStep(double[] point) {
        Vectors.addScaled(point, 1, step, trial);
        return evaluate(trial, trialValues) ? merit(trialValues) : Double.POSITIVE_INFINITY;
    }

    /**
     * Bends the step back onto constraints that curved away from it.
     *
     * @return false if that cannot save the step
     */
    private boolean correct(double length, double wanted) {
        double hoped = trialValues[0];
        for (int i = 1; i <= constraints; i++) {
            double linear = values[i] + Vectors.dot(gradients[i], step);
            double bend = trialValues[i] - linear;
            boolean held = multipliers[i] < cap;
            hoped += held
                    ? multipliers[i] * bend + penalties[i] * Math.max(0, linear)
                    : penalties[i] * Math.max(0, trialValues[i]);
            levels[i] = values[i] + bend / length;
        }
        if (hoped > wanted) {
            return false;
        }
        System.arraycopy(multipliers, 0, corrected, 0, corrected.length);
        solveDual(levels, corrected, change);
        Arrays.fill(step, 0);
        Vectors.addScaled(step, length, change, step);
        return Vectors.maxAbs(step) < 2 * LONGEST_STEP;
    }

    private void swap() {
        double[] oldValues = values;
        double[][] oldGradients = gradients;
        values = trialValues;
        gradients = trialGradients;
        trialValues = oldValues;
        trialGradients = oldGradients;
    }

    /** Powell's damping keeps the estimate positive where the Lagrangian curves down. */
    private void learn() {
        Arrays.fill(change, 0);
        for (int i = 0; i <= constraints; i++) {
            Vectors.addScaled(change, multipliers[i], trialGradients[i], change);
            Vectors.addScaled(change, -multipliers[i], gradients[i], change);
        }
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum += hessian[row * size + column] * step[column];
            }
            image[row] = sum;
        }
        double expected = Vectors.dot(step, image);
        double seen = Vectors.dot(step, change);
        if (!(expected > 1e-300)) {
            return;
        }
        if (seen < 0.2 * expected) {
            double share = 0.8 * expected / (expected - seen);
            Arrays.setAll(change, at -> share * change[at] + (1 - share) * image[at]);
            seen = 0.2 * expected;
        }
        for (int row = 0; row < size; row++) {
            double added = change[row] / seen;
            double removed = image[row] / expected;
            for (int column = 0; column < size; column++) {
                hessian[row * size + column] += added * change[column] - removed * image[column];
            }
        }
    }
}
