package org.herald.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.NumberTable;
import org.herald.documents.syntax.NumpyArray;
import org.herald.documents.syntax.TextFiles;
import org.herald.documents.syntax.Value;

/** A matrix as a list of rows, or as a table of numbers. */
final class MatrixFormat {
    /** A key, or YAML's list of rows, outside a comment. */
    private static final Pattern STRUCTURED = Pattern.compile("(?m)^[^#%:\\n]*+:(?<!}:)|^- ++[-\\[]");
    /** Rows of [re, im] pairs. */
    private static final Pattern PAIRS = Pattern.compile("\\A\\s*+\\[\\s*+\\[\\s*+\\[");

    private static final Pattern BARE_ROW = Pattern.compile("(?m)^\"?\\(?[-+]?[\\d.][^:\\n]*+$");
    private static final Pattern MATRIX_KEY = Pattern.compile("(?im)(^|[{,])\\s{0,80}[\"']?[AUV][\"']?\\s{0,80}:");

    private MatrixFormat() {}

    static ComplexMatrix readFile(Path file, String key) {
        String origin = file.toString();
        byte[] bytes = TextFiles.bytes(file);
        if (NumpyArray.isNpy(bytes)) {
            return Value.of("", origin).check(() -> square(NumpyArray.ofFile(bytes, origin)));
        }
        return readText(TextFiles.decode(bytes, origin), origin, key);
    }

    static ComplexMatrix readText(String text, String origin, String key) {
        if (isTable(text)) {
            return NumberTable.parse(text, origin);
        }
        Value document = Value.parse(text, origin);
        if (!document.isMapping()) {
            return read(document);
        }
        FormatVersion.require(document);
        Fields fields = document.fields("format", "name", "A", "U", "V");
        List<String> given = Stream.of("A", "U", "V")
                .filter(name -> fields.find(name).isPresent())
                .toList();
        if (given.size() > 1) {
            throw fields.get(given.get(1)).error("give one matrix: A, U or V");
        }
        if (!given.isEmpty() && !given.contains("A") && !given.contains(key)) {
            throw fields.get(given.get(0))
                    .error("U is a unitary and needs --unitary; V is a covariance matrix and needs --covariance");
        }
        return read(fields.get(given.isEmpty() ? key : given.get(0)));
    }

    /** A title may have a colon too, but no YAML mapping goes on with a line that starts with a number. */
    private static boolean isTable(String text) {
        return !PAIRS.matcher(text).find()
                && (!STRUCTURED.matcher(text).find()
                        || (BARE_ROW.matcher(text).find()
                                && !MATRIX_KEY.matcher(text).find()));
    }

    private static ComplexMatrix square(NumpyArray array) {
        List<Integer> shape = array.shape();
        if (shape.size() != 2 || !shape.get(0).equals(shape.get(1))) {
            throw new InvalidInputException("the matrix must be square, but this array has the shape " + shape);
        }
        Limits.require("the number of rows", shape.get(0), Limits.MODES);
        return ComplexMatrix.fromInterleaved(shape.get(0), Complex.interleave(array.values()));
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
