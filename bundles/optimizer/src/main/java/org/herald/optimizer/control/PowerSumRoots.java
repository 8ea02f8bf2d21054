package org.herald.optimizer.control;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;

/**
 * Numbers the n! orders of the n-th roots of unity, with one for each set of mirror images and turns. Immutable.
 *
 * <p>Of each set of mirror images, exactly one has the s_j of equal detectors in falling order of their angles. A turn
 * moves the values that one group of those detectors takes, and only the lowest of these sets of values is kept.
 */
final class PowerSumRoots {
    private final int size;

    /** The variables s_j of each group of detectors with equal counts, and then each ν_jk as a group of its own. */
    private final List<int[]> groups = new ArrayList<>();

    private final int turns;

    /** The sets of values, as bits, that each group can take of those that the earlier ones leave. */
    private final List<int[]> choices = new ArrayList<>();

    PowerSumRoots(DetectionPattern pattern, ControlVariables variables) {
        size = variables.count();
        pattern.counts().stream()
                .distinct()
                .map(count -> IntStream.range(0, pattern.detectors())
                        .filter(detector -> pattern.count(detector) == count)
                        .map(detector -> variables.indexOf(detector, detector))
                        .toArray())
                .sorted(Comparator.comparingInt(group -> -turnsThatMove(group.length)))
                .forEach(groups::add);
        IntStream.range(0, size)
                .filter(variable -> variables.entry(variable).row()
                        != variables.entry(variable).column())
                .forEach(variable -> groups.add(new int[] {variable}));
        turns = turnsThatMove(groups.get(0).length);
        int left = size;
        for (int[] group : groups) {
            choices.add(IntStream.range(0, 1 << left)
                    .filter(bits -> Integer.bitCount(bits) == group.length && (!choices.isEmpty() || isLowest(bits)))
                    .toArray());
            left -= group.length;
        }
    }

    /** The most turns of which none but the identity keeps any set of so many values in place. */
    private int turnsThatMove(int values) {
        return IntStream.rangeClosed(1, size)
                .filter(count -> size % count == 0
                        && BigInteger.valueOf(count)
                                        .gcd(BigInteger.valueOf(values))
                                        .intValue()
                                == 1)
                .max()
                .orElseThrow();
    }

    private boolean isLowest(int bits) {
        return IntStream.range(1, turns)
                .map(turn -> turn * size / turns)
                .allMatch(shift -> bits < ((bits << shift | bits >> (size - shift)) & ((1 << size) - 1)));
    }

    /** The equally spaced turns for which each root stands. */
    int turns() {
        return turns;
    }

    long count() {
        return choices.stream().mapToLong(sets -> sets.length).reduce(1, Math::multiplyExact);
    }

    /** The number's digits choose a set of values for each group. */
    List<Complex> root(long number) {
        List<Integer> left = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Complex[] root = new Complex[size];
        long rest = number;
        for (int group = 0; group < groups.size(); group++) {
            int[] sets = choices.get(group);
            int chosen = sets[(int) (rest % sets.length)];
            rest /= sets.length;
            for (int variable : groups.get(group)) {
                int highest = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(chosen);
                root[variable] = CyclicBase.phase(2 * Math.PI * left.remove(highest) / size);
                chosen -= 1 << highest;
            }
        }
        return List.of(root);
    }
}
