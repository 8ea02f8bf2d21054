package org.herald.documents;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.Occupation;
import org.herald.documents.syntax.NumberTable;
import org.herald.documents.syntax.NumpyArray;
import org.herald.documents.syntax.Spelling;
import org.herald.documents.syntax.TextFiles;
import org.herald.documents.syntax.Value;

/** Fock amplitudes in a file of their own: NumPy's {@code .npy} or text, or CSV. */
final class AmplitudeFile {
    /** A comment line that may be the heading, as NumPy's {@code savetxt} writes it. */
    private static final Pattern COMMENT = Pattern.compile("(?m)^#++ *+(.++)\\n(?!#)");

    /** Columns that a reader could take for amplitudes, and that hold something else. */
    private static final Pattern OTHER_QUANTITY =
            Pattern.compile("(?i)prob.*|pop.*|pn?|abs.*|mag.*|mod.*|phase.*|phi|arg.*|angle.*");

    private static final double DENSITY_TOLERANCE = 1e-6;

    private final String origin;

    private enum Column {
        PHOTONS("n|k|i|index|fock.*|photon.*|level|state|"),
        REAL("re|real.*|re(?:c|psi|amp).*"),
        IMAGINARY("im|imag.*|im(?:c|psi|amp).*"),
        AMPLITUDE("amp.*|coef.*|c[nk]?|psi.*|value.*|0");

        private final String headings;

        Column(String headings) {
            this.headings = headings;
        }

        static Optional<Column> headed(String heading) {
            return Stream.of(values())
                    .filter(column -> letters(heading).matches(column.headings))
                    .findFirst();
        }
    }

    private AmplitudeFile(String origin) {
        this.origin = origin;
    }

    static boolean isFileName(String text) {
        return text.matches("(?is).+\\.(npy|npz|txt|csv|tsv|dat)");
    }

    static Map<Occupation, Complex> read(Path file) {
        AmplitudeFile reader = new AmplitudeFile(file.toString());
        byte[] bytes = TextFiles.bytes(file);
        return Value.of("", reader.origin).check(() -> {
            if (reader.origin.toLowerCase(Locale.ROOT).endsWith(".npz")) {
                throw new InvalidInputException(
                        "an .npz file holds several arrays; save the state alone, with np.save");
            }
            return NumpyArray.isNpy(bytes)
                    ? tensor(NumpyArray.ofFile(bytes, reader.origin))
                    : reader.table(TextFiles.decode(bytes, reader.origin));
        });
    }

    /** One axis for each signal mode. Axes of length 1, as in QuTiP's column, do not count. */
    private static Map<Occupation, Complex> tensor(NumpyArray array) {
        List<Integer> shape = array.shape().stream().filter(size -> size > 1).toList();
        if (shape.size() == 2 && shape.get(0).equals(shape.get(1)) && isDensityMatrix(array.values(), shape.get(0))) {
            throw new InvalidInputException(
                    "this looks like a density matrix; save the state's ket, or write a state of two modes out under fock");
        }
        if (shape.size() == 2
                && shape.contains(2)
                && Collections.max(shape) > 2
                && array.values().stream().allMatch(value -> value.im() == 0)) {
            throw new InvalidInputException(
                    "an array of the shape " + shape
                            + " could hold real and imaginary parts, or two modes; save one complex vector, or write a state of two modes out under fock");
        }
        Map<Occupation, Complex> amplitudes = new HashMap<>();
        int[] photons = new int[Math.max(1, shape.size())];
        for (int at = 0; at < array.values().size(); at++) {
            for (int mode = shape.size() - 1, rest = at; mode >= 0; rest /= shape.get(mode--)) {
                photons[mode] = rest % shape.get(mode);
            }
            if (!array.values().get(at).isZero()) {
                Limits.require("the number of amplitudes", amplitudes.size() + 1, Limits.TARGET_AMPLITUDES);
                amplitudes.put(Occupation.of(photons), array.values().get(at));
            }
        }
        return amplitudes;
    }

