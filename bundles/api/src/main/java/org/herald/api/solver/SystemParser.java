package org.herald.api.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.solver.Tokens.Kind;
import org.herald.api.solver.Tokens.Token;

/** Reads PHCpack's text format by recursive descent. One instance reads one text. */
final class SystemParser {
    private static final Set<String> UNITS = Set.of("i", "I", "im");
    private static final Set<String> PYTHON_UNITS = Set.of("j", "J");
    private static final Set<String> NUMPY_TYPES =
            Set.of("np.float64", "np.float32", "np.complex128", "np.complex64", "np.int64", "np.int32");
    private static final Polynomial UNIT = Polynomial.constant(Coefficient.I);
    private static final int LONGEST_COUNT = 9;

    private final Tokens tokens;
    private final Expansion expansion = new Expansion();
    private final Map<String, Polynomial> variables = new LinkedHashMap<>();
    private final Map<String, Token> pythonSuffixes = new TreeMap<>();
    private int depth;
    private Optional<String> surplus = Optional.empty();

    /** A fault whose message already has its place. */
    private static final class PlacedFault extends InvalidInputException {
        private static final long serialVersionUID = 1;

        PlacedFault(String message) {
            super(message);
        }
    }

    SystemParser(String text) {
        tokens = new Tokens(text);
    }

    Polynomial single() {
        return placingFaults(() -> {
            Polynomial polynomial = equation();
            tokens.skip(";");
            if (tokens.peek().kind() != Kind.END) {
                throw unexpected("an operator");
            }
            return polynomial;
        });
    }

    Equations system() {
        return placingFaults(this::readSystem);
    }

    /** A message on what looks like an equation after the system that has been read. */
    Optional<String> surplus() {
        return surplus;
    }

    private <T> T placingFaults(Supplier<T> reader) {
        try {
            T value = reader.get();
            pythonSuffixes.forEach((name, token) -> {
                if (variables.containsKey(name)) {
                    throw fault(
                            token, name + " is a variable here, so write *" + name + ", or *i for the imaginary unit");
                }
            });
            return value;
        } catch (PlacedFault fault) {
            throw fault;
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(tokens.place(tokens.previous()) + fault.getMessage(), fault);
        }
    }

    private Equations readSystem() {
        Token first = tokens.peek();
        List<Integer> counts = header();
        List<Polynomial> polynomials = new ArrayList<>();
        long terms = 0;
        while (tokens.peek().kind() != Kind.END && (counts.isEmpty() || polynomials.size() < counts.get(0))) {
            Polynomial polynomial = equation();
            if (!tokens.skip(";")) {
                throw unexpected("an operator or ';'");
            }
            polynomials.add(polynomial);
            terms += polynomial.terms().size();
            Limits.require("the number of equations", polynomials.size(), SolverLimits.EQUATIONS);
            Limits.require("the number of terms", terms, SolverLimits.TERMS);
        }
        List<String> names = List.copyOf(variables.keySet());
        boolean rounded = expansion.hasRounded();
        if (!counts.isEmpty() && polynomials.size() < counts.get(0)) {
            throw fault(
                    first,
                    "the number of equations is given as " + counts.get(0) + ", but the text has only "
                            + polynomials.size());
        }
        if (!counts.isEmpty() && anotherEquationFollows()) {
            surplus = Optional.of(tokens.place(tokens.peek()) + "the number of equations is given as " + counts.get(0)
                    + ", but the text has more");
        }
        if (counts.size() == 2 && counts.get(1) != names.size()) {
            throw fault(first, "the number of variables is given as " + counts.get(1) + ", but they are " + names);
        }
        return new Equations(names, polynomials, rounded);
    }

    /** The counts of equations and variables, as far as a first line of their own gives them. */
    private List<Integer> header() {
        Token first = tokens.peek();
        Token second = tokens.after(first);
        boolean both = isCount(second) && tokens.onSameLine(first, second);
        Token following = both ? tokens.after(second) : second;
        if (!isCount(first) || (following.kind() != Kind.END && tokens.onSameLine(both ? second : first, following))) {
            return List.of();
        }
        int equations = Integer.parseInt(tokens.take().text());
        Limits.require("the number of equations", equations, SolverLimits.EQUATIONS);
        return both ? List.of(equations, Integer.parseInt(tokens.take().text())) : List.of(equations);
    }

    private static boolean isCount(Token token) {
        return token.text().matches("[0-9]{1," + LONGEST_COUNT + "}");
    }

    /**
     * PHCpack keeps titles and solutions after the system, so prose is ignored there. What starts as an equation does,
     * however, must not be dropped in silence.
     */
    private boolean anotherEquationFollows() {
        Token first = tokens.peek();
        Token second = tokens.after(first);
        if (first.kind() == Kind.NAME) {
            return second.kind() == Kind.SYMBOL && "+-*/^;".contains(second.text());
        }
        boolean ruler = first.kind() == Kind.SYMBOL && second.is(first.text()) && !first.is("(");
        return first.kind() == Kind.NUMBER || (!ruler && (first.is("(") || first.is("-") || first.is("+")));
    }

    private Polynomial equation() {
        Polynomial left = sum();
        return tokens.skip("=") ? left.minus(sum()) : left;
    }

