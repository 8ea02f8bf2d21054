package org.herald.api.solver;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.Limits;

/** A cursor over the numbers, names and symbols of a system's text. */
final class Tokens {
    /** Mathematica marks precision with a backquote and writes powers of ten as {@code *^}. */
    private static final Pattern NUMBER =
            Pattern.compile("([0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:`[0-9.]*+)?+(?:(?:[eE]|\\*\\^)([+-]?[0-9]++))?+");

    private static final Pattern NAME = Pattern.compile("(?:np\\.)?+[\\p{L}_][\\p{L}\\p{Nd}_]*+");
    private static final int LONGEST_QUOTE = 24;

    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    /** @param text a number is rewritten as Java writes decimals */
    record Token(Kind kind, String text, int start, int end) {
        boolean is(String wanted) {
            return text.equals(wanted);
        }

        String quoted() {
            if (kind == Kind.END) {
                return "the end of the text";
            }
            int first = text.codePointAt(0);
            if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
                return String.format(Locale.ROOT, "the character U+%04X", first);
            }
            return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "'";
        }
    }

    private final String text;
    private final Matcher number;
    private final Matcher name;
    private Token previous = new Token(Kind.END, "", 0, 0);
    private Token next;

    Tokens(String source) {
        Limits.require("the number of characters", source.length(), SolverLimits.TEXT_LENGTH);
        text = (source.startsWith("\uFEFF") ? source.substring(1) : source)
                .replace('−', '-')
                .replace('–', '-')
                .replace('×', '*')
                .replace('·', '*');
        number = NUMBER.matcher(text);
        name = NAME.matcher(text);
        next = scan(0);
    }

    Token peek() {
        return next;
    }

    Token previous() {
        return previous;
    }

    Token after(Token token) {
        return scan(token.end());
    }

    Token take() {
        previous = next;
        next = scan(next.end());
        return previous;
    }

    boolean skip(String symbol) {
        boolean found = next.is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    boolean onSameLine(Token first, Token second) {
        return text.substring(first.end(), second.start()).chars().noneMatch(c -> c == '\n' || c == '\r');
    }

    /** The token's place, as a message starts. */
    String place(Token token) {
        int line = 1;
        int lineStart = 0;
        int offset = token.kind() == Kind.END ? previous.end() : token.start();
        for (int at = 0; at < offset; at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
                line++;
                lineStart = at + 1;
            }
        }
        return "line " + line + ", column " + (offset - lineStart + 1) + ": ";
    }

    private Token scan(int from) {
        int at = skipBlanksAndComments(from);
        if (at == text.length()) {
            return new Token(Kind.END, "", at, at);
        }
        char first = text.charAt(at);
        if ((first == '.' || Character.isDigit(first))
                && number.region(at, text.length()).lookingAt()) {
            String digits = number.group(1) + (number.group(2) == null ? "" : "E" + number.group(2));
            return new Token(Kind.NUMBER, digits, at, number.end());
        }
        if ((first == '_' || Character.isLetter(first))
                && name.region(at, text.length()).lookingAt()) {
            return new Token(Kind.NAME, name.group(), at, name.end());
        }
        if (text.startsWith("**", at) || text.startsWith("//", at) || text.startsWith("==", at)) {
            return new Token(Kind.SYMBOL, first == '*' ? "^" : String.valueOf(first), at, at + 2);
        }
        int end = text.offsetByCodePoints(at, 1);
        return new Token(Kind.SYMBOL, text.substring(at, end), at, end);
    }

    private int skipBlanksAndComments(int from) {
        boolean inComment = false;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == '#' || (inComment && c != '\n' && c != '\r');
            if (!inComment && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                return at;
            }
        }
        return text.length();
    }
}
