package org.herald.api.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
    private static final Polynomial X = Polynomial.variable("x");
    private static final Polynomial Y = Polynomial.variable("y");

    @Test
    void readsPhcpackFilesWithTheirTrailingText() {
        Equations system = Equations.parse("\uFEFF2\r\n y**2 + 4*x^2 - 4;\r\n 2*y^2\r\n - x;\r\n\r\nTITLE : a; b");
        assertEquals(List.of("y", "x"), system.variables());
        assertEquals(
                List.of(
                        Y.pow(2).plus(X.pow(2).times(4)).minus(4),
                        Y.pow(2).times(2).minus(X)),
                system.polynomials());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1.5-0.25j)", "1.5 - 0.25im", "1.5 - 0.25 I", "np.complex128(1.5-0.25j)", "3//2 - 1//4*im",
                "1.5 − 2.5E−1*i", "15.*^-1 - 2.5`*^-1 I", "3/2 - 1/4 I", "1.5-.25J", "sqrt(9/4) - Sqrt[-1]*2^-2"
            })
    void readsComplexNumbersAsOtherProgramsPrintThem(String text) {
        assertEquals(Polynomial.constant(new Complex(1.5, -0.25)), Polynomial.parse(text));
    }

    @Test
    void followsTheUsualPrecedence() {
        assertEquals(X.pow(8).negate().plus(Y.times(0.75)), Polynomial.parse("-x^2^3 + 3/2/2*y"));
        assertEquals(X.minus(Y).plus(1), Polynomial.parse("x = y - 1"));
    }

    @Test
    void marksIrrationalCoefficients() {
        Equations system = Equations.parse("x - 1/sqrt(2);");
        assertTrue(system.rounded());
        assertEquals(
                -Math.sqrt(0.5),
                system.polynomials()
                        .get(0)
                        .coefficient(Monomial.ONE)
                        .toComplex()
                        .re());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1~x - 0,5;|line 2, column 6|as in 0.5",
                "2~x - 1~y - 2;|line 3, column 1|';' missing",
                "1~2x - 1;|line 2, column 2|write '*'",
                "1~x - 1;~x - 2;|line 3, column 1|has more",
                "2~x - 1;|line 1, column 1|only 1",
                "1 2~x - 1;|line 1, column 1|number of variables",
                "1~1/x;|line 2, column 3|divisor must be a number",
                "1~x/0;|line 2, column 3|division by zero",
                "1~x^0.5;|line 2, column 3|whole number",
                "1~x - NaN;|line 2, column 5|finite",
                "1~j - 2j;|line 2, column 6|is a variable here",
                "1~x - 1/2i;|line 2, column 7|ambiguous",
                "1~(x - 1;|line 2, column 7|')'"
            })
    void namesThePlaceAndTheCause(String text, String place, String cause) {
        String message = refusal(text.replace('~', '\n'));
        assertTrue(message.startsWith(place) && message.contains(cause), message);
    }

    static Stream<Arguments> oversized() {
        String manyVariables = IntStream.range(0, 65).mapToObj(k -> "x" + k).collect(Collectors.joining("+"));
        return Stream.of(
                Arguments.of("characters", " ".repeat(SolverLimits.TEXT_LENGTH + 1)),
                Arguments.of("nesting", "(".repeat(100_000)),
                Arguments.of("nesting", "x" + "^1".repeat(100_000)),
                Arguments.of("exponent", "x^99999999999;"),
                Arguments.of("degree", "(x^1000)^2;"),
                Arguments.of("digits", "x - 1e999999999999;"),
                Arguments.of("digits", "x - (9^999)^999;"),
                Arguments.of("variables", manyVariables),
                Arguments.of("equations", "x;".repeat(257)),
                Arguments.of("terms", "(a+b+c+d+e+f+g+h+k+l+m+n+o+p+q+r+s+t+u+v)^50;"),
                Arguments.of("steps", "(x/3+y/7+1/11)^900;"),
                Arguments.of("steps", "sqrt(7^999)*0+".repeat(200_000)),
                Arguments.of("steps", "1+".repeat(1_999_999)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oversized")
    void refusesWhatIsPastALimit(String limit, String text) {
        String message = refusal(text);
        assertTrue(message.contains(limit) && message.contains("limit"), message);
    }

    @Test
    void writingKeepsTheOrderOfVariables() {
        Equations system = Equations.of(List.of("y", "x"), List.of(Polynomial.parse("-x/3 + (2-i)*y")));
        assertEquals(system, Equations.parse(system.toText()));
    }

    @Test
    void evaluatesValuesAndDerivatives() {
        double[] values = new double[2];
        double[] jacobian = new double[4];
        Equations.parse("x^2*y + i;").newEvaluator().evaluate(new double[] {0, 1, 3, 0}, values, jacobian);
        assertArrayEquals(new double[] {-3, 1}, values);
        assertArrayEquals(new double[] {0, 6, -1, 0}, jacobian);
    }

    private static String refusal(String text) {
        return assertThrows(InvalidInputException.class, () -> Equations.parse(text))
                .getMessage();
    }
}
