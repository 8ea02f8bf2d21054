package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.api.solver.Equations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give what the clean file gives. */
class TolerantInputTest {
    private static final String CLEAN = "target: {fock: {0: 1, 2: -0.5, 4: [0.3, -0.2]}}\nmaxSqueezingDb: 10";
    private static final ComplexMatrix REAL = matrix(0.5, 0, -0.25, 0, 0.125, 0);
    private static final ComplexMatrix COMPLEX = matrix(0.5, 0.25, 0, -0.125, -1, 0);

    @TempDir
    Path folder;

    private static ComplexMatrix matrix(double... upper) {
        return ComplexMatrix.of(
                2, (row, column) -> new Complex(upper[2 * (row + column)], upper[2 * (row + column) + 1]));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, false",
        "windows-1252, false"
    })
    void everyReaderTakesEveryEncodingWithCrlf(String encoding, boolean mark) {
        Desk desk = new Desk(folder);
        Map<String, Function<Path, Object>> readers = Map.of(
                "name: Fiurášek\n" + CLEAN,
                DOCUMENTS::readRequest,
                "{\"name\": \"Fiurášek\",\n\"target\": [1, 0, 1]}",
                DOCUMENTS::readRequest,
                "# µ\n0.5, 0.1\n0.1, 0.2\n",
                DOCUMENTS::readMatrix,
                "2\n x^2 - 1;\n x*y - 2;\n",
                DOCUMENTS::readEquations,
                Desk.sample("result.json"),
                DOCUMENTS::readResult,
                Desk.sample("profile.yaml"),
                file -> DOCUMENTS.readProfile(file.toString(), folder));

        readers.forEach((text, reader) -> {
            byte[] saved = ((mark ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
            assertEquals(reader.apply(desk.file("clean", text)), reader.apply(desk.file("saved", saved)));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Target: {FOCK: {0: 1, 2: -0.5, 4: 0.3-0.2i}}\nmax_squeezing_db: 10",
                "target: {fock: {0: 1, 2: −0.5, 4: 0.3−0.2j}}\nMAX-SQUEEZING-DB: '10'",
                "target: {fock: {0: 1, 2: -1/2, 4: {re: 0.3, im: -0.2}, 6: 0, 7: 0}}\nmaxSqueezingDb: 1e1",
                "target: {fock: [1, 0, -0.5, 0, (0.3-0.2j), 0, 0]}\nmaxSqueezingDb:\t10\nminFidelity:",
                "target: [1, 0, -0.5, 0, 0.3 - 0.2im]\nmaxSqueezingDb: 10 # dB",
                "```yaml\ntarget:\n\u00A0 fock: [1, 0, -0.5, 0, 0.3-0.2i]\nmaxSqueezingDb:\u00A010\nseed: 1\n```\n",
                "target: {fock: {0:1, 2:-0.5, 4:0.3-0.2i}}\nmaxSqueezingDb: 10",
                "target: {fock: {0: 2/Sqrt[4], 2: -5*^-1, 4: 0.3 - 0.2 I}}\nmaxSqueezingDb: 10",
                "---\ntarget:\n  fock:\n    '|0>': 1\n    2: -.5\n    4: np.complex128(0.3-0.2j)\n<<: {maxSqueezingDb: 10}\n---\n",
                "// saved by an editor\n{\t\"$schema\": \"x\", \"target\": {\"fock\": \"0:1,2:-0.5,4:0.3-0.2i\"}, \"maxSqueezingDb\": 10.0,}",
                "{'target': {'fock': {0: 1, 2: -0.5, 4: (0.3-0.2j)}}, 'maxSqueezingDb': 10, 'loss': None}"
            })
    void requestsMayBeSpeltManyWays(String text) {
        assertEquals(new Desk(folder).request(CLEAN), new Desk(folder).request(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: {cat: {amplitude: 2, parity: odd, photons: 5}}",
                "target: {cat: {amplitude: 2, parity: -1}, photons: 5}",
                "target: {cat: {amplitude: 2, parity: ODD}}\nphotons: 5.0"
            })
    void photonsMayStandAtAnyLevel(String text) {
        assertEquals(
                DesignRequest.builder(new Goal.Cat(Complex.of(2), true))
                        .photons(5)
                        .build(),
                new Desk(folder).request(text));
    }

    @Test
    void profilesAndSystemsTakeOtherCasesAndMinusSigns() {
        Desk desk = new Desk(folder);
        String profile = Desk.sample("profile.yaml")
                .replace("radiansPerWatt", "Radians_Per_Watt")
                .replace("-53", "−53")
                .replace("volts", "V");

        assertEquals(
                DOCUMENTS.readProfile("profile", folder),
                DOCUMENTS.readProfile(desk.file("p.yaml", profile).toString(), folder));
        assertEquals(Equations.parse("1\nx^2 - 2;"), DOCUMENTS.readEquations(desk.file("s.phc", "1\nx^2 − 2;")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"A\": [[0.5, -0.25], [-0.25, 0.125]]}",
                "a:\n  - [0.5, -1/4]\n  - [-1/4, 1/8]",
                "A: |\n  0.5 -0.25\n  -0.25 0.125",
                "- [0.5, -0.25]\n- [-0.25, 0.125]",
                "[[0.5, -0.25], [-0.25, 0.125]]",
                "# header: from savetxt\n5.000e-01 -2.500e-01\n-2.500e-01 1.250e-01\n",
                "0.5,-0.25\n-0.25,0.125\n\n,\n",
                "sep=;\n\"0.5\";\"−0.25\";\n-0.25;0.125;",
                "0.5\t-0.25\n-0.25\t0.125",
                ",0,1\n0,0.5,-0.25\n1,-0.25,0.125",
                "0,1\n0.5,-0.25\n-0.25,0.125",
                "signal,herald\n0.5,-0.25\n-0.25,0.125",
                "[[ 0.5   -0.25 ]\n [-0.25   0.125]]",
                "array([[ 0.5  , -0.25 ],\n       [-0.25 ,  0.125]], dtype=float32)",
                "[0.5 -0.25; -0.25 0.125]",
                "{{1/2, -1/4}, {-0.25, 1.25*^-1}}"
            })
    void realMatricesLoadFromTablesAndPrintouts(String text) {
        assertEquals(REAL, new Desk(folder).matrix(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[[0.5, 0.25], [0, -0.125]], [[0, -0.125], [-1, 0]]]",
                " (5.0e-01+2.5e-01j)  (0.0e+00-1.25e-01j)\n (0.0e+00-1.25e-01j)  (-1.0e+00+0.0e+00j)\n",
                "[[ 0.5+0.25j   0. -0.125j]\n [ 0. -0.125j -1. +0.j   ]]",
                "array([[ 0.5+0.25j ,  0. -0.125j],\n       [ 0. -0.125j, -1. +0.j   ]])",
                "0.5+0.25i -0.125i\n-0.125i -1",
                "ComplexF64[0.5 + 0.25im 0.0 - 0.125im; 0.0 - 0.125im -1.0 + 0.0im]",
                "2×2 Matrix{ComplexF64}:\n 0.5+0.25im    0.0-0.125im\n 0.0-0.125im  -1.0+0.0im",
                "{{0.5 + 0.25 I, -I/8},\n {Complex[0, -0.125], -1}}"
            })
    void complexMatricesLoadFromTablesAndPrintouts(String text) {
        assertEquals(COMPLEX, new Desk(folder).matrix(text));
    }

    @Test
    void theCommandLineHasShortFormsForAmplitudesAndRanges() {
        assertEquals(FockState.of(1, 0, -0.5), DOCUMENTS.parseAmplitudes("0:1,2:-1/2"));
        assertEquals(FockState.of(1, 0, -0.5), DOCUMENTS.parseAmplitudes("1,0,-0.5,0"));
        assertEquals(
                new FockState(Map.of(Occupation.of(0, 0), Complex.ONE, Occupation.of(1, 1), Complex.I), 0),
                DOCUMENTS.parseAmplitudes("0,0:1,1,1:i"));
        assertEquals(List.of(0.9, 0.93, 0.96, 0.99), DOCUMENTS.parseValues("0.9:0.99:0.03"));
        assertEquals(List.of(12.0, 8.0, 4.0), DOCUMENTS.parseValues("12:4:-4"));
        assertEquals(List.of(4.0, 8.5), DOCUMENTS.parseValues("4,8.5"));
    }
}
