package org.herald.exporter;

import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.herald.api.Complex;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.CellPosition;
import org.herald.api.hardware.Heater;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;

/**
 * A set-up laid onto the first modes of a chip. Cells that it does not use pass light straight on.
 *
 * <p>The cell with the phases (π − 2θ, φ + π) is the element T(θ, φ) times e^{−iθ}. So each mode of the chip runs ahead
 * of the design by a phase, which is carried along: an external heater cancels the difference where two lit modes
 * interfere, an output heater cancels the rest on a signal mode, and every other phase is left as it falls. A
 * displacer's beam interferes with its output, so its phase follows whatever that output has gained.
 */
final class Embedding {
    private static final MeshElement STRAIGHT = new MeshElement(0, 0, 0);

    /** A signal mode without an output heater may be out by this many radians. */
    private static final double NEGLIGIBLE_PHASE = 1e-9;

    /** A displacement this small is rounding noise, and needs no displacer. */
    private static final double NEGLIGIBLE_DISPLACEMENT = 1e-9;

    private final Chip chip;
    private final Setup setup;
    private final int signalModes;
    private final Mesh mesh;
    private final Map<CellPosition, MeshElement> elements;

    /** What a walk through the chip does at each heater. */
    interface Heaters {
        /** The heater has to give this phase, modulo 2π. */
        void demand(Heater heater, double phase);

        /** The phase at a heater that stays off. */
        double idlePhase(Heater heater);
    }

    Embedding(Chip chip, Setup setup, int signalModes) {
        this.chip = chip;
        this.setup = setup;
        this.signalModes = signalModes;
        MeshLayout layout = chip.profile().layout();
        Set<CellPosition> cells =
                Set.copyOf(CellPosition.of(layout, chip.profile().modes()));
        boolean fits = cells.containsAll(
                MeshDecomposition.place(setup.mesh().elements(), setup.modes()).keySet());
        mesh = fits ? setup.mesh() : MeshDecomposition.of(MeshDecomposition.unitary(setup.mesh()), layout);
        elements = MeshDecomposition.place(mesh.elements(), mesh.modes());
    }

    /**
     * Visits the heaters in the order that light meets them. The phases demanded are linear in the idle phases.
     *
     * @return by mode, the phases by which signal modes without an output heater come out wrong
     */
    SortedMap<Integer, Double> walk(Heaters heaters) {
        int modes = chip.profile().modes();
        double[] ahead = new double[modes];
        boolean[] lit = new boolean[modes];
        for (int mode = 0; mode < setup.modes(); mode++) {
            ahead[mode] = chip.inputPhase(mode);
            lit[mode] = setup.squeezers().get(mode).r() > 0;
        }
        for (Cell cell : chip.cells()) {
            if (lit[cell.mode()] || lit[cell.mode() + 1]) {
                pass(cell, heaters, ahead, lit);
            }
        }
        SortedMap<Integer, Double> uncorrected = new TreeMap<>();
        for (int mode = 0; mode < signalModes; mode++) {
            Heater heater = chip.outputs().get(mode);
            double phase = mesh.outputPhases().get(mode) - ahead[mode];
            if (lit[mode] && heater != null) {
                heaters.demand(heater, phase);
            } else if (lit[mode] && Math.abs(Math.IEEEremainder(phase, Angles.TURN)) > NEGLIGIBLE_PHASE) {
                uncorrected.put(mode, Angles.wrap(phase));
            }
        }
        chip.displacers().forEach((mode, beam) -> {
            // A counter cannot see the phase of a beam that meets the vacuum.
            if (!displacement(mode).isZero() && (mode < signalModes || lit[mode])) {
                heaters.demand(
                        beam.heater(),
                        displacement(mode).arg() + (mode < signalModes ? 0 : gained(mode, ahead, heaters)));
            }
        });
        return uncorrected;
    }

    /** By how much a detector's output, whose heater stays off, runs ahead of the design's. */
    private double gained(int mode, double[] ahead, Heaters heaters) {
        Heater heater = chip.outputs().get(mode);
        return ahead[mode]
                + (heater == null ? 0 : heaters.idlePhase(heater))
                - mesh.outputPhases().get(mode);
    }

    /** What the set-up needs on one of the chip's outputs. */
    Complex displacement(int mode) {
        Complex alpha =
                mode < setup.displacements().size() ? setup.displacements().get(mode) : Complex.ZERO;
        return alpha.abs() < NEGLIGIBLE_DISPLACEMENT ? Complex.ZERO : alpha;
    }

    private void pass(Cell cell, Heaters heaters, double[] ahead, boolean[] lit) {
        int upper = cell.mode();
        int lower = upper + 1;
        MeshElement element = elements.getOrDefault(cell.position(), STRAIGHT);
        double theta = element.theta();
        boolean straight = theta == 0;
        boolean crossed = theta == Math.PI / 2;
        heaters.demand(cell.internal(), Math.PI - 2 * theta);
        double lowerAhead = ahead[lower] - theta;
        double upperAhead = lowerAhead;
        if (!straight && !crossed && lit[upper] && lit[lower]) {
            heaters.demand(cell.external(), element.phi() + Math.PI + ahead[lower] - ahead[upper]);
        } else {
            upperAhead = ahead[upper] - theta + heaters.idlePhase(cell.external()) - Math.PI - element.phi();
        }
        if (straight || crossed) {
            boolean upperLit = lit[upper];
            ahead[upper] = straight ? upperAhead : lowerAhead;
            ahead[lower] = straight ? lowerAhead : upperAhead;
            lit[upper] = straight ? upperLit : lit[lower];
            lit[lower] = straight ? lit[lower] : upperLit;
        } else {
            // The vacuum has no phase, so a dark input takes on that of the lit one.
            ahead[upper] = lit[lower] ? lowerAhead : upperAhead;
            ahead[lower] = ahead[upper];
            lit[upper] = true;
            lit[lower] = true;
        }
    }
}
