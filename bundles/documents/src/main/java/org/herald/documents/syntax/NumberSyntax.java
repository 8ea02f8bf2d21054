package org.herald.documents.syntax;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.documents.DocumentLimits;

/**
 * Reads a real or complex number as Python, NumPy, Julia or Mathematica prints it, or a small formula such as
 * {@code 1/sqrt(2)} or {@code exp(i pi/4)}. What could mean two things is refused.
 */
public final class NumberSyntax {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    /** Digits, Mathematica's precision mark, and an exponent after e, Julia's f, Fortran's d or Mathematica's *^. */
    private static final Pattern LITERAL =
            Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)(?:`{1,2}[\\d.]*+)?(?:(?:[eEdDf]|\\*\\^)([-+]?\\d++))?");

    private static final Pattern WORD = Pattern.compile(
            "(?:(?:np|numpy|math|cmath)\\.)?((?:complex|float)f?\\d++|[a-z]++)", Pattern.CASE_INSENSITIVE);

    private final String text;
    private int at;
    private int depth;

    private NumberSyntax(String text) {
        this.text = text;
    }

    /** @throws InvalidInputException unless the text is one finite number */
    public static Complex parse(String written) {
        Limits.require("the length of a number", written.length(), DocumentLimits.VALUE_CHARACTERS);
        if (isWhole(written) && written.length() < 16) {
            return Complex.of(Long.parseLong(written));
        }
        NumberSyntax parser = new NumberSyntax(plain(written).strip());
        if (parser.text.startsWith("(") && parser.text.matches("\\([\\d.]++\\)")) {
            throw parser.fault("is negative to a spreadsheet; write it without brackets, with a minus if it needs one");
        }
        Complex value = parser.sum();
        if (parser.peek() != 0) {
            throw parser.notANumber();
        }
        if (!value.isFinite()) {
            throw parser.fault("is not a finite number");
        }
        return value;
    }

    /** Whether the text is digits alone, after an optional minus. */
    static boolean isWhole(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        for (int i = first; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() > first;
    }

    /** The text with typographic minus signs, spaces and multiplication signs as their ASCII twins. */
    public static String plain(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = switch (characters[i]) {
                case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63', '\uFF0D' -> '-';
                case '\u00A0', '\u2007', '\u2009', '\u200A', '\u202F', '\u3000' -> ' ';
                case '\u00D7', '\u00B7', '\u22C5' -> '*';
                default -> characters[i];
            };
        }
        return new String(characters);
    }

    private Complex sum() {
        Complex value = product();
        while (peek() == '+' || peek() == '-') {
            boolean looksLikeASign = text.charAt(at - 1) == ' ' && at + 1 < text.length() && text.charAt(at + 1) != ' ';
            Complex term = product();
            // NumPy pads "1. +0.j" like that, but in "0.5 -0.3" a comma is more likely missing.
            if (looksLikeASign && depth == 0 && !(value.im() == 0 && term.re() == 0 && endsInImaginaryUnit())) {
                throw fault("could be one number or two; add a comma, or spaces on both sides of the sign");
            }
            value = value.plus(term);
        }
        return value;
    }

    private boolean endsInImaginaryUnit() {
        String read = text.substring(0, at).strip().toLowerCase(Locale.ROOT);
        return read.endsWith("i") || read.endsWith("j") || read.endsWith("im");
    }

    private Complex product() {
        Complex value = signed();
        boolean divided = false;
        while (true) {
            if (accept("//") || accept("/")) {
                value = quotient(value, signed());
                divided = true;
            } else if (accept("*")) {
                value = value.times(signed());
                divided = false;
            } else if (Character.isLetter(peek()) || peek() == '(' || peek() == '√') {
                if (divided) {
                    throw fault("could mean (a/b)c or a/(bc); add brackets");
                }
                value = value.times(power());
            } else {
                return value;
            }
        }
    }

    private Complex signed() {
        boolean negative = accept("-");
        if (!negative) {
            accept("+");
        }
        return negative ? power().negate() : power();
    }

    private Complex power() {
        Complex base = atom();
        return accept("^") || accept("**") ? raise(base, nested(this::signed)) : base;
    }

    private Complex atom() {
        if (peek() == '(') {
            return bracketed(false);
        }
        if (accept("√")) {
            return squareRoot(nested(this::atom));
        }
        if (accept("π")) {
            return Complex.of(Math.PI);
        }
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        if (literal.lookingAt()) {
            at = literal.end();
            return Complex.of(
                    Double.parseDouble(literal.group(1) + (literal.group(2) == null ? "" : "e" + literal.group(2))));
        }
        Matcher word = WORD.matcher(text).region(text.startsWith(".", at) ? at + 1 : at, text.length());
        if (!word.lookingAt()) {
            throw notANumber();
        }
        at = word.end();
        return named(word.group(1).toLowerCase(Locale.ROOT));
    }

    private Complex named(String name) {
        return switch (name) {
            case "i", "j", "im" -> Complex.I;
            case "pi" -> Complex.of(Math.PI);
            case "e" -> {
                // Alone, it is more likely what is left of an exponent, as in "1e" or "1e- 3".
                if (!accept("^") && !accept("**")) {
                    throw notANumber();
                }
                yield exponential(nested(this::signed));
            }
            case "sqrt" -> squareRoot(bracketed(false));
            case "exp" -> exponential(bracketed(false));
            case "cis" -> exponential(bracketed(false).times(Complex.I));
            case "sin" -> Complex.of(Math.sin(realArgument()));
            case "cos" -> Complex.of(Math.cos(realArgument()));
            case "tanh" -> Complex.of(Math.tanh(realArgument()));
            case "complex", "complex64", "complex128", "complexf32", "complexf64" -> bracketed(true);
            case "float", "float32", "float64" -> bracketed(false);
            case "nan", "inf", "infinity" -> throw fault("is not a finite number");
            default -> throw notANumber();
        };
    }

    private double realArgument() {
        Complex argument = bracketed(false);
        if (argument.im() != 0) {
            throw fault("needs a real argument");
        }
        return argument.re();
    }

    /** @param pair whether a comma may separate a real and an imaginary part */
    private Complex bracketed(boolean pair) {
        String closing = accept("(") ? ")" : accept("[") ? "]" : null;
        if (closing == null) {
            throw notANumber();
        }
        Complex value = nested(this::sum);
        if (pair && accept(",")) {
            value = value.plus(nested(this::sum).times(Complex.I));
        }
        if (!accept(closing)) {
            throw notANumber();
        }
        return value;
    }

    private Complex nested(Supplier<Complex> inner) {
        Limits.require("the nesting in a number", ++depth, DocumentLimits.NESTING);
        Complex value = inner.get();
        depth--;
        return value;
    }

    private static Complex quotient(Complex a, Complex b) {
        return b.im() == 0 ? new Complex(a.re() / b.re(), a.im() / b.re()) : a.dividedBy(b);
    }

    private static Complex exponential(Complex z) {
        return Complex.polar(Math.exp(z.re()), z.im());
    }

    private static Complex squareRoot(Complex z) {
        if (z.im() != 0) {
            return Complex.polar(Math.sqrt(z.abs()), z.arg() / 2);
        }
        return z.re() < 0 ? new Complex(0, Math.sqrt(-z.re())) : Complex.of(Math.sqrt(z.re()));
    }

    private static Complex raise(Complex base, Complex exponent) {
        if (base.im() == 0 && exponent.im() == 0 && (base.re() >= 0 || exponent.re() == Math.rint(exponent.re()))) {
            return Complex.of(Math.pow(base.re(), exponent.re()));
        }
        return exponential(exponent.times(new Complex(Math.log(base.abs()), base.arg())));
    }

    /** The next character that is not a space, or 0 at the end. */
    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean accept(String token) {
        peek();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private InvalidInputException notANumber() {
        if (DECIMAL_COMMA.matcher(text).find() && !text.contains(".")) {
            return fault("has a decimal comma; write " + Spelling.quote(text.replace(',', '.')));
        }
        if (text.endsWith("%")) {
            return fault("is a percentage; write it as a share, such as 0.95 for 95%");
        }
        if (text.matches("(?i)[-+\\d.e]+ ?(db|[kmg]?hz|m?s|min|[km]?ohms?|m?[wva]|rad|deg|°)")) {
            return fault("carries a unit; write the number alone, in the unit that its key names");
        }
        return fault("is not a number; write it like 0.5, -1e-3, 0.3-0.2i or 1/sqrt(2)");
    }

    private InvalidInputException fault(String problem) {
        return new InvalidInputException(Spelling.quote(text) + " " + problem);
    }
}
