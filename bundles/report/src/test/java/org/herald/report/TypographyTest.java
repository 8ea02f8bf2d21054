package org.herald.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographyTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0.0132006, 0.013201",
        "-0.5, −0.5",
        "1.67924774e-8, 1.6792 × 10⁻⁸",
        "9.999999e-11, 1 × 10⁻¹⁰",
        "59550000, 5.955 × 10⁷",
        "1200, 1200"
    })
    void setsNumbers(double value, String expected) {
        assertEquals(expected, Typography.number(value));
    }
}
