package org.herald.optimizer.lab;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.state.BargmannState;

/** Makes of a good state for one pattern a start for another. */
final class DetectorMapping {
    private DetectorMapping() {}

    /**
     * The highest count takes the mode that had the highest, and so on down. Further detectors split the modes that
     * counted most, which heralds the same state if the counts add up.
     */
    static BargmannState rewired(BargmannState state, DetectionPattern from, DetectionPattern to) {
        int signals = state.modes() - from.detectors();
        List<Integer> had = byFallingCount(from);
        List<Integer> wanted = byFallingCount(to);
        int[] sources = new int[to.detectors()];
        int[] sharers = new int[from.detectors()];
        for (int rank = 0; rank < wanted.size(); rank++) {
            sources[wanted.get(rank)] = had.get(rank % had.size());
            sharers[had.get(rank % had.size())]++;
        }
        return state.selectDetectors(signals, sources)
                .damped(Arrays.stream(sources)
                        .mapToObj(source -> 1.0 / sharers[source])
                        .toList());
    }

    private static List<Integer> byFallingCount(DetectionPattern pattern) {
        return IntStream.range(0, pattern.detectors())
                .boxed()
                .sorted(Comparator.comparingInt(detector -> -pattern.count(detector)))
                .toList();
    }
}
