package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;

/** Angles in radians, and the meshes that are made of them. */
public final class MeshPhases {
    private MeshPhases() {}

    /** Into [0, 2π). */
    public static double wrap(double radians) {
        double wrapped = radians - 2 * Math.PI * Math.floor(radians / (2 * Math.PI));
        return wrapped >= 0 && wrapped < 2 * Math.PI ? wrapped : 0;
    }

    /** The set-up followed by exp(i · angle · a†a) on its signal modes. */
    public static Setup turnSignal(Setup setup, int signals, double angle) {
        if (angle == 0) {
            return setup;
        }
        List<Double> phases = new ArrayList<>(setup.mesh().outputPhases());
        List<Complex> displacements = new ArrayList<>(setup.displacements());
        for (int mode = 0; mode < signals; mode++) {
            phases.set(mode, wrap(phases.get(mode) + angle));
            if (setup.isDisplaced()) {
                displacements.set(mode, displacements.get(mode).times(Complex.polar(1, angle)));
            }
        }
        Mesh mesh = new Mesh(setup.mesh().layout(), setup.mesh().elements(), phases);
        return new Setup(setup.squeezers(), unitary(mesh), mesh, displacements);
    }

    static ComplexMatrix unitary(Mesh mesh) {
        List<List<Complex>> rows = new ArrayList<>();
        ComplexMatrix.identity(mesh.modes()).rows().forEach(row -> rows.add(new ArrayList<>(row)));
        for (MeshElement element : mesh.elements()) {
            List<Complex> upper = rows.get(element.mode());
            List<Complex> lower = rows.get(element.mode() + 1);
            double cos = Math.cos(element.theta());
            double sin = Math.sin(element.theta());
            for (int column = 0; column < mesh.modes(); column++) {
                Complex first = upper.get(column).times(Complex.polar(1, element.phi()));
                upper.set(column, first.times(cos).minus(lower.get(column).times(sin)));
                lower.set(column, first.times(sin).plus(lower.get(column).times(cos)));
            }
        }
        return ComplexMatrix.of(
                mesh.modes(),
                (row, column) -> rows.get(row)
                        .get(column)
                        .times(Complex.polar(1, mesh.outputPhases().get(row))));
    }
}
