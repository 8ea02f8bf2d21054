package org.herald.api.optics;

import java.util.List;
import org.herald.api.InvalidInputException;

/**
 * An interferometer, U = diag(e^{i·outputPhases}) T_last ⋯ T_first.
 *
 * @param elements in the order that light meets them
 * @param outputPhases radians in [0, 2π), one for each mode
 */
public record Mesh(MeshLayout layout, List<MeshElement> elements, List<Double> outputPhases) {
    public Mesh {
        elements = List.copyOf(elements);
        outputPhases = List.copyOf(outputPhases);
        for (double phase : outputPhases) {
            if (!(phase >= 0 && phase < 2 * Math.PI)) {
                throw new InvalidInputException("an output phase must lie in [0, 2 pi); got " + phase);
            }
        }
        for (MeshElement element : elements) {
            if (element.mode() >= outputPhases.size() - 1) {
                throw new InvalidInputException("a mesh of " + outputPhases.size() + " modes has no element on mode "
                        + element.mode() + " and the next");
            }
        }
    }

    public int modes() {
        return outputPhases.size();
    }
}
