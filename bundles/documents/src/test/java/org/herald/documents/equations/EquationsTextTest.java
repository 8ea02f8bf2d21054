package org.herald.documents.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Equations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTextTest {
    private static final Equations CIRCLE = Equations.parse("x^2 + 2*y^2 - 25; x - y - 1/3;");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CONFIG\nTRACKTYPE: 0; % END of it\nEND;\nINPUT\nvariable_group x, y;\nfunction f, g;\nconstant r;\n"
                        + "r = 2 + 3; % radius\ns = 2e0*y^2;\ng = x - y - 1/3;\nf = x^2 + s - r^2;\nEND;\n",
                "x, y\r\n0\r\n2*y^2+x^2-25,\r\nx-y-1/3\r\n",
                "[x**2 + 2*y**2 - 25, x - y - 1/3]",
                "eqs = [Eq(x**2 + 2*y**2, 25),\n Eq(x, y + Rational(1, 3)),\n]",
                "Matrix([[x**2 + 2*y**2 - 25], [x - y - 1/3]])",
                "sp.solve([2*y**2 + x**2 - 25, x - y - 1/3], x, y)",
                "(* a circle *) {x^2 + 2 y^2 == 25, x == y +\n 1/3}",
                "NSolve[2 y y + x^2 == 25 && 1/3 (3 x - 3 y - 1) == 0, {x, y}];",
                "2\nx^2 + 2*y^2 - 25;\nx - y - 1/3;\n\nfunction of a title && more\n"
            })
    void readsEachProgramsForm(String text) {
        assertEquals(CIRCLE, EquationsText.read(text, warnings::add));
        assertEquals(List.of(), warnings);
    }

    @Test
    void keepsTheDeclaredOrderAndIndexedNames() {
        assertEquals(
                List.of("y", "x"),
                EquationsText.read("y,x\n0\nx-1,y-2", warnings::add).variables());
        assertEquals(
                Equations.parse("x_1*x_2 - 2*i; x_1 - 1.5e-3;"),
                EquationsText.read("{x[1] x[2] == 2 I, x[1] - 1.5*^-3}", warnings::add));
    }

    @Test
    void warnsOfAPolynomialAfterTheCountedOnes() {
        assertEquals(CIRCLE, EquationsText.read("2\nx^2+2*y^2-25;\nx-y-1/3;\n\nz^5*x-1;", warnings::add));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("line 5, column 1: "), warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y~65521~x-1,y-2|characteristic 65521",
                "x,i~0~x-1,i-2|rename that variable",
                "x,y~0~x-1,~y-*2|line 4, column 3",
                "hom_variable_group x,y;~function f;~f=x-y;|line 1: Bertini's hom_variable_group",
                "variable x;~function f;~~f=x+*2;|line 4: expected",
                "variable x;~function f,g;~f=x;|g is declared",
                "variable x;~constant a;~function f;~f=x-a;|a is not among the variables",
                "from sympy import *~x = symbols('x')|does not run",
                "{x - i, i^2 == 2}|i is ambiguous",
                "[x - pi]|decimal number",
                "[x - 1, y|not closed",
                "Solve[{x == a}, {x}]|a is not among the variables",
                "Solve[{x^2 == 1}, {x}, Reals]|only a list of variables"
            })
    void explainsWhatItCannotRead(String text, String cause) {
        String message = assertThrows(
                        InvalidInputException.class, () -> EquationsText.read(text.replace('~', '\n'), warnings::add))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
