package org.herald.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.herald.api.InvalidInputException;

class ParserFuzzTest {
    @Property(tries = 4000, seed = "1")
    void anyTextIsRefusedWithAPlaceOrSurvivesWriting(@ForAll("texts") String text) {
        Equations system;
        try {
            system = Equations.parse(text);
        } catch (InvalidInputException refusal) {
            assertTrue(refusal.getMessage().startsWith("line "), refusal.getMessage());
            return;
        }
        Equations again = Equations.parse(system.toText());
        assertEquals(system.variables(), again.variables());
        assertEquals(system.polynomials(), again.polynomials());
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> operand = Arbitraries.of("x", "y", "2", "0", ".5", "1e-3", "3j", "i", "(x-y)", "sqrt(2)");
        Arbitrary<String> operator = Arbitraries.of("+", "-", "*", "/", "^2*", "^", ";", "\n+", "−", "=");
        Arbitrary<String> noise = Arbitraries.oneOf(
                Arbitraries.of("(", ")", ",", "1\n", "e", "*^", "`", "#", "np.", "[", " ", "."),
                Arbitraries.strings().all().ofMaxLength(2));
        Arbitrary<String> pair = operand.flatMap(left -> operator.map(right -> left + right));
        return Arbitraries.oneOf(pair, pair, pair, pair, noise)
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts) + "x;");
    }
}
