package org.herald.optimizer.damping;

import java.util.Arrays;
import java.util.Optional;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;

/**
 * The best damping whose strongest squeezer is exactly at the limit. Where the free optimum needs more squeezing, that
 * is the limited optimum. Where it needs less, the boundary is searched from several sides. That answer is never
 * called optimal: a weaker squeezer, which the limit allows, would do better.
 */
public final class PinnedDamping implements DampingSolver {
    /** A limited optimum is on the boundary if raising every ln X by this much crosses it. */
    private static final double ON_BOUNDARY = 1e-8;

    private static final double SHORTEST_STEP = 1e-7;
    private static final int MOST_TRIALS = 2_000;

    private final DampingSolver limited;

    public PinnedDamping(DampingSolver limited) {
        this.limited = limited;
    }

    @Override
    public Optional<Damping> optimise(BargmannState control, DetectionPattern pattern, double limit)
            throws InterruptedException {
        return limited.optimise(control, pattern, limit).map(inside -> {
            Boundary boundary = new Boundary(
                    pattern,
                    LogNorm.of(control, pattern.detectors()),
                    LogNorm.barrier(control, pattern.detectors(), limit));
            double[] t = inside.x().stream().mapToDouble(Math::log).toArray();
            return boundary.isInside(t, ON_BOUNDARY) ? boundary.best(t) : inside;
        });
    }

    @Override
    public Optional<Damping> freeOptimumBelow(
            BargmannState control, DetectionPattern pattern, double limit, double logWeight) {
        return limited.freeOptimumBelow(control, pattern, limit, logWeight);
    }

    private record Boundary(DetectionPattern pattern, LogNorm norm, LogNorm barrier) {
        Damping best(double[] centre) {
            Damping best = climb(centre);
            for (int detector = 0; detector < centre.length && centre.length > 1; detector++) {
                double[] start = centre.clone();
                start[detector] += 0.5;
                Damping reached = climb(start);
                best = reached.logWeight() > best.logWeight() ? reached : best;
            }
            return best;
        }

        /** A compass search over the ratios of the X_j; the boundary has corners, which rule out gradients. */
        private Damping climb(double[] start) {
            double[] t = start;
            Damping best = onBoundary(t);
            double step = 0.25;
            for (int trials = 0; step > SHORTEST_STEP && trials < MOST_TRIALS; ) {
                boolean gained = false;
                for (int move = 0; move < 2 * t.length; move++, trials++) {
                    double[] moved = t.clone();
                    moved[move / 2] += move % 2 == 0 ? step : -step;
                    Damping reached = onBoundary(moved);
                    if (reached.logWeight() > best.logWeight() + 1e-13) {
                        t = moved;
                        best = reached;
                        gained = true;
                    }
                }
                step /= gained ? 1 : 4;
            }
            return best;
        }

        /** Scales all X_j alike until the strongest squeezer, which grows with that scale, is at the limit. */
        private Damping onBoundary(double[] t) {
            double inside = -40;
            double outside = 40;
            while (outside - inside > 1e-13) {
                double middle = (inside + outside) / 2;
                if (isInside(t, middle)) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            double[] point = shifted(t, inside);

            return new Damping(
                    Arrays.stream(point).mapToObj(Math::exp).toList(), norm.logWeight(pattern, point), false);
        }

        boolean isInside(double[] t, double shift) {
            return !Double.isNaN(barrier.at(shifted(t, shift)));
        }

        private static double[] shifted(double[] t, double shift) {
            double[] moved = new double[t.length];
            Arrays.setAll(moved, detector -> t[detector] + shift);
            return moved;
        }
    }
}
