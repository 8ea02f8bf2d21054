package org.herald.api.hardware;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.Squeezer;

/**
 * The optics that a chip's channels produce, on all its modes. Phases are in radians.
 *
 * @param inputPhases between each squeezer and the mesh
 * @param cells in the order that light meets them
 * @param displacements behind the output phases, one for each mode; empty for a chip without displacers
 */
public record ChipState(
        List<Squeezer> squeezers,
        List<Double> inputPhases,
        List<CellPhases> cells,
        List<Double> outputPhases,
        List<Complex> displacements) {
    public ChipState {
        squeezers = List.copyOf(squeezers);
        inputPhases = List.copyOf(inputPhases);
        cells = List.copyOf(cells);
        outputPhases = List.copyOf(outputPhases);
        displacements = List.copyOf(displacements);
        int modes = squeezers.size();
        Checks.require(
                displacements.isEmpty() || displacements.size() == modes,
                "displacements",
                modes + " numbers",
                displacements.size());
        displacements.forEach(alpha -> Checks.require(alpha.isFinite(), "a displacement", "finite", alpha));
        Checks.require(inputPhases.size() == modes, "inputPhases", modes + " numbers", inputPhases.size());
        Checks.require(outputPhases.size() == modes, "outputPhases", modes + " numbers", outputPhases.size());
        inputPhases.forEach(phase -> Checks.finite("an input phase", phase));
        outputPhases.forEach(phase -> Checks.finite("an output phase", phase));
        for (CellPhases cell : cells) {
            Checks.require(
                    cell.mode() >= 0 && cell.mode() < modes - 1,
                    "a cell's mode",
                    "from 0 to " + (modes - 2),
                    cell.mode());
        }
    }

    /** Without displacers. */
    public ChipState(
            List<Squeezer> squeezers, List<Double> inputPhases, List<CellPhases> cells, List<Double> outputPhases) {
        this(squeezers, inputPhases, cells, outputPhases, List.of());
    }

    public int modes() {
        return squeezers.size();
    }
}
