package org.herald.documents.equations;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.solver.Equations;
import org.herald.api.solver.SolverLimits;

/** A list of equations as SymPy or Mathematica prints it, on its own or as the first argument of a call that solves it. */
final class ListForm {
    private static final Pattern COMMENT = Pattern.compile("\\(\\*(?s:.*?)\\*\\)");
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:\\w++\\s*+=(?!=)\\s*+)?+"
                    + "(?:(?:(N?Solve|Reduce)\\[|(?:\\w++\\.)?+(?:solve|nonlinsolve|solve_poly_system|Matrix)\\()\\s*+)?+([\\[{])?+");
    private static final Pattern ENDING =
            Pattern.compile("\\s*+(?:,\\s*+(?:[\\[{(]([\\w\\s,]++)[\\]})]|([\\w\\s,]++)))?+[\\s\\]);]*+");
    private static final Pattern INDEXED = Pattern.compile("\\b(?!Sqrt\\b)(\\p{L}\\w*+)\\[([0-9]++)]");
    private static final Pattern PAIR = Pattern.compile("\\b(Eq|Rational)\\(");
    /** Mathematica multiplies what stands side by side. */
    private static final Pattern JUXTAPOSED = Pattern.compile("(?<=[\\w.)\\]])\\s(?=\\s*+[\\w.(])");

    private static final Pattern CONSTANT = Pattern.compile("(?<![\\w.])(?:i|[Pp]i|E)(?!\\w)");

    private ListForm() {}

    static boolean matches(String text) {
        String plain = EquationsText.blank(text, COMMENT);
        Matcher start = START.matcher(plain);
        return (start.lookingAt() && (start.group(1) != null || start.group(2) != null)) || plain.contains("&&");
    }

    static Equations read(String text) {
        String plain = INDEXED.matcher(EquationsText.blank(text, COMMENT)).replaceAll("$1_$2 ");
        Matcher start = START.matcher(plain);
        boolean bracketed = start.lookingAt() && start.group(2) != null;
        int end = firstOutsideBrackets(plain, start.end(), bracketed ? "]}" : ",]");
        if (bracketed && end == plain.length()) {
            throw new InvalidInputException("the list of equations is not closed");
        }
        Matcher ending = ENDING.matcher(plain).region(bracketed ? end + 1 : end, plain.length());
        if (!ending.matches()) {
            throw new InvalidInputException("only a list of variables may follow the list of equations");
        }
        String list = withoutPairs(plain.substring(start.end(), end));
        if (!"[".equals(start.group(2))) {
            list = JUXTAPOSED
                    .matcher(list)
                    .replaceAll(space -> space.group().matches("\\R") ? "*" + space.group() : "*");
        }
        Matcher constant = CONSTANT.matcher(list);
        if (constant.find()) {
            throw new InvalidInputException(
                    constant.group().equals("i")
                            ? "i is ambiguous here; write I for the imaginary unit, or rename the variable"
                            : "write " + constant.group() + " as a decimal number, or rename it if it is a variable");
        }
        String polynomials = EquationsText.blank(start.group()) + withSemicolons(list);
        String variables = ending.group(1) == null ? ending.group(2) : ending.group(1);
        return variables == null
                ? Equations.parse(polynomials)
                : EquationsText.inVariables(EquationsText.names(variables.strip()), polynomials);
    }

    /** The position of the first of these characters that no bracket opened after {@code from} encloses. */
    private static int firstOutsideBrackets(String text, int from, String wanted) {
        for (int at = from, depth = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (depth == 0 && wanted.indexOf(c) >= 0) {
                return at;
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        }
        return text.length();
    }

    /** Turns Eq(a, b) into a = b and Rational(a, b) into a quotient, in the same number of characters. */
    private static String withoutPairs(String list) {
        StringBuilder text = new StringBuilder(list);
        Matcher pair = PAIR.matcher(list);
        for (int count = 1; pair.find(); count++) {
            Limits.require("the number of terms", count, SolverLimits.TERMS);
            int comma = firstOutsideBrackets(list, pair.end(), ",)");
            int close = firstOutsideBrackets(list, comma + 1, ",)");
            boolean equation = pair.group(1).equals("Eq");
            boolean whole = close < list.length() && list.charAt(comma) == ',' && list.charAt(close) == ')';
            if (!whole || (!equation && !list.substring(pair.end(), close).matches("[-+0-9\\s,]++"))) {
                throw new InvalidInputException(equation ? "Eq needs two sides" : "Rational needs two whole numbers");
            }
            text.replace(pair.start(), pair.end(), equation ? "   " : "        (");
            text.setCharAt(comma, equation ? '=' : '/');
            text.setCharAt(close, equation ? ' ' : ')');
        }
        return text.toString();
    }

    /** Ends each equation with a semicolon, and drops the brackets round a matrix's rows. */
    private static String withSemicolons(String list) {
        StringBuilder text = new StringBuilder();
        String separated = list.replace("&&", ", ");
        for (int from = 0; from < separated.length(); ) {
            int comma = firstOutsideBrackets(separated, from, ",");
            String element = separated.substring(from, comma);
            boolean last = comma >= separated.length();
            if (!(last && element.isBlank())) {
                text.append(element.replaceFirst("(?s)^(\\s*+)\\[(.*)](\\s*+)$", "$1 $2 $3"))
                        .append(';');
            }
            from = comma + 1;
        }
        return text.toString();
    }
}
