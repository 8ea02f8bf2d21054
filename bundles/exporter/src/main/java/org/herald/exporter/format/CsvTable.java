package org.herald.exporter.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plain rectangle that any CSV reader takes, with one row to a line. The provenance fills further columns of the first
 * row, because CSV has no comments.
 */
final class CsvTable {

    /** Where a spreadsheet would start a formula, also one that splits lines at semicolons. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

    private final StringBuilder text = new StringBuilder();
    private List<String> trailing;

    /** @param format 2 for a table with rows that a loader for release 1.0 would pass over, and otherwise 1 */
    CsvTable(int format, Map<String, String> provenance, List<String> columns) {
        trailing =
                Stream.concat(Stream.of("format"), provenance.keySet().stream()).toList();
        row(columns.toArray());
        trailing = Stream.concat(Stream.of(Integer.toString(format)), provenance.values().stream())
                .toList();
    }

    /** A null, or NaN, leaves its cell empty. */
    void row(@Nullable Object... cells) {
        text.append(Stream.concat(Arrays.stream(cells), trailing.stream())
                .map(CsvTable::cell)
                .collect(Collectors.joining(",", "", "\n")));
        trailing = Collections.nCopies(trailing.size(), "");
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number && number.isNaN()) {
            return "";
        }
        if (value == null || value instanceof Number) {
            return Objects.toString(value, "");
        }
        String safe = FORMULA.matcher(Text.escaped(value.toString(), character -> false))
                .replaceAll("$1'");
        return safe.contains(",") || safe.contains("\"") || safe.contains(";")
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
