package org.herald.documents.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            010                       | 10   | 0
            +.5                       | 0.5  | 0
            −1.5E−3                   | -0.0015 | 0
            1.5×10^-3                 | 0.0015 | 0
            1.0D+02                   | 100  | 0
            (0.3-0.2j)                | 0.3  | -0.2
            (-0-1j)                   | 0    | -1
            1. +0.5j                  | 1    | 0.5
            np.complex128(1e-3+2e+1j) | 0.001 | 20
            complex(0.3, -0.2)        | 0.3  | -0.2
            0.3f0 - 0.2f0im           | 0.3  | -0.2
            1//2 + 1//4*im            | 0.5  | 0.25
            0.3` - 2.`16.*^-1 I       | 0.3  | -0.2
            (3 I)/10                  | 0    | 0.3
            1/(2 Sqrt[2])             | 0.35355339059327373 | 0
            E^(I Pi/2)                | 0    | 1
            1/sqrt(2)                 | 0.7071067811865475 | 0
            i/√2                      | 0    | 0.7071067811865475
            exp(-i*π/3)               | 0.5  | -0.8660254037844386
            sqrt(-4)                  | 0    | 2
            -2**2                     | -4   | 0
            2^-1^2                    | 0.5  | 0
            1 - 0.25                  | 0.75 | 0
            """)
    void reads(String text, double re, double im) {
        assertEquals(0, NumberSyntax.parse(text).minus(new Complex(re, im)).abs(), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1/2i",
                "0.5 -0.3",
                "1 000",
                "1,5",
                "1.2.3",
                "1e",
                "1e999",
                "1/0",
                "inf",
                "(1,2)",
                "0x10",
                "sqrt 2",
                "1+",
                "--1",
                "2 in"
            })
    void refusesWhatIsAmbiguousOrNoNumber(String text) {
        assertThrows(InvalidInputException.class, () -> NumberSyntax.parse(text));
    }
}
