package org.herald.commands.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.herald.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "0.5, 1e-17, 0.5",
        "1e-17, -0.25, -0.25i",
        "0.123456, 2, 0.1235+2i",
        "-1.67924e-8, 0, -1.679e-8",
        "99999, -1e12, -1e12i",
        "0.99999, 0, 1"
    })
    void writesComplexNumbersBriefly(double re, double im, String expected) {
        assertEquals(expected, Figures.complex(new Complex(re, im), 4));
    }

    @Test
    void aNameCannotBreakATableOrSteerTheTerminal() {
        assertEquals(
                "  a b [2J  1\n  c        2\n",
                new Table().row("a\nb\u001B[2J", 1).row("c", 2).toString());
    }
}
