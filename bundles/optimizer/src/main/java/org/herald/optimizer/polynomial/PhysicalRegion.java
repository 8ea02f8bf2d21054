package org.herald.optimizer.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.linalg.SymmetricEigen;
import org.herald.optimizer.damping.Damping;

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

    /** The damping at a root, if that is real, positive and within the limit. It is not yet marked as optimal. */
    Optional<Damping> dampingAt(List<Complex> root) {
        double[] x = new double[units.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = root.get(j).re();
            if (!(Math.abs(root.get(j).im()) < ROOT_TOLERANCE * x[j] && x[j] < HUGE)) {
                return Optional.empty();
            }
        }
        if (!isWithin(x, 1 - ROOT_TOLERANCE)) {
            return Optional.empty();
        }
        double[] inside = scaled(x, largestShare(x));
        SymmetricEigen spectrum = SymmetricEigen.ofRealEmbedding(damped(balanced, inside));
        double logWeight = 0;
        for (int k = 0; k < balanced.size(); k++) {
            logWeight += Math.log1p(-spectrum.value(k) * spectrum.value(k)) / 2;
        }
        List<Double> original = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            original.add(inside[j] * units[j]);
            logWeight += pattern.count(j) * Math.log(inside[j] * units[j]);
        }
        // Roots with det(I − AA†) = 0 stand for infinite squeezing; they solve the equations whenever B is real.
        boolean finite = limit < 1 || spectrum.value(0) < 1 - ROOT_TOLERANCE;
        return finite ? Optional.of(new Damping(original, logWeight, false)) : Optional.empty();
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

    private ComplexMatrix damped(ComplexMatrix b, double[] x) {
        return ComplexMatrix.of(b.size(), (row, column) -> b.get(row, column).times(root(x, row) * root(x, column)));
    }

    private double root(double[] x, int mode) {
        return mode < signals ? 1 : Math.sqrt(x[mode - signals]);
    }
}
