package org.herald.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.Test;

class VisiblePhasesTest {
    private static final List<Squeezer> EQUAL = List.of(new Squeezer(0.5), new Squeezer(0.5));

    /** A of two squeezers behind one element, from the conventions. */
    private static ComplexMatrix stateOf(Setup setup) {
        MeshElement cell = setup.mesh().elements().get(0);
        double[][] mixing = {
            {Math.cos(cell.theta()), -Math.sin(cell.theta())}, {Math.sin(cell.theta()), Math.cos(cell.theta())}
        };
        ComplexMatrix v = ComplexMatrix.of(
                2,
                (row, column) -> Complex.polar(
                        mixing[row][column]
                                * Math.sqrt(
                                        Math.tanh(setup.squeezers().get(column).r())),
                        setup.mesh().outputPhases().get(row) + (column == 0 ? cell.phi() : 0)));
        return v.times(v.transpose());
    }

    private static VisiblePhases of(List<Squeezer> squeezers, double theta, Complex onHerald) {
        Mesh mesh = new Mesh(MeshLayout.RECK, List.of(new MeshElement(0, theta, Math.PI / 2)), List.of(0.3, 0.4));
        return VisiblePhases.of(
                new Setup(squeezers, ComplexMatrix.identity(2), mesh, List.of(Complex.ZERO, onHerald)),
                1,
                VisiblePhasesTest::stateOf);
    }

    @Test
    void aCounterSeesNoPhaseUnlessItsModeIsDisplaced() {
        assertEquals(new VisiblePhases(List.of(true), List.of(true, false)), of(EQUAL, 0.5, Complex.ZERO));
        assertEquals(new VisiblePhases(List.of(true), List.of(true, true)), of(EQUAL, 0.5, Complex.ONE));
    }

    @Test
    void aFockStateHasNoPhase() {
        assertEquals(List.of(false, false), of(EQUAL, Math.PI / 4, Complex.ZERO).outputs());
    }

    @Test
    void norHasADarkInput() {
        assertEquals(
                List.of(false),
                of(List.of(new Squeezer(0), new Squeezer(0.5)), 0.5, Complex.ZERO)
                        .elements());
    }
}
