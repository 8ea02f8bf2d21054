package org.herald.documents;

import java.util.List;
import java.util.regex.Pattern;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.Limits;
import org.herald.documents.syntax.NumberTable;
import org.herald.documents.syntax.Value;

/** A matrix as a list of rows, or as a table of numbers. */
final class MatrixFormat {
    /** A key, or YAML's list of rows, outside a comment. */
    private static final Pattern STRUCTURED = Pattern.compile("(?m)^[^#%:\\n]*+:(?<!}:)|^- ++[-\\[]");
    /** Rows of [re, im] pairs. */
    private static final Pattern PAIRS = Pattern.compile("\\A\\s*+\\[\\s*+\\[\\s*+\\[");

    private MatrixFormat() {}

    static ComplexMatrix readFile(String text, String origin) {
        if (!STRUCTURED.matcher(text).find() && !PAIRS.matcher(text).find()) {
            return NumberTable.parse(text, origin);
        }
        Value document = Value.parse(text, origin);
        if (!document.isMapping()) {
            return read(document);
        }
        FormatVersion.require(document);
        return read(document.fields("format", "name", "A").get("A"));
    }

    static ComplexMatrix read(Value matrix) {
        if (!matrix.isList()) {
            return matrix.table();
        }
        List<Value> rows = matrix.list();
        matrix.requireAtMost("the number of rows", rows.size(), Limits.MODES);
        return matrix.check(() -> ComplexMatrix.ofRows(matrix.list(row -> {
            row.requireAtMost("the number of entries in a row", row.list().size(), Limits.MODES);
            List<Complex> entries = row.numbers(Value::complex);
            if (entries.size() != rows.size()) {
                throw row.error("the matrix must be square: it has " + rows.size() + " rows, but this one has "
                        + entries.size() + " entries");
            }
            return entries;
        })));
    }
}
