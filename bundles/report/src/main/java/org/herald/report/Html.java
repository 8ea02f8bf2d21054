package org.herald.report;

import java.util.List;

/** Markup being written. Every text and every attribute's value is escaped, so no name can become markup. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.appendCodePoint(Character.isISOControl(c) && c != '\n' ? ' ' : c);
            }
        });
        return escaped.toString();
    }

    /** @param attributes names and values in turn; a list of numbers prints as JSON */
    Html open(String tag, Object... attributes) {
        markup.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            markup.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1].toString()))
                    .append('"');
        }
        markup.append('>');
        return this;
    }

    Html close(String tag) {
        markup.append("</").append(tag).append(">\n");
        return this;
    }

    Html element(String tag, String text, Object... attributes) {
        open(tag, attributes).markup.append(escape(text));
        return close(tag);
    }

    Html warning(String text) {
        return element("p", text, "class", "warning");
    }

    /** @param headings none for a table of labels and values */
    Html table(List<String> headings, List<List<String>> rows) {
        open("div", "class", "scroll").open("table", "class", headings.isEmpty() ? "facts" : "grid");
        if (!headings.isEmpty()) {
            open("thead").open("tr");
            headings.forEach(heading -> element("th", heading, "scope", "col"));
            close("tr").close("thead");
        }
        for (List<String> row : rows) {
            open("tr");
            row.forEach(cell -> element("td", cell));
            close("tr");
        }
        return close("table").close("div");
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
