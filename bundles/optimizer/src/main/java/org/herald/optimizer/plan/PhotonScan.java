package org.herald.optimizer.plan;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.herald.api.optics.FockState;
import org.herald.optimizer.problem.Results;

/**
 * Decides under a floor which photon numbers are worth a search, from the lowest up. A number whose closest state misses
 * the floor is hopeless. Beyond that, each further photon makes the pattern rarer, and pays only through the fidelity that
 * it leaves to spare; so the scan ends once designs get worse and there is little more of that to gain.
 *
 * @param promised numbers to try in any case, since a design with as many photons is known
 */
public record PhotonScan(Plan plan, Set<Integer> promised) {
    /** The bound is a searched maximum, so a number is given up only if it misses by this share of the allowed infidelity. */
    private static final double BOUND_MARGIN = 0.05;

    /** A number that did nearly as well as the best may be followed by a better one. */
    private static final double NEARLY_AS_GOOD = 0.9;

    /** What one more photon typically leaves of the probability, and by how much a pattern may do better than typical. */
    private static final double PER_PHOTON = 0.62;

    private static final double LUCK = 2;

    /** In {@link #spare}: as good as none, and so much that failure has another cause. */
    private static final double SCANT = 0.01;

    private static final double AMPLE = 0.8;
    private static final int MOST_FAILURES = 3;
    private static final int SMALL_TARGET = 8;

    /** How many photons more than a target has may be tried, if nothing else reaches the floor. */
    static int beyondHighest(FockState target) {
        if (target.modes() == 1) {
            return target.highestPhotonNumber() <= SMALL_TARGET ? 2 : 0;
        }
        // A dual-rail Bell pair takes four more than its two.
        return target.highestPhotonNumber() <= 2 && target.modes() <= 4 ? 4 : 0;
    }

    /** @param results of the lower numbers that were tried */
    public boolean isWorthTrying(int photons, Results results) {
        if (!plan.scansPhotons() || promised.contains(photons)) {
            return results.probability() < 1;
        }
        TreeMap<Integer, Double> tried = new TreeMap<>();
        results.patterns().forEach(result -> tried.merge(result.pattern().photons(), result.probability(), Math::max));
        boolean promising = results.probability() > 0 ? couldImprove(photons, tried) : couldReach(tried);
        return promising && spare(photons) >= -BOUND_MARGIN;
    }

    private boolean couldReach(TreeMap<Integer, Double> tried) {
        return plan.problem().signals() > 1
                || tried.keySet().stream()
                                .filter(photons -> spare(photons) >= AMPLE)
                                .count()
                        < MOST_FAILURES;
    }

    private boolean couldImprove(int photons, TreeMap<Integer, Double> tried) {
        Map.Entry<Integer, Double> best = Collections.max(tried.entrySet(), Map.Entry.comparingByValue());
        Map.Entry<Integer, Double> last = tried.lastEntry();
        if (best.getValue() >= 1 || photons > plan.target().state().highestPhotonNumber()) {
            return false;
        }
        // With displacements, the next number has the other parity and says little about the one after it.
        if (last.getKey() < best.getKey() + 2
                || last.getValue() >= NEARLY_AS_GOOD * best.getValue()
                || plan.problem().signals() > 1) {
            return true;
        }
        Map.Entry<Integer, Double> reference = last.getValue() > 0 ? last : best;
        double typical = reference.getValue() * Math.pow(PER_PHOTON, photons - reference.getKey());
        // The probability is taken to grow with the square of the fidelity to spare, which is generous.
        double needed = Math.max(SCANT, spare(reference.getKey())) * Math.sqrt(best.getValue() / (LUCK * typical));
        return needed <= 1 && spare(photons) >= needed;
    }

    /** The fidelity that so many photons have to spare: 0 at the floor, and 1 if they can herald the target itself. */
    private double spare(int photons) {
        double floor = plan.problem().floor();
        return (plan.target().closest(photons).fidelity() - floor) / (1 - floor);
    }
}
