package org.herald.optimizer.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.optics.FockState;
import org.herald.linalg.RowSpace;

/** The number of independent modes that a state's photons occupy, whatever basis its modes are written in. */
public final class ModeSpan {
    private ModeSpan() {}

    /** The rank of the vectors a_j |ψ⟩. */
    public static int of(FockState state) {
        Map<List<Integer>, double[]> lowered = new LinkedHashMap<>();
        state.amplitudes().forEach((occupation, amplitude) -> {
            for (int mode = 0; mode < state.modes(); mode++) {
                List<Integer> photons = new ArrayList<>(occupation.photons());
                int count = photons.set(mode, photons.get(mode) - 1);
                if (count > 0) {
                    double[] row = lowered.computeIfAbsent(photons, key -> new double[2 * state.modes()]);
                    row[2 * mode] = Math.sqrt(count) * amplitude.re();
                    row[2 * mode + 1] = Math.sqrt(count) * amplitude.im();
                }
            }
        });
        // Looser than a design's residual, so that no target that can be met is ruled out.
        RowSpace span = new RowSpace(100 * TargetResidual.EXACT);
        lowered.values().forEach(span::add);
        return span.rank();
    }
}
