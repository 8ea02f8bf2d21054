package org.herald.api.hardware;

import java.util.List;

/**
 * All loss between the squeezers and the displacements, as shares of the power, gathered in front of the mesh's
 * elements. An element's own loss is the same in both its modes, so it may as well stand in front.
 *
 * @param upper what the first mode of each element keeps since its previous element, or since its squeezer
 * @param lower the same for the element's second mode
 * @param outputs what each mode keeps behind its last element
 */
public record MeshLoss(List<Double> upper, List<Double> lower, List<Double> outputs) {
    public MeshLoss {
        upper = List.copyOf(upper);
        lower = List.copyOf(lower);
        outputs = List.copyOf(outputs);
    }
}
