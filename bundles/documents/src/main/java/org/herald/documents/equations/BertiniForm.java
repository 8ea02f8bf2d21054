package org.herald.documents.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.SolverLimits;

/** Bertini's input: declarations, then assignments to constants, subfunctions and functions. Its settings are skipped. */
final class BertiniForm {
    private static final Pattern MARK =
            Pattern.compile("^[ \\t]*+(?:(?:hom_)?variable_group|variable|function)[ \\t]++\\p{L}", Pattern.MULTILINE);
    private static final Pattern SKIPPED =
            Pattern.compile("%.*+|\\bCONFIG\\b(?s:.*?)\\bEND\\b;?|\\bINPUT\\b|\\bEND\\b;?");
    private static final Pattern DECLARATION = Pattern.compile("\\s*+(\\w++)\\s++([\\w\\s,]++)");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+(\\p{L}\\w*+)\\s*+=((?s:.*+))");
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])\\p{L}\\w*+");

    private final List<String> variables = new ArrayList<>();
    private final List<String> functions = new ArrayList<>();
    private final Map<String, String> definitions = new HashMap<>();
    private long length;

    private BertiniForm() {}

    static boolean matches(String text) {
        return MARK.matcher(text).find();
    }

    static Equations read(String text) {
        BertiniForm form = new BertiniForm();
        long line = 1;
        String uncommented = EquationsText.blank(text.replaceAll("\\r\\n?", "\n"), Pattern.compile("%.*+"));
        for (String statement : EquationsText.blank(uncommented, SKIPPED).split(";")) {
            String leading = statement.substring(
                    0, statement.length() - statement.stripLeading().length());
            try {
                form.take(statement);
            } catch (InvalidInputException fault) {
                String reason = String.valueOf(fault.getMessage()).replaceFirst("^line \\d+, column \\d+: ", "");
                throw new InvalidInputException("line " + (line + lineBreaks(leading)) + ": " + reason, fault);
            }
            line += lineBreaks(statement);
        }
        StringBuilder polynomials = new StringBuilder();
        for (String function : form.functions) {
            if (!form.definitions.containsKey(function)) {
                throw new InvalidInputException("the function " + function + " is declared, but never defined");
            }
            polynomials.append(form.definitions.get(function)).append(";\n");
        }
        return EquationsText.inVariables(form.variables, polynomials.toString());
    }

    private static long lineBreaks(String text) {
        return text.chars().filter(c -> c == '\n').count();
    }

    private void take(String statement) {
        Matcher assignment = ASSIGNMENT.matcher(statement);
        Matcher declaration = DECLARATION.matcher(statement);
        if (assignment.matches()) {
            define(assignment.group(1), assignment.group(2));
        } else if (declaration.matches()) {
            List<String> names = EquationsText.names(declaration.group(2));
            switch (declaration.group(1)) {
                case "variable", "variable_group" -> variables.addAll(names);
                case "function" -> functions.addAll(names);
                case "constant", "subfunction" -> {}
                default ->
                    throw new InvalidInputException(
                            "Bertini's " + declaration.group(1) + " has no counterpart in Herald,"
                                    + " which takes affine variables, constants with values, and functions");
            }
        } else if (!statement.isBlank()) {
            throw new InvalidInputException("this looks like Bertini's form, but the statement is neither a declaration"
                    + " nor an assignment; is a ';' missing?");
        }
    }

    private void define(String name, String expression) {
        if (variables.contains(name) || definitions.containsKey(name)) {
            throw new InvalidInputException(name + " is a variable, or has a value already");
        }
        String expanded = NAME.matcher(expression).replaceAll(match -> {
            String used = match.group();
            if (used.equals("Pi")) {
                throw new InvalidInputException("write Pi as a decimal number");
            }
            String value = definitions.getOrDefault(used, used);
            length += value.length();
            Limits.require("the number of characters, with subfunctions written out", length, SolverLimits.TEXT_LENGTH);
            return Matcher.quoteReplacement(value);
        });
        // Read on its own first, so that a fault is reported for this statement.
        Polynomial.parse(expanded);
        definitions.put(name, "(" + expanded + ")");
    }
}
