package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.herald.api.InvalidInputException;
import org.herald.documents.syntax.NumberSyntax;

/** Whatever a reader is given, it returns a value that holds together, or refuses in one line. */
class FuzzTest {
    private static final String SEED = "20260115";
    private static final String[] PIECES = {
        "", " ", "\n", "\t", ",", ";", ":", ": ", "- ", "[", "]", "{", "}", "(", ")", "\"", "'", "#", "&a ", "*a",
                "<<: ",
        "!!x ", "? ", "|", "---", "\\", "\\U", "\\x", "%", "0", "1", "-", "−", "+", ".", "e", "E9999",
                "99999999999999999999", "i", "j", "im", "/",
        "*", "^", "*^", "`", "√", "sqrt", "Sqrt[", "Complex", "null", "NaN", "\u0001", "😀", "array("
    };

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.of(PIECES).list().ofMaxSize(14).map(pieces -> String.join("", pieces));
    }

    private Arbitrary<String> damaged(String... samples) {
        Arbitrary<UnaryOperator<String>> edit = Combinators.combine(
                        Arbitraries.longs(), Arbitraries.integers().between(0, 12), Arbitraries.of(PIECES))
                .as((seed, removed, piece) -> text -> {
                    int at = new SplittableRandom(seed).nextInt(text.length() + 1);
                    return text.substring(0, at) + piece + text.substring(Math.min(text.length(), at + removed));
                });
        return Combinators.combine(Arbitraries.of(samples), edit, edit)
                .as((text, first, second) -> second.apply(first.apply(text)));
    }

    @Provide
    Arbitrary<String> requests() {
        return damaged(
                Desk.sample("request.yaml")
                        .replace(
                                "profile.yaml",
                                "\n" + Desk.sample("profile.yaml").indent(2)),
                "{\"control\": {\"B\": [[0, \"1+2j\"], [[1, 2], 0.5]]}, \"patterns\": [[2]]}",
                "target: {fock: {\"1,1\": 1/sqrt(2), \"0,0\": &a [1, 2], \"2,0\": *a}}",
                "target: {gkp: {logical: 1, db: 10}}");
    }

    @Provide
    Arbitrary<String> results() {
        return damaged(Desk.sample("result.json"));
    }

    @Provide
    Arbitrary<String> tables() {
        return Arbitraries.oneOf(
                noise(),
                damaged(
                        "0.5,1j\n1j,0.25\n",
                        "[[0.5 +1.j 2]\n [2 3]]",
                        "{{1, I}, {I, 1/2}}",
                        "A: [[1]]",
                        ",a,b\na,1,2\nb,2,1"));
    }

    @Property(seed = SEED)
    void requestsReadBackOrAreRefused(@ForAll("requests") String text) {
        attempt(() -> DOCUMENTS.parseRequest(text))
                .ifPresent(request -> assertEquals(request, DOCUMENTS.parseRequest(DOCUMENTS.toJson(request))));
    }

    @Property(seed = SEED)
    void resultsReadBackOrAreRefused(@ForAll("results") String text) {
        attempt(() -> DOCUMENTS.parseResult(text))
                .ifPresent(result -> assertEquals(result, DOCUMENTS.parseResult(DOCUMENTS.toJson(result))));
    }

    @Property(seed = SEED)
    void matricesAreReadOrRefused(@ForAll("tables") String text) {
        attempt(() -> MatrixFormat.readText(text, "m", "A")).ifPresent(matrix -> assertTrue(matrix.size() > 0));
    }

    @Property(seed = SEED)
    void shortFormsAreReadOrRefused(@ForAll("noise") String text) {
        attempt(() -> NumberSyntax.parse(text))
                .ifPresent(number -> assertEquals(number, NumberSyntax.parse(number.toString())));
        attempt(() -> DOCUMENTS.parseAmplitudes(text))
                .ifPresent(state -> assertFalse(state.amplitudes().isEmpty()));
        attempt(() -> DOCUMENTS.parseValues(text))
                .ifPresent(values -> assertTrue(values.stream().allMatch(Double::isFinite)));
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InvalidInputException e) {
            assertEquals(1, e.getMessage().lines().count(), e.getMessage());
            return Optional.empty();
        }
    }
}
