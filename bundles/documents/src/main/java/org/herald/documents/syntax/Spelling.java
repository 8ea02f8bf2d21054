package org.herald.documents.syntax;

import java.util.Collection;
import java.util.stream.IntStream;

/** Compares names as people vary them, and guesses which one was meant. */
public final class Spelling {
    private static final int SHOWN_CHARACTERS = 60;

    private Spelling() {}

    /** The same for {@code maxSqueezingDb}, {@code max_squeezing_dB} and {@code Max Squeezing DB}. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (char c : NumberSyntax.plain(name).toCharArray()) {
            if (c != '_' && c != '-' && !Character.isWhitespace(c) && Character.getType(c) != Character.FORMAT) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    /** "did you mean x?" if one of the names is close, or else the whole choice. */
    public static String advice(String written, Collection<String> names) {
        String folded = fold(written);
        String best = null;
        int bestDistance = Math.min(folded.length(), SHOWN_CHARACTERS) / 3 + 2;
        for (String name : names) {
            String known = fold(name);
            boolean overlaps =
                    folded.length() >= 4 && known.length() >= 4 && (known.contains(folded) || folded.contains(known));
            int distance = Math.min(distance(folded, known), overlaps ? 2 : Integer.MAX_VALUE);
            if (distance < bestDistance && distance < folded.length()) {
                best = name;
                bestDistance = distance;
            }
        }
        return best == null ? "choose from " + String.join(", ", names) : "did you mean " + best + "?";
    }

    /** The user's text for a message: in quotes, short, and on one line. */
    public static String quote(String text) {
        String shown = text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
        return '"' + oneLine(shown) + '"';
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
