package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.Monitor;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** States and matrices as other programs save them. The files under {@code numpy} were written by NumPy and PyYAML. */
class SavedStatesTest {
    private static final Path NUMPY = Path.of("src/test/resources/numpy");
    private static final FockState STATE = FockState.of(List.of(Complex.of(0.6), Complex.ZERO, new Complex(0, 0.8)), 0);

    @TempDir
    Path folder;

    private FockState fromText(String lines) {
        Desk desk = new Desk(folder);
        desk.file("state.csv", lines.replace('~', '\n') + "\n");
        return ((Goal.Superposition) desk.request("target: {fock: state.csv}").goal()).state();
    }

    @Test
    void readsNpyFiles() {
        assertEquals(STATE, DOCUMENTS.readAmplitudes("vector.npy", NUMPY, Monitor.NONE));
        assertEquals(STATE, DOCUMENTS.readAmplitudes("column-big-endian.npy", NUMPY, Monitor.NONE));
        assertEquals(
                DOCUMENTS.parseAmplitudes("0,1:3,2,2:4"),
                DOCUMENTS.readAmplitudes("two-modes-fortran.npy", NUMPY, Monitor.NONE));
        assertEquals(
                new Complex(0, -0.48),
                DOCUMENTS.readMatrix(NUMPY.resolve("density.npy")).get(0, 2));
        Desk.assertRefused("density matrix", () -> DOCUMENTS.readAmplitudes("density.npy", NUMPY, Monitor.NONE));
        Desk.assertRefused("save plain numbers", () -> DOCUMENTS.readAmplitudes("objects.npy", NUMPY, Monitor.NONE));
    }

    @Test
    void anNpyFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(NUMPY.resolve("vector.npy"));
        for (int length = 6; length < whole.length; length++) {
            new Desk(folder).file("cut.npy", Arrays.copyOf(whole, length));

            Desk.assertRefused("cut short", () -> DOCUMENTS.readAmplitudes("cut.npy", folder, Monitor.NONE));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " (6.0e-01+0.0e+00j)~ (0.0e+00+0.0e+00j)~ (0.0e+00+8.0e-01j)",
                "0.6, 0, 0.8i",
                "[0.6+0.j  0. +0.j~ 0. +0.8j]",
                "array([[0.6+0.j ],~ [0. +0.j ],~ [0. +0.8j]])",
                "6.0e-01 0.0e+00~0.0e+00 0.0e+00~0.0e+00 8.0e-01",
                "# im re~0 0.6~0 0~0.8 0",
                "Cat state, run 3: best fit~n;Re(c);Im(c)~[-];a.u.;a.u.~0;0.6;0~2;0;0.8",
                ",0~0,(0.6+0j)~1,0j~2,0.8j",
                "0 0.6~2 0.8j",
                "0,0.6,0~1,0,0~2,0,0.8",
                "amplitude~0.6~0~0.8j",
                "re,im~0.6,0~0,0~0,0.8",
                "im,n,re~0.8,2,0~0,0,0.6"
            })
    void readsTables(String lines) {
        assertEquals(STATE, fromText(lines));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            abs,phase~0.6,0~0.8,1.57   => does not hold amplitudes
            n,probability~0,0.36~2,0.64 => does not hold amplitudes
            0 1~1 0                    => not clear what the 2 columns hold
            0,7071~0~0,7071            => decimal commas
            0~0.6~0.0~0.8              => heading or an amplitude
            O.6~0~0.8                  => state.csv:1: column 1: "O.6" is not a number
            about 0.6~0~0.8            => not a number
            0.6~~0.8~0.1               => line 2 is empty
            0.6,0~,~0,0.8              => line 2 is empty
            n,re,im~0,0.6~2,0.8        => the heading names 3 columns
            nan~0~0.8                  => not a finite number
            sqrt(2~0~0.8               => is not a number
            n,amplitude~2,1~2,1        => given twice
            """)
    void refusesATableThatCouldBeMisread(String lines, String cause) {
        Desk.assertRefused(cause, () -> fromText(lines));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Matrix A of run 3~0,0.5~0.5,0.1",
                "Run 3: the state~~mode 0,mode 1~(a.u.),(a.u.)~0,0.5~0.5,0.1",
                "Coupling matrix,,~,0,1~0,0,0.5~1,0.5,0.1",
                "[-] [-]~0 0.5~0.5 0.1"
            })
    void aMatrixMayHaveATitleAndUnits(String lines) {
        assertEquals(new Desk(folder).matrix("0 0.5\n0.5 0.1"), new Desk(folder).matrix(lines.replace('~', '\n')));
    }

    @Test
    void readsWhatPyYamlMakesOfNumpyValues() {
        assertEquals(
                DesignRequest.builder(new FockState(STATE.amplitudes(), 0.25))
                        .name("dumped")
                        .seed(9007199254740993L)
                        .exhaustive(true)
                        .maxSqueezingDb(9.0)
                        .patterns(List.of(DetectionPattern.of(2)))
                        .build(),
                DOCUMENTS.readRequest(NUMPY.resolve("dumped.yaml")));
        assertEquals(
                new Goal.Superposition(STATE),
                DOCUMENTS.readRequest(NUMPY.resolve("dumped-keys.yaml")).goal());
    }

    @Test
    void inAMergeListOwnKeysWinAndThenEarlierOnes() {
        DesignRequest request =
                DOCUMENTS.parseRequest("<<: [{seed: 2, name: first}, {seed: 3, effort: 4}]\nname: own\ntarget: [1]");

        assertEquals(List.of("own", 2L, 4.0), List.of(request.name(), request.seed(), request.effort()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            0.36, 0, 0.64     => if they are probabilities
            0.6, 0, 0.08      => missing or mistyped term
            0.6, 0, 8         => 0.8000 for |2>
            0.71, 0, 0.7      =>
            1, 0, 0.5, 0, 2   =>
            0.5, 0, 0.5, 1e-17 =>
            """)
    void remarksOnANormThatSuggestsASlip(String amplitudes, String remark) {
        List<String> remarks = new ArrayList<>();

        DOCUMENTS.readAmplitudes(amplitudes, folder, new Monitor() {
            @Override
            public void notice(String message) {
                remarks.add(message);
            }
        });

        assertEquals(remark == null ? 0 : 1, remarks.size(), remarks::toString);
        assertTrue(remarks.stream().allMatch(text -> text.contains(remark)), remarks::toString);
    }
}
