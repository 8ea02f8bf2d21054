package org.herald.exporter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.CellPosition;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;

/**
 * Writes a unitary as a mesh by nulling its lower triangle: Reck et al., Phys. Rev. Lett. 73, 58 (1994), and Clements et
 * al., Optica 3, 1460 (2016).
 */
final class MeshDecomposition {
    /** An entry this small is rounding noise, and must not decide an angle. */
    private static final double NOISE = 1e-15;

    private final Complex[][] u;
    private final List<MeshElement> inputSide = new ArrayList<>();
    private final Deque<MeshElement> outputSide = new ArrayDeque<>();

    private MeshDecomposition(ComplexMatrix unitary) {
        u = new Complex[unitary.size()][unitary.size()];
        for (int row = 0; row < u.length; row++) {
            for (int column = 0; column < u.length; column++) {
                u[row][column] = unitary.get(row, column);
            }
        }
    }

    /** The elements come in the order of {@link CellPosition#of}. */
    static Mesh of(ComplexMatrix unitary, MeshLayout layout) {
        MeshDecomposition decomposition = new MeshDecomposition(unitary);
        if (layout == MeshLayout.CLEMENTS) {
            decomposition.nullByDiagonals();
        } else {
            decomposition.nullByRows();
        }
        return decomposition.mesh(layout);
    }

    /** The unitary that a mesh makes. */
    static ComplexMatrix unitary(Mesh mesh) {
        MeshDecomposition product = new MeshDecomposition(ComplexMatrix.identity(mesh.modes()));
        mesh.elements().forEach(product::multiplyFromLeft);
        return ComplexMatrix.of(
                mesh.modes(),
                (row, column) -> product.u[row][column].times(
                        Complex.polar(1, mesh.outputPhases().get(row))));
    }

    /** Gives each element the first cell of its modes that lies behind the elements before it. */
    static Map<CellPosition, MeshElement> place(List<MeshElement> elements, int modes) {
        Map<CellPosition, MeshElement> placed = new HashMap<>();
        int[] firstFree = new int[modes];
        for (MeshElement element : elements) {
            int mode = element.mode();
            int column = Math.max(firstFree[mode], firstFree[mode + 1]);
            column += (column + mode) % 2;
            placed.put(new CellPosition(column, mode), element);
            firstFree[mode] = column + 1;
            firstFree[mode + 1] = column + 1;
        }
        return placed;
    }

    private void nullByRows() {
        for (int row = u.length - 1; row > 0; row--) {
            for (int column = 0; column < row; column++) {
                nullFromRight(row, column);
            }
        }
    }

    private void nullByDiagonals() {
        int last = u.length - 1;
        for (int diagonal = 0; diagonal < last; diagonal++) {
            for (int step = 0; step <= diagonal; step++) {
                if (diagonal % 2 == 0) {
                    nullFromRight(last - step, diagonal - step);
                } else {
                    nullFromLeft(last - diagonal + step, step);
                }
            }
        }
    }

    private void nullFromRight(int row, int column) {
        MeshElement element = nulling(column, u[row][column], u[row][column + 1]);
        Complex phase = Complex.polar(1, -element.phi());
        double cos = Math.cos(element.theta());
        double sin = Math.sin(element.theta());
        for (Complex[] entries : u) {
            Complex first = entries[column].times(phase);
            entries[column] = first.times(cos).minus(entries[column + 1].times(sin));
            entries[column + 1] = first.times(sin).plus(entries[column + 1].times(cos));
        }
        inputSide.add(element);
    }

    private void nullFromLeft(int row, int column) {
        MeshElement element = nulling(row - 1, u[row][column].negate(), u[row - 1][column]);
        multiplyFromLeft(element);
        outputSide.push(element);
    }

    private void multiplyFromLeft(MeshElement element) {
        Complex[] upper = u[element.mode()];
        Complex[] lower = u[element.mode() + 1];
        Complex phase = Complex.polar(1, element.phi());
        double cos = Math.cos(element.theta());
        double sin = Math.sin(element.theta());
        for (int column = 0; column < u.length; column++) {
            Complex first = upper[column].times(phase);
            upper[column] = first.times(cos).minus(lower[column].times(sin));
            lower[column] = first.times(sin).plus(lower[column].times(cos));
        }
    }

    /** The element with e^{iφ} tan θ = unwanted / pivot. */
    private static MeshElement nulling(int mode, Complex unwanted, Complex pivot) {
        if (unwanted.abs() < NOISE) {
            return new MeshElement(mode, 0, 0);
        }
        if (pivot.abs() < NOISE) {
            return new MeshElement(mode, Math.PI / 2, 0);
        }
        return new MeshElement(
                mode,
                Math.atan2(unwanted.abs(), pivot.abs()),
                Angles.wrap(unwanted.times(pivot.conjugate()).arg()));
    }

    /** Moves the remaining diagonal through the output side's elements: T(θ, φ)⁻¹ D = D′ T(θ, φ′). */
    private Mesh mesh(MeshLayout layout) {
        List<Double> phases = new ArrayList<>();
        for (int mode = 0; mode < u.length; mode++) {
            phases.add(Angles.wrap(u[mode][mode].arg()));
        }
        List<MeshElement> elements = new ArrayList<>(inputSide);
        for (MeshElement element : outputSide) {
            double upper = phases.get(element.mode());
            double lower = phases.get(element.mode() + 1);
            if (element.theta() == 0) {
                elements.add(element);
            } else {
                elements.add(new MeshElement(element.mode(), element.theta(), Angles.wrap(upper - lower + Math.PI)));
                phases.set(element.mode(), Angles.wrap(lower - element.phi() + Math.PI));
            }
        }
        return new Mesh(layout, inColumns(elements, layout), phases);
    }

    /** Elements on one pair of modes keep their order, and fill that pair's cells from the front. */
    private List<MeshElement> inColumns(List<MeshElement> elements, MeshLayout layout) {
        List<Deque<MeshElement>> byMode = new ArrayList<>();
        for (int mode = 0; mode < u.length; mode++) {
            byMode.add(new ArrayDeque<>());
        }
        for (MeshElement element : elements) {
            byMode.get(element.mode()).add(element);
        }
        List<MeshElement> ordered = new ArrayList<>();
        for (CellPosition position : CellPosition.of(layout, u.length)) {
            ordered.add(byMode.get(position.mode()).remove());
        }
        return ordered;
    }
}
