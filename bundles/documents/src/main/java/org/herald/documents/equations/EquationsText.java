package org.herald.documents.equations;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.solver.Equations;
import org.herald.api.solver.SolverLimits;

/** Tells which program's form a system is written in, and reads it. */
public final class EquationsText {
    private static final Pattern SCRIPT = Pattern.compile(
            "^[ \\t]*+(?:from \\w++(?:\\.\\w++)*+ import |import \\w|using \\w|@(?:poly)?var |ring \\w|[\\w, ]++= *+(?:\\w++\\.)?symbols\\()",
            Pattern.MULTILINE);

    private EquationsText() {}

    /** @param warnings is told of text that is ignored */
    public static Equations read(String text, Consumer<String> warnings) {
        Limits.require("the number of characters", text.length(), SolverLimits.TEXT_LENGTH);
        String plain = blank(text, Pattern.compile("\\A\uFEFF|#.*+"));
        if (Pattern.compile("\\s*+[0-9]++(?:[ \\t]++[0-9]++)?[ \\t]*+[\\r\\n]")
                .matcher(plain)
                .lookingAt()) {
            // Any prose may follow a system that starts with its number of equations.
            return Equations.parse(text, warnings);
        }
        if (BertiniForm.matches(plain)) {
            return BertiniForm.read(plain);
        }
        if (MsolveForm.matches(plain)) {
            return MsolveForm.read(plain);
        }
        if (SCRIPT.matcher(plain).find()) {
            throw new InvalidInputException("this is a program, which Herald does not run; have it print the list of "
                    + "its equations, as in [x**2 + y**2 - 25, x - y - 1], and save that");
        }
        return ListForm.matches(plain) ? ListForm.read(plain) : Equations.parse(text, warnings);
    }

    /** Overwrites the matches with spaces, so that messages still name the right line and column. */
    static String blank(String text, Pattern pattern) {
        return pattern.matcher(text).replaceAll(match -> blank(match.group()));
    }

    static String blank(String text) {
        return text.replaceAll("[^\\r\\n]", " ");
    }

    static List<String> names(String commaSeparated) {
        return Arrays.stream(commaSeparated.split(",")).map(String::strip).toList();
    }

    /** Reads polynomials that end with semicolons, in the variables that the file declares. */
    static Equations inVariables(List<String> declared, String polynomials) {
        for (String name : List.of("i", "I", "im")) {
            if (declared.contains(name)) {
                throw new InvalidInputException(
                        "Herald reads " + name + " as the imaginary unit; rename that variable");
            }
        }
        Equations read = Equations.parse(polynomials);
        for (String name : read.variables()) {
            if (!declared.contains(name)) {
                throw new InvalidInputException(name + " is not among the variables " + declared
                        + "; declare it, or write its value as a number");
            }
        }
        return new Equations(declared, read.polynomials(), read.rounded());
    }
}
