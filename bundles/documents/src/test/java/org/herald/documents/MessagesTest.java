package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.herald.documents.Desk.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is wrong or ambiguous is refused with the file, the line and the fix. A ~ stands for a line end. */
class MessagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            target: [1]~maxSquezingDb: 1           => r.yaml:2: unknown key "maxSquezingDb"; did you mean maxSqueezingDb?
            target: [1]~maxSqueezing: 1            => did you mean maxSqueezingDb?
            target:~  fock: [1]~  sqeezing: 1      => r.yaml:3: target: unknown key "sqeezing"; did you mean squeezing?
            target: [1]~seed: 1~Seed: 2            => r.yaml:3: seed is given twice, first on line 2
            target:~  fock:~    2: 1~    02: 1     => r.yaml:4: target.fock.02: the amplitude of |2> is given twice
            target: [1]~minFidelity: 0,99          => r.yaml:2: minFidelity: "0,99" has a decimal comma; write "0.99"
            target: {fock: {0: 0,5, 2: 1}}         => "5" has no amplitude. Write a decimal comma as a point
            target: {fock: {0,0: 1, 1,1: 1}}       => put a key for several modes in quotes
            target: {fock: [0,5, 0, 0,25]}         => seems to have decimal commas
            {"target": [1], "loss": {"signalTransmission": 0,95}} => the comma before "95" seems to be a decimal comma
            target: [1]~minFidelity: 99%           => write it as a share
            target: [1]~minFidelity: 99            => r.yaml:2: minFidelity must be above 0 and at most 1
            target: [1]~maxSqueezingDb: 10 dB      => write the number alone
            target: [1]~loss:~  heraldTransmission: 0 => r.yaml:3: loss.heraldTransmission must be above 0
            name: x~target: {fock: {0: 0, 1: 0}}   => r.yaml:2: target.fock: the target needs at least one amplitude
            target: {fock: {0: .nan}}              => is not a finite number
            {"target": {"fock": {"0": NaN}}}       => is not a finite number
            target: {fock: {0: 0}}                 => at least one amplitude that is not zero
            target: {fock: {-2: 1}}                => "-2" is not a photon number
            target: [1]~patterns: [3, 3]           => write [[3, 3]]
            target: [1]~heraldingModes: 2.5        => must be a whole number
            target: [1]~method: polynomal          => did you mean polynomial?
            target: {cat: {amplitude: 2, parity: 1}} => choose from even, odd
            target: {gkp: {db: 9}, photons: 4}~photons: 8 => photons is given twice
            target: {gkp: {db: 9}, squeezing: 1}   => squeezing goes with fock only
            target: {gkp: {db: 9}, fock: [1]}      => exactly one of fock, binomial, cat
            name: x                                => needs either a target
            control: {B: [[0, 1], [2, 0]]}         => control.B must be symmetric
            control:~  B:~  - [0, 1]~  - [1]       => r.yaml:4: control.B[1]: the matrix must be square
            target: [1]~hardware: gone.yaml        => gone.yaml: there is no such file
            target: [1]~---~target: [1]            => r.yaml:3: a second document starts here
            target:~\\tfock: [1]                   => r.yaml:2: this is not valid YAML
            target: {fock: [1~seed: 2              => look for a missing comma, bracket or quote from line 1 on
            `# nothing`                            => r.yaml: the file is empty
            """)
    void requests(String text, String message) {
        assertRefused(
                message, () -> new Desk(folder).request(text.replace('~', '\n').replace("\\t", "\t")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            0,5;0,1~0,1;0,2                        => m.txt:1: column 1: "0,5" has a decimal comma; write "0.5"
            0,5 0,1~0,1 0,2                        => has a decimal comma
            0,5,0,1~0,1,0,2                        => if a comma is a decimal comma
            0.5 0.1~0.1                            => m.txt:2: the matrix must be square
            0.5,~0.1,0.2                           => m.txt:1: the matrix must be square
            0.5 0.1~0.1 nan                        => m.txt:2: column 2: "nan" is not a finite number
            ,0.1,0.2~0.1,0.3,0.4~0.2,0.4,0.5       => m.txt:1: column 1: "" is not a number
            0.5,(0.1)~(0.1),0.2                    => is negative to a spreadsheet
            0.5,10%~10%,0.2                        => is a percentage
            #DIV/0!,0.1~0.1,0.2                    => m.txt:1: column 1
            [[0.5 0.1]~ [0.1 0.2]                  => brackets do not match
            {"A": [[0.5 -0.25]]}                   => could be one number or two
            {"B": [[0.5]]}                         => unknown key "B"
            """)
    void matrices(String text, String message) {
        assertRefused(message, () -> new Desk(folder).matrix(text.replace('~', '\n')));
    }

    @Test
    void filesThatAreNoDocuments() {
        Desk desk = new Desk(folder);
        for (String name : List.of("Ñàòà", "Ã©ë")) {
            byte[] misencoded = ("target: [1]\nname: " + name).getBytes(StandardCharsets.ISO_8859_1);
            assertRefused(
                    "n.yaml:2: this is not valid UTF-8", () -> DOCUMENTS.readRequest(desk.file("n.yaml", misencoded)));
        }
        assertRefused("this is a folder", () -> DOCUMENTS.readRequest(folder));
        assertRefused(
                "not a text file",
                () -> DOCUMENTS.readMatrix(desk.file("m.npy", "\u0093NUMPY\1\0v\0{'descr': '<c16'}")));
        assertRefused(
                "cut.json:2: this is not valid JSON",
                () -> DOCUMENTS.readResult(desk.file("cut.json", "{\n\"best\": [1,")));
        assertRefused("not a design's result", () -> DOCUMENTS.readResult(desk.file("r.yaml", "target: [1]")));
        assertRefused("s.phc: line 2", () -> DOCUMENTS.readEquations(desk.file("s.phc", "1\nx^2 + * 1;")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2:2:16", "0.9:0.01:0.99", "1:5:0", "1:2:3:4"})
    void aRangeInAnotherOrderIsRefused(String range) {
        assertRefused("FROM:TO:STEP", () -> DOCUMENTS.parseValues(range));
    }
}
