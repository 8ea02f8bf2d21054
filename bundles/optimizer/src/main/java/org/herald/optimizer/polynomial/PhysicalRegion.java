package org.herald.optimizer.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.linalg.SymmetricEigen;
import org.herald.optimizer.damping.Damping;
import org.herald.optimizer.state.BargmannState;

/** The dampings of one control matrix that keep every squeezer within a limit, in units that make them about 1. */
final class PhysicalRegion {
    private static final int BALANCING_ROUNDS = 60;
    private static final int BISECTIONS = 40;
    /** Far outside the region, and small enough not to overflow. */
    private static final double HUGE = 1e50;
    /** How far a root may be from real, or from the limit, through the error of a singular end point. */
    private static final double ROOT_TOLERANCE = 1e-5;

    private final DetectionPattern pattern;
    private final double limit;
    private final int signals;
    private final double[] units;
    private final ComplexMatrix balanced;

    /** Scales each detector's row of B to the length {@code limit}, which no row of a physical A exceeds. */
    PhysicalRegion(ComplexMatrix b, DetectionPattern pattern, double limit) {
        this.pattern = pattern;
        this.limit = limit;
        signals = b.size() - pattern.detectors();
        units = new double[pattern.detectors()];
        Arrays.fill(units, 1);
        for (int round = 0; round < BALANCING_ROUNDS; round++) {
            ComplexMatrix a = damped(b, units);
            for (int j = 0; j < units.length; j++) {
                double squares = 0;
                for (int k = 0; k < a.size(); k++) {
                    squares += a.get(signals + j, k).absSquared();
                }
                units[j] *= squares > 0 ? limit / Math.sqrt(squares) : 1;
            }
        }
        balanced = damped(b, units);
    }

    /** The control matrix whose dampings are the roots' coordinates. */
    ComplexMatrix balanced() {
        return balanced;
    }

    boolean contains(Damping damping) {
        return isWithin(
                IntStream.range(0, units.length)
                        .mapToDouble(j -> damping.x().get(j) / units[j])
                        .toArray(),
                1);
    }

    /**
     * A bound on the log-weight of every damping within {@code margin} of a point, in each coordinate; −∞ if there is
     * none. It rests on det(I − AA†) falling, and the largest squeezer rising, with each X_j.
     */
    double bestNear(List<Complex> point, double margin) {
        List<Complex> x = point.subList(0, units.length);
        if (x.stream().anyMatch(each -> Math.abs(each.im()) > margin || each.re() <= -margin || each.re() > HUGE)) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] least =
                x.stream().mapToDouble(each -> Math.max(0, each.re() - margin)).toArray();
        double[] most = x.stream().mapToDouble(each -> each.re() + margin).toArray();
        return isWithin(least, 1) ? logPowers(most) + logNormalisation(least) : Double.NEGATIVE_INFINITY;
    }

    /** The largest difference between two points' dampings; a multiplier is left out. */
    double distance(List<Complex> a, List<Complex> b) {
        return IntStream.range(0, units.length)
                .mapToDouble(j -> a.get(j).minus(b.get(j)).abs())
                .max()
                .orElse(0);
    }

    /** The damping at a root, if that is real, positive and within the limit. It is not yet marked as optimal. */
    Optional<Damping> dampingAt(List<Complex> root) {
        double[] x = new double[units.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = root.get(j).re();
            if (!(Math.abs(root.get(j).im()) < ROOT_TOLERANCE * x[j] && x[j] < HUGE)) {
                return Optional.empty();
            }
        }
        // Without a limit, roots on the boundary stand for infinite squeezing. Every real B has them.
        if (!isWithin(x, limit < 1 ? 1 - ROOT_TOLERANCE : 1 + ROOT_TOLERANCE)) {
            return Optional.empty();
        }
        double[] inside = scaled(x, largestShare(x));
        List<Double> original =
                IntStream.range(0, x.length).mapToObj(j -> inside[j] * units[j]).toList();
        return Optional.of(new Damping(original, logPowers(inside) + logNormalisation(inside), false));
    }

    /** Σ n_j ln X_j. */
    private double logPowers(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(j -> pattern.count(j) * Math.log(x[j] * units[j]))
                .sum();
    }

    /** ½ ln det(I − AA†). */
    private double logNormalisation(double[] x) {
        SymmetricEigen spectrum = SymmetricEigen.ofRealEmbedding(damped(balanced, x));
        return IntStream.range(0, balanced.size())
                .mapToDouble(k -> Math.log1p(-spectrum.value(k) * spectrum.value(k)) / 2)
                .sum();
    }

    /** A root on the limit may lie past it by its own error; this factor takes it back. */
    private double largestShare(double[] x) {
        if (isWithin(x, 1)) {
            return 1;
        }
        double low = 1 - ROOT_TOLERANCE;
        double high = 1;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (isWithin(x, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isWithin(double[] x, double share) {
        return SymmetricEigen.ofRealEmbedding(damped(balanced, scaled(x, share)))
                        .value(0)
                <= limit;
    }

    private static double[] scaled(double[] x, double share) {
        return Arrays.stream(x).map(each -> share * each).toArray();
    }

    private static ComplexMatrix damped(ComplexMatrix b, double[] x) {
        return BargmannState.of(b).damped(Arrays.stream(x).boxed().toList()).matrix();
    }
}
