package org.herald.exporter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.Limits;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.Mesh;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.QuadratureOrder;
import org.herald.api.optics.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecomposeTest {
    private static final double[] AWKWARD = {
        0, 0, 1e-17, 3e-16, 2e-15, 1e-14, 1e-12, 1e-8, 0.5, 0.5, 0.5 + 1e-13, 0.5 + 1e-8, 0.999999
    };

    private final HardwareExporter exporter = new DefaultHardwareExporter();
    private final SplittableRandom random = new SplittableRandom(11);

    private void assertExact(ComplexMatrix a) {
        for (MeshLayout layout : MeshLayout.values()) {
            Setup setup = exporter.decompose(a, layout);
            ComplexMatrix u = Matrices.unitary(setup.mesh());
            double[] tanh = setup.squeezers().stream()
                    .mapToDouble(each -> Math.tanh(each.r()))
                    .toArray();

            assertEquals(0, Matrices.state(u, tanh).maxDistance(a), 2e-13 * a.maxAbs(), a::toString);
            assertEquals(0, u.maxDistance(setup.unitary()), 1e-13, a::toString);
            assertEquals(a.size() * (a.size() - 1) / 2, setup.mesh().elements().size());
            assertTrue(IntStream.range(1, tanh.length).allMatch(j -> tanh[j] <= tanh[j - 1]));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2 * Math.PI, 1e-9, 0})
    void equalAndIdleSqueezers(double largestPhase) {
        for (int trial = 0; trial < 500; trial++) {
            int modes = 1 + random.nextInt(9);
            double[] tanh = random.ints(modes, 0, AWKWARD.length)
                    .mapToDouble(i -> AWKWARD[i])
                    .toArray();
            assertExact(Matrices.state(Matrices.randomUnitary(modes, largestPhase, random), tanh));
        }
    }

    @Test
    void sparseMatrices() {
        List<Complex> entries =
                List.of(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ONE, Complex.I, Complex.of(-1));
        for (int trial = 0; trial < 1000; trial++) {
            ComplexMatrix raw = ComplexMatrix.of(
                    1 + random.nextInt(7),
                    (row, column) -> entries.get(random.nextInt(entries.size())).times(0.1));
            assertExact(ComplexMatrix.of(
                    raw.size(), (row, column) -> raw.get(Math.min(row, column), Math.max(row, column))));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-160, 1e-9})
    void tinyScales(double scale) {
        assertExact(Matrices.state(Matrices.randomUnitary(3, 6, random), scale, scale / 2, scale / 2));
    }

    @Test
    void theLargestMatrix() {
        double[] tanh = random.ints(Limits.MODES, 0, AWKWARD.length)
                .mapToDouble(i -> AWKWARD[i])
                .toArray();
        assertExact(Matrices.state(Matrices.randomUnitary(Limits.MODES, 6, random), tanh));
    }

    @Test
    void independentSqueezersNeedNoMixingAndNoPhases() {
        Mesh mesh = exporter.decompose(Matrices.state(ComplexMatrix.identity(4), 0.6, 0.4, 0.2, 0), MeshLayout.CLEMENTS)
                .mesh();

        assertEquals(
                Stream.of(0, 2, 1, 0, 2, 1)
                        .map(mode -> new MeshElement(mode, 0, 0))
                        .toList(),
                mesh.elements());
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0), mesh.outputPhases());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, physical", "1.2, 1.2, physical", "1e308, 1e308, physical", "0.5, 0.1, symmetric"})
    void refusesWhatIsNoState(double upper, double lower, String cause) {
        ComplexMatrix a = ComplexMatrix.fromInterleaved(2, new double[] {0, 0, upper, 0, lower, 0, 0, 0});

        String message = assertThrows(InvalidInputException.class, () -> exporter.decompose(a, MeshLayout.RECK))
                .getMessage();

        assertTrue(message.contains(cause), message);
    }

    /** The QR iteration stalls on the many equal eigenvalues of these. */
    @ParameterizedTest
    @ValueSource(ints = {27, 33, 42, 45, 56})
    void constantAndBipartiteMatrices(int modes) {
        assertExact(ComplexMatrix.of(modes, (row, column) -> Complex.of(0.01)));
        assertExact(ComplexMatrix.of(modes, (row, column) -> new Complex(0, 0.01)));
        assertExact(ComplexMatrix.of(modes, (row, column) -> Complex.of((row + column) % 2 * 0.01)));
        assertExact(ComplexMatrix.of(
                modes, (row, column) -> Complex.of((row < modes / 3) == (column < modes / 3) ? 0 : 0.01)));
    }

    @ParameterizedTest
    @EnumSource(MeshLayout.class)
    void aUnitaryGivesItsMeshAndNoSqueezing(MeshLayout layout) {
        ComplexMatrix u = Matrices.randomUnitary(5, 6, random);
        ComplexMatrix splitter = ComplexMatrix.of(2, (row, column) -> Complex.of(row + column == 2 ? -0.7071 : 0.7071));

        assertEquals(
                0, Matrices.unitary(exporter.decomposeUnitary(u, layout).mesh()).maxDistance(u), 1e-14);
        assertEquals(
                Math.PI / 4,
                exporter.decomposeUnitary(splitter, layout)
                        .mesh()
                        .elements()
                        .get(0)
                        .theta(),
                1e-15);
        assertEquals(0, exporter.decomposeUnitary(splitter, layout).maxSqueezingDb());
        assertThrows(
                InvalidInputException.class,
                () -> exporter.decomposeUnitary(Matrices.state(u, 0.9, 0.9, 0.9, 0.9, 0.9), layout));
    }

    /** Squeezers stretch x by e^r, and a unitary X + iY acts on (x, p) as [[X, −Y], [Y, X]]. */
    @ParameterizedTest
    @CsvSource({"2, XXPP", "1, XPXP", "0.5, XXPP"})
    void aCovarianceMatrixGivesItsState(double hbar, QuadratureOrder order) {
        ComplexMatrix u = Matrices.randomUnitary(3, 6, random);
        double[] r = {2.5, 0.4, 0};
        ComplexMatrix symplectic = ComplexMatrix.of(6, (row, column) -> {
            Complex entry = u.get(order == QuadratureOrder.XXPP ? row % 3 : row / 2, column % 3)
                    .times(column < 3 ? Complex.of(Math.exp(r[column])) : new Complex(0, Math.exp(-r[column - 3])));
            boolean isX = order == QuadratureOrder.XXPP ? row < 3 : row % 2 == 0;
            return Complex.of((isX ? entry.re() : entry.im()) * Math.sqrt(hbar / 2));
        });
        ComplexMatrix v = symplectic.times(symplectic.transpose());
        QuadratureOrder other = QuadratureOrder.values()[1 - order.ordinal()];

        assertEquals(
                0,
                exporter.stateOf(v, hbar, order).maxDistance(Matrices.state(u, Math.tanh(2.5), Math.tanh(0.4), 0)),
                1e-13);
        assertTrue(assertThrows(InvalidInputException.class, () -> exporter.stateOf(v, hbar, other))
                .getMessage()
                .endsWith("and " + Keyword.of(order)));
        assertTrue(assertThrows(InvalidInputException.class, () -> exporter.stateOf(v, hbar / 1.01, order))
                .getMessage()
                .contains("it would be with hbar"));
    }
}