    private static boolean isDensityMatrix(List<Complex> values, int size) {
        double trace = IntStream.range(0, size)
                .mapToDouble(n -> values.get(n * (size + 1)).re())
                .sum();
        return Math.abs(trace - 1) < DENSITY_TOLERANCE
                && IntStream.range(0, values.size())
                        .allMatch(at -> values.get(at)
                                        .minus(values.get(at % size * size + at / size)
                                                .conjugate())
                                        .abs()
                                < DENSITY_TOLERANCE);
    }

    private Map<Occupation, Complex> table(String text) {
        List<NumberTable.Row> all = NumberTable.rows(text, origin, Limits.TARGET_AMPLITUDES);
        List<NumberTable.Row> above = new ArrayList<>(
                all.stream().takeWhile(row -> row.isTitle() || isHeading(row)).toList());
        List<NumberTable.Row> rows = all.subList(above.size(), all.size());
        if (rows.isEmpty()) {
            throw new InvalidInputException("the file holds no numbers");
        }
        COMMENT.matcher(text)
                .results()
                .findFirst()
                .ifPresent(comment -> above.add(0, new NumberTable.Row(0, comment.group(1))));
        int width = rows.get(0).cells(1).size();
        Optional<List<Column>> headed = heading(above, width);
        // A printed vector is one row, which a pair of brackets may wrap over several lines.
        if (headed.isEmpty()
                && (rows.size() == 1 || text.matches("(?s)\\s*+(?:(?:np\\.)?array\\()?\\[\\s*+[^\\[].*"))) {
            List<Complex> values = rows.stream()
                    .flatMap(row -> numbers(row).stream())
                    .map(Value::complex)
                    .toList();
            return tensor(new NumpyArray(List.of(values.size()), values));
        }
        List<Column> columns = headed.orElseGet(() -> guess(rows, width));
        if (!columns.contains(Column.PHOTONS)) {
            requireNoGap(text, rows, width);
        }
        return amplitudes(rows, columns);
    }

    /** Where a row's place is its photon number, passing over an empty entry would shift all after it. */
    private static void requireNoGap(String text, List<NumberTable.Row> rows, int width) {
        List<String> lines = text.lines()
                .limit(rows.get(rows.size() - 1).line())
                .map(String::strip)
                .toList();
        boolean evenlySpaced = IntStream.range(1, rows.size())
                        .map(at -> rows.get(at).line() - rows.get(at - 1).line())
                        .distinct()
                        .count()
                <= 1;
        for (int at = 0; at < lines.size(); at++) {
            boolean inside = at >= rows.get(0).line();
            String line = lines.get(at);
            if ((width == 1 && line.equals("\"\""))
                    || (inside && (line.isEmpty() ? width == 1 && !evenlySpaced : line.matches("[,;\"\\s]++")))) {
                throw new InvalidInputException("line " + (at + 1)
                        + " is empty, and could stand for an amplitude; write 0 there, or remove it");
            }
        }
    }

    private List<Value> numbers(NumberTable.Row row) {
        List<String> cells = row.cells(1);
        return IntStream.range(0, cells.size())
                .mapToObj(at -> NumberTable.cell(origin, row, at + 1, cells.get(at)))
                .toList();
    }

    /** Short names such as n and im, which make no title, or pandas' heading of a series with its index. */
    private static boolean isHeading(NumberTable.Row row) {
        List<String> cells = row.cells(1);
        return cells.size() > 1
                && cells.stream().allMatch(cell -> Column.headed(cell).isPresent())
                && (row.text().equals(",0")
                        || cells.stream().anyMatch(cell -> !letters(cell).matches("0|i|im|")));
    }

    private static String letters(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace("ψ", "psi").replaceAll("[^\\p{L}\\d]", "");
    }

