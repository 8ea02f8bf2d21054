package org.herald.documents.equations;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Equations;

/** msolve's input: a line of variables, a line with the field's characteristic, and polynomials between commas. */
final class MsolveForm {
    private static final Pattern HEADER = Pattern.compile("\\s*+(\\p{L}[\\w, \\t]*+)\\R\\s*+([0-9]++)[ \\t]*+\\R");

    private MsolveForm() {}

    static boolean matches(String text) {
        return HEADER.matcher(text).lookingAt();
    }

    static Equations read(String text) {
        Matcher header = HEADER.matcher(text);
        if (header.lookingAt() && !header.group(2).matches("0+")) {
            throw new InvalidInputException("this is msolve's form with the characteristic " + header.group(2)
                    + ", but Herald solves over the complex numbers; if that is meant, write 0 on the second line");
        }
        String polynomials = text.substring(header.end()).stripTrailing().replace(',', ';');
        return EquationsText.inVariables(
                EquationsText.names(header.group(1).strip()),
                EquationsText.blank(header.group()) + polynomials + (polynomials.endsWith(";") ? "" : ";"));
    }
}