    private Polynomial sum() {
        SortedMap<Monomial, Coefficient> sum = new TreeMap<>();
        do {
            boolean negated = signs();
            expansion.add(sum, product(), negated);
        } while (tokens.peek().is("+") || tokens.peek().is("-"));
        return new Polynomial(sum);
    }

    /** Skips a run of signs, and tells whether they negate. */
    private boolean signs() {
        boolean negated = false;
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            negated ^= tokens.take().is("-");
        }
        return negated;
    }

    private Polynomial product() {
        Polynomial product = power();
        while (true) {
            if (tokens.skip("*") || atSpacedUnit()) {
                product = expansion.times(product, power());
            } else if (tokens.skip("/")) {
                if (isSuffixed(tokens.peek())) {
                    throw fault(tokens.peek(), "a/bi is ambiguous; write a/b*i or a/(b*i)");
                }
                product = expansion.dividedBy(product, power());
            } else {
                return product;
            }
        }
    }

    /** Mathematica prints {@code 2. I}. */
    private boolean atSpacedUnit() {
        return tokens.previous().kind() == Kind.NUMBER
                && UNITS.contains(tokens.peek().text())
                && tokens.onSameLine(tokens.previous(), tokens.peek());
    }

    private boolean isSuffixed(Token number) {
        if (number.kind() != Kind.NUMBER) {
            return false;
        }
        Token suffix = tokens.after(number);
        return suffix.start() == number.end()
                && (UNITS.contains(suffix.text()) || PYTHON_UNITS.contains(suffix.text()));
    }

    private Polynomial power() {
        boolean negated = signs();
        Polynomial value = atom();
        if (tokens.skip("^")) {
            value = expansion.power(value, nested(this::power));
        }
        return negated ? expansion.times(value, Polynomial.ONE.negate()) : value;
    }

    private Polynomial nested(Supplier<Polynomial> reader) {
        Limits.require("the depth of nesting", ++depth, SolverLimits.NESTING);
        Polynomial inner = reader.get();
        depth--;
        return inner;
    }

    private Polynomial atom() {
        Token token = tokens.peek();
        if (token.is("(")) {
            return bracket();
        }
        if (token.kind() == Kind.NUMBER) {
            return number();
        }
        if (token.kind() != Kind.NAME) {
            throw unexpected("a number, a variable or '('");
        }
        String name = tokens.take().text();
        boolean called = tokens.peek().is("(") || tokens.peek().is("[");
        if (called && (name.equals("sqrt") || name.equals("Sqrt") || name.equals("np.sqrt"))) {
            return expansion.squareRoot(bracket());
        }
        if (called && NUMPY_TYPES.contains(name)) {
            return bracket();
        }
        if (UNITS.contains(name)) {
            return UNIT;
        }
        Polynomial variable = variables.computeIfAbsent(name, Polynomial::variable);
        Limits.require("the number of variables", variables.size(), SolverLimits.VARIABLES);
        return variable;
    }

    private Polynomial bracket() {
        String closing = tokens.take().is("(") ? ")" : "]";
        Polynomial inner = nested(this::sum);
        if (!tokens.skip(closing)) {
            throw unexpected("an operator or '" + closing + "'");
        }
        return inner;
    }

    private Polynomial number() {
        boolean imaginary = isSuffixed(tokens.peek());
        String digits = tokens.take().text();
        int exponentAt = digits.indexOf('E');
        double exponent = exponentAt < 0 ? 0 : Double.parseDouble(digits.substring(exponentAt + 1));
        if (digits.length() > SolverLimits.COEFFICIENT_DIGITS || Math.abs(exponent) > SolverLimits.COEFFICIENT_DIGITS) {
            throw Expansion.tooManyDigits();
        }
        Coefficient value = expansion.checked(Coefficient.of(new BigDecimal(digits)));
        if (imaginary && PYTHON_UNITS.contains(tokens.take().text())) {
            pythonSuffixes.putIfAbsent(tokens.previous().text(), tokens.previous());
        }
        return Polynomial.constant(imaginary ? value.times(Coefficient.I) : value);
    }

    private PlacedFault unexpected(String wanted) {
        return fault(
                tokens.peek(),
                "expected " + wanted + ", but found " + tokens.peek().quoted() + likelyFix());
    }

    private String likelyFix() {
        Token before = tokens.previous();
        Token found = tokens.peek();
        Token after = tokens.after(found);
        if (found.is(",")) {
            boolean decimal =
                    before.kind() == Kind.NUMBER && after.kind() == Kind.NUMBER && after.start() == found.end();
            return decimal
                    ? "; for a decimal comma write a point, as in " + before.text() + "." + after.text()
                    : "; end each equation with ';'";
        }
        boolean afterOperand = before.kind() == Kind.NUMBER || before.kind() == Kind.NAME || before.is(")");
        if (!afterOperand || (found.kind() == Kind.SYMBOL && !found.is("("))) {
            return "";
        }
        if (found.kind() == Kind.END || !tokens.onSameLine(before, found)) {
            return "; is a ';' missing after " + before.quoted() + "?";
        }
        return "; for a product write '*' between the factors";
    }

    private PlacedFault fault(Token token, String message) {
        return new PlacedFault(tokens.place(token) + message);
    }
}