    /** The first row above the numbers that names every column. */
    private static Optional<List<Column>> heading(List<NumberTable.Row> above, int width) {
        for (NumberTable.Row row : above) {
            List<String> cells = width == 1 ? List.of(row.text()) : row.cells(width);
            Optional<String> other = cells.stream()
                    .filter(cell -> OTHER_QUANTITY.matcher(letters(cell)).matches())
                    .findFirst();
            if (cells.size() == width
                    && other.isPresent()
                    && !other.get().matches("(?i).*(amplitude|state|\\bmodes?\\b|model).*")) {
                throw new InvalidInputException("the column " + Spelling.quote(other.get())
                        + " does not hold amplitudes; give them as complex numbers, or in the columns re and im");
            }
            List<Column> columns = cells.stream()
                    .flatMap(cell -> Column.headed(cell).stream())
                    .distinct()
                    .toList();
            if (columns.size() == cells.size()
                    && cells.size() > width
                    && !row.text().isEmpty()) {
                throw new InvalidInputException(
                        "the heading names " + cells.size() + " columns, but the first row has " + width);
            }
            if (cells.size() == width
                    && columns.size() == width
                    && columns.contains(Column.AMPLITUDE) != columns.contains(Column.REAL)) {
                return Optional.of(columns);
            }
        }
        return Optional.empty();
    }

    /** Without a heading, a first column of rising whole numbers holds photon numbers. */
    private List<Column> guess(List<NumberTable.Row> rows, int width) {
        if (width == 1) {
            boolean zerosDiffer = rows.get(0).text().equals("0")
                    && rows.stream().anyMatch(row -> row.text().matches("0\\.0|0j"));
            if (zerosDiffer) {
                throw new InvalidInputException(
                        "the first line, 0, could be pandas' heading or an amplitude; save with header=False, or write 0.0");
            }
            return List.of(Column.AMPLITUDE);
        }
        if (width == 2
                && rows.stream().allMatch(row -> row.text().matches("-?\\d++(,\\d++)?"))
                && rows.stream().anyMatch(row -> row.text().matches(".*,\\d\\d.*"))) {
            throw new InvalidInputException(
                    "the commas could be decimal commas; write points, or name the columns in a first row such as \"n,amplitude\"");
        }
        List<Complex> first =
                rows.stream().map(row -> numbers(row).get(0).complex()).toList();
        boolean counts = IntStream.range(0, first.size())
                .allMatch(at -> first.get(at).im() == 0
                        && first.get(at).re() == Math.rint(first.get(at).re())
                        && first.get(at).re()
                                > (at == 0 ? -1 : first.get(at - 1).re()));
        if (width == 2 && (!counts || first.get(first.size() - 1).re() > 1)) {
            return counts ? List.of(Column.PHOTONS, Column.AMPLITUDE) : List.of(Column.REAL, Column.IMAGINARY);
        }
        if (width == 3 && counts) {
            return List.of(Column.PHOTONS, Column.REAL, Column.IMAGINARY);
        }
        throw new InvalidInputException("it is not clear what the " + width
                + " columns hold; name them in a first row, as \"n,amplitude\", \"re,im\" or \"n,re,im\"");
    }

    private Map<Occupation, Complex> amplitudes(List<NumberTable.Row> rows, List<Column> columns) {
        Map<Occupation, Complex> amplitudes = new HashMap<>();
        for (int at = 0; at < rows.size(); at++) {
            List<Value> cells = numbers(rows.get(at));
            if (cells.size() != columns.size()) {
                throw cells.get(0)
                        .error("this row has " + cells.size() + " entries, and the first has " + columns.size()
                                + "; write a decimal comma as a point");
            }
            int photons = columns.contains(Column.PHOTONS)
                    ? cells.get(columns.indexOf(Column.PHOTONS)).integer()
                    : at;
            Complex amplitude = Complex.ZERO;
            for (int column = 0; column < cells.size(); column++) {
                amplitude = amplitude.plus(
                        switch (columns.get(column)) {
                            case PHOTONS -> Complex.ZERO;
                            case REAL -> Complex.of(cells.get(column).real());
                            case IMAGINARY -> new Complex(0, cells.get(column).real());
                            case AMPLITUDE -> cells.get(column).complex();
                        });
            }
            if (!amplitude.isZero()
                    && amplitudes.put(cells.get(0).check(() -> Occupation.of(photons)), amplitude) != null) {
                throw cells.get(0).error("the amplitude of |" + photons + "> is given twice; keep one");
            }
        }
        return amplitudes;
    }
}
