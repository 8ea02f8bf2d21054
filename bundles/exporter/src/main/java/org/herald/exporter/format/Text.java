package org.herald.exporter.format;

import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntPredicate;

/** Keeps users' text from being read as anything else. */
final class Text {
    /** Well within autosave's buffer of 200 bytes, past which the rest of a comment would be read as a channel. */
    private static final int COMMENT_WIDTH = 110;

    private Text() {}

    /** Writes line breaks, other control characters and those that {@code unsafe} picks as backslash escapes. */
    static String escaped(String text, IntPredicate unsafe) {
        StringBuilder escaped = new StringBuilder();
        for (char character : text.toCharArray()) {
            int type = Character.getType(character);
            if (character == '\n') {
                escaped.append("\\n");
            } else if (type == Character.CONTROL
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR
                    || unsafe.test(character)) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                escaped.append(character);
            }
        }
        return escaped.toString();
    }

    /**
     * Short {@code #} comment lines in ASCII, which is all that Blackbird's loader reads. Autosave expands macros in
     * comments, and skips the lines after one that starts an array, so the signs for those are escaped too.
     */
    static String comments(Map<String, String> provenance) {
        StringBuilder lines = new StringBuilder();
        provenance.forEach((label, text) -> {
            String rest =
                    label + ": " + escaped(text, character -> character > '~' || character == '$' || character == '@');
            rest = rest.replaceAll(" +", " ").strip();
            while (!rest.isEmpty()) {
                int space = rest.lastIndexOf(' ', COMMENT_WIDTH);
                int end = rest.length() <= COMMENT_WIDTH ? rest.length() : space > 0 ? space : COMMENT_WIDTH;
                lines.append("# ").append(rest, 0, end).append('\n');
                rest = rest.substring(end).strip();
            }
        });
        return lines.toString();
    }
}
