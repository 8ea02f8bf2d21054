package org.herald.exporter;

import java.util.List;
import java.util.SplittableRandom;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.CellPosition;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;

/** Test matrices, and the conventions written out once more. */
final class Matrices {
    private Matrices() {}

    static ComplexMatrix state(ComplexMatrix u, double... tanh) {
        return ComplexMatrix.of(u.size(), (row, column) -> u.get(row, column).times(tanh[column]))
                .times(u.transpose());
    }

    static ComplexMatrix unitary(Mesh mesh) {
        Complex[][] u = ComplexMatrix.identity(mesh.modes()).rows().stream()
                .map(row -> row.toArray(Complex[]::new))
                .toArray(Complex[][]::new);
        for (MeshElement element : mesh.elements()) {
            double cos = Math.cos(element.theta());
            double sin = Math.sin(element.theta());
            for (int k = 0; k < u.length; k++) {
                Complex upper = u[element.mode()][k];
                Complex lower = u[element.mode() + 1][k];
                u[element.mode()][k] =
                        Complex.polar(cos, element.phi()).times(upper).plus(lower.times(-sin));
                u[element.mode() + 1][k] =
                        Complex.polar(sin, element.phi()).times(upper).plus(lower.times(cos));
            }
        }
        return ComplexMatrix.of(
                u.length,
                (row, column) -> u[row][column].times(
                        Complex.polar(1, mesh.outputPhases().get(row))));
    }

    /** @param largestPhase 2π for a generic unitary, 0 for a real one */
    static ComplexMatrix randomUnitary(int modes, double largestPhase, SplittableRandom random) {
        List<MeshElement> elements = CellPosition.of(MeshLayout.CLEMENTS, modes).stream()
                .map(cell -> new MeshElement(
                        cell.mode(), random.nextDouble(Math.PI / 2), largestPhase * random.nextDouble()))
                .toList();
        return unitary(new Mesh(
                MeshLayout.CLEMENTS,
                elements,
                random.doubles(modes).map(share -> share * largestPhase).boxed().toList()));
    }
}
