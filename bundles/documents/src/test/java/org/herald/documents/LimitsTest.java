package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.herald.documents.Desk.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.Limits;
import org.herald.api.documents.DocumentLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** These run in a heap of 256 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> pastALimit() {
        String laughs = IntStream.rangeClosed(1, 9)
                .mapToObj(level -> "k" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining("", "k0: &a0 [1]\n", ""));
        return Stream.of(
                past("limit of 32 MB", () -> " ".repeat(DocumentLimits.FILE_BYTES + 1)),
                past("characters of YAML", () -> "#".repeat(DocumentLimits.YAML_CHARACTERS + 1)),
                past("2000000 values", () -> "[" + "\"a\",".repeat(DocumentLimits.FILE_BYTES / 4 - 1) + "0]"),
                past("2000000 values", () -> laughs),
                past("200000 values in YAML", () -> "target: [" + "1,".repeat(1_000_000) + "]"),
                past("32 levels of nesting", () -> "[".repeat(100_000)),
                past("32 levels of nesting", () -> "a: " + "{a: ".repeat(100_000)),
                past("2000 YAML aliases", () -> "a: &a 1\nb: [" + "*a, ".repeat(DocumentLimits.ALIASES + 1) + "]"),
                past("no complete value", () -> "a: &a [*a]"),
                past("4000 characters in one value", () -> "name: " + "x".repeat(DocumentLimits.YAML_CHARACTERS - 9)),
                past(
                        "4000 characters in one value",
                        () -> "{\"name\": \"" + "x".repeat(DocumentLimits.FILE_BYTES - 99) + "\"}"),
                past("nesting in a number", () -> "target: [" + "(".repeat(99) + "1" + ")".repeat(99) + "]"),
                past("limit of 600", () -> "target: {fock: {602: 1}}"),
                past("limit of 600", () -> "{\"target\": [" + "1,0,".repeat(900_000) + "1]}"),
                past("limit of 6", () -> "target: {fock: {\"" + "1,".repeat(400) + "1\": 1}}"),
                past("limit of 60", () -> "target: [1]\npatterns: [[31, 30]]"),
                past("limit of 2000", () -> "target: [1]\npatterns: [" + "[1], ".repeat(Limits.PATTERNS + 1) + "]"),
                past("limit of 128", () -> "control: {B: [" + "[0], ".repeat(Limits.MODES + 1) + "]}"),
                past("limit of 128", () -> "target: [1]\nhardware: {modes: 129, maxSqueezingDb: 9}"));
    }

    private static Arguments past(String message, Supplier<String> text) {
        return Arguments.of(message, text);
    }

    @ParameterizedTest
    @MethodSource("pastALimit")
    void requestsPastALimitAreRefused(String message, Supplier<String> text) {
        Path file = new Desk(folder).file("r.yaml", text.get());
        assertRefused(message, () -> DOCUMENTS.readRequest(file));
    }

    @Test
    void soAreTablesSweepsAndSystems() {
        Desk desk = new Desk(folder);
        assertRefused("128 rows", () -> desk.matrix("0\n".repeat(1_000_000)));
        assertRefused("128 rows", () -> desk.matrix(("0 ".repeat(129) + "\n").repeat(129)));
        assertRefused("must be square", () -> desk.matrix("0 ".repeat(1_000_000)));
        assertRefused("characters in a table", () -> desk.matrix("0 ".repeat(DocumentLimits.YAML_CHARACTERS)));
        assertRefused("limit of 1000", () -> DOCUMENTS.parseValues("1:2:1e-12"));
        assertRefused("limit", () -> DOCUMENTS.readEquations(desk.file("s.phc", "1\nx^1001 - 1;")));
    }

    @Test
    void theLargestMatrixLoadsInEveryForm() {
        Complex entry = new Complex(-0.0012345678901234567, 0.0023456789012345678);
        String row = String.join(", ", Collections.nCopies(Limits.MODES, entry.toString()));
        Desk desk = new Desk(folder);
        ComplexMatrix expected = ComplexMatrix.of(Limits.MODES, (i, j) -> entry);

        assertEquals(expected, desk.matrix((row + "\n").repeat(Limits.MODES)));
        assertEquals(expected, desk.matrix("A:\n" + ("- [" + row + "]\n").repeat(Limits.MODES)));
    }
}
