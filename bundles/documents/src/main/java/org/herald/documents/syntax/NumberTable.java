package org.herald.documents.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.documents.DocumentLimits;

/**
 * Reads a square matrix, or any rows, from text that has no keys: CSV, NumPy's {@code savetxt}, and arrays as NumPy, Julia,
 * MATLAB and Mathematica print them.
 */
public final class NumberTable {
    /** What NumPy and Julia print around the brackets, Julia's heading, and comments, but not a spreadsheet's #N/A. */
    private static final Pattern WRAPPING = Pattern.compile(
            "(?m)\\b(?:np\\.|numpy\\.)?(?:array|matrix)\\((?=\\[)|(?<=])(?:,\\s{0,80}(?:dtype=[\\w.]++|shape=\\([\\d, ]++\\))){0,2}\\)\\s{0,80}\\z"
                    + "|^(?:Complex)?(?:F|Float|Int)\\d\\d(?=\\[)|^\\d++\\*\\d++ [\\w{}, .]++:$|^sep=.$|^%.*|#(?![A-Z/0]++[!?]|N/A).*");

    private static final Pattern HEADING = Pattern.compile(
            "[\"']?(?!nan|inf|pi\\b|im\\b)\\p{L}[\\p{L}_][\\p{L}\\w ]*+[\"']?|[a-hk-z]_?\\d*+",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern IMAGINARY_PART = Pattern.compile("[-+][\\d.]++(?:[eE][-+]?\\d++)?(?:[ij]|im)");

    /** What stands for a number, or begins a formula, and so makes no title. */
    private static final Pattern NOT_A_TITLE = Pattern.compile(
            "(?i)[\"']?(?:[-+.(]*+\\d.*|#.*|[-+(]*+(?:nan|inf|infinity|n/?a|null|none|true|false|pi|im|np|numpy|c?math|sqrt|exp|cis|sin|cos|tanh|(?:complex|float)f?\\d*+)(?![\\p{L}]| ++\\p{L}{3}).*)");

    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");

    /** Such as "(rad)", "[-]", "a.u." or "%". */
    private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]\\d]{0,20}[)\\]]|\\[1]|a\\.u\\.|[-%°]|");

    private static final int MOST_TITLE_ROWS = 20;

    private final String origin;
    private final int mostRows;

    /** A line of a table, or what one pair of brackets holds. */
    public record Row(int line, String text) {
        /** @param expected how many there should be, which decides whether {@code 1. +2.j} is one or two */
        public List<String> cells(int expected) {
            return NumberTable.cells(text, expected);
        }

        /** Whether the row is words or units, as above a table, and cannot be a row of numbers with a slip in it. */
        public boolean isTitle() {
            List<String> cells = cells(Integer.MAX_VALUE);
            if (cells.stream()
                    .allMatch(cell -> UNIT.matcher(cell).matches()
                            || HEADING.matcher(cell).matches())) {
                return cells.stream()
                        .noneMatch(cell -> NOT_A_TITLE.matcher(cell).matches());
            }
            // One word beside a decimal, as in "about 0.6", is more likely a spoilt entry.
            int leastWords = text.matches("[^=:]*\\d\\.\\d[^=:]*") ? 2 : 1;
            return WORD.matcher(text).results().count() >= leastWords
                    && !NOT_A_TITLE
                            .matcher(text.replaceFirst("^[\\s,;\"]++", ""))
                            .matches()
                    && !isNumber(cells.get(0));
        }
    }

    private NumberTable(String origin, int mostRows) {
        this.origin = origin;
        this.mostRows = mostRows;
    }

    public static ComplexMatrix parse(String text, String origin) {
        return new NumberTable(origin, Limits.MODES).matrix(rows(text, origin, Limits.MODES));
    }

    /** The rows that are not empty, titles and headings included. */
    public static List<Row> rows(String text, String origin, int mostRows) {
        if (text.length() > DocumentLimits.YAML_CHARACTERS) {
            throw TreeBuilder.pastLimit(origin, 0, DocumentLimits.YAML_CHARACTERS, "characters in a table; use JSON");
        }
        String body = WRAPPING.matcher(NumberSyntax.plain(TextFiles.tidy(text))).replaceAll("");
        NumberTable table = new NumberTable(origin, mostRows);
        String start = body.stripLeading();
        boolean bracketed = (start.startsWith("[") || start.startsWith("{"))
                && !new Row(0, start.lines().findFirst().orElseThrow()).isTitle();
        return bracketed ? table.bracketedRows(body) : table.lines(body);
    }

    private static boolean isNumber(String cell) {
        try {
            return NumberSyntax.parse(cell).isFinite();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private List<Row> lines(String body) {
        List<Row> rows = new ArrayList<>();
        int line = 0;
        for (Iterator<String> lines = body.lines().iterator(); lines.hasNext(); ) {
            add(rows, ++line, lines.next());
        }
        return rows;
    }

    /** Rows are the brackets inside the outer one, or, where there are none, end at a semicolon or a line end. */
    private List<Row> bracketedRows(String body) {
        boolean nested = body.stripLeading().substring(1).stripLeading().matches("(?s)[\\[{].*");
        int rowDepth = nested ? 2 : 1;
        List<Row> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        int depth = 0;
        int line = 1;
        for (char c : body.toCharArray()) {
            boolean closes = c == ']' || c == '}';
            if (depth == rowDepth && (closes || (!nested && (c == ';' || c == '\n')))) {
                add(rows, line, row.toString());
                row.setLength(0);
            } else if (depth >= rowDepth) {
                row.append(c == '\n' ? ' ' : c);
            } else if ("[]{},;".indexOf(c) < 0 && !Character.isWhitespace(c)) {
                throw new LocatedException(origin, line, Spelling.quote("" + c) + " stands outside the matrix's rows");
            }
            depth += c == '[' || c == '{' ? 1 : closes ? -1 : 0;
            line += c == '\n' ? 1 : 0;
        }
        if (depth != 0) {
            throw new LocatedException(origin, line, "the matrix's brackets do not match");
        }
        return rows;
    }

    private void add(List<Row> rows, int line, String text) {
        if (!text.matches("[\\s,;\"]*+")) {
            if (rows.size() > mostRows + MOST_TITLE_ROWS) {
                throw TreeBuilder.pastLimit(origin, line, mostRows, "rows");
            }
            rows.add(new Row(line, text.strip()));
        }
    }

    private ComplexMatrix matrix(List<Row> withTitles) {
        // A heading whose first cell is empty stays, to show that a column of labels follows.
        List<Row> all = new ArrayList<>(withTitles);
        int kept = 0;
        while (all.size() > kept + 1 && (all.get(kept).isTitle() || (kept == 0 && isLabelHeading(all.get(0))))) {
            if (kept == 0 && isLabelHeading(all.get(0))) {
                kept++;
            } else {
                all.remove(kept);
            }
        }
        if (all.isEmpty()) {
            throw new LocatedException(origin, 0, "the file holds no numbers");
        }
        List<String> first = cells(all.get(0).text(), all.size());
        boolean indexed = first.size() > 1
                && first.get(0).isEmpty()
                && isHeading(first.subList(1, first.size()), all.size() - 1)
                && isHeading(
                        all.stream()
                                .skip(1)
                                .map(row -> cells(row.text(), all.size()).get(0))
                                .toList(),
                        all.size() - 1);
        boolean headed = indexed || isHeading(first, all.size() - 1);
        List<Row> rows = all.subList(headed ? 1 : 0, all.size());
        if (rows.size() > Limits.MODES) {
            throw TreeBuilder.pastLimit(origin, 0, Limits.MODES, "rows");
        }
        return ComplexMatrix.ofRows(rows.stream()
                .map(row -> entries(row, indexed ? 1 : 0, rows.size()))
                .toList());
    }

    private static boolean isLabelHeading(Row row) {
        List<String> cells = row.cells(Integer.MAX_VALUE);
        return cells.size() > 1
                && cells.get(0).isEmpty()
                && isHeading(cells.subList(1, cells.size()), cells.size() - 1);
    }

    /** Words, or the numbers that pandas writes above and beside a square table. */
    private static boolean isHeading(List<String> cells, int size) {
        return size > 0
                && (cells.stream().allMatch(cell -> HEADING.matcher(cell).matches())
                        || cells.equals(IntStream.range(0, size)
                                .mapToObj(Integer::toString)
                                .toList()));
    }

    private List<Complex> entries(Row row, int labels, int size) {
        List<String> cells = cells(row.text(), size + labels);
        if (cells.size() != size + labels) {
            String hint = row.text().matches("[^.]*\\d,\\d[^.]*") && cells.size() > size
                    ? "; if a comma is a decimal comma, write a point"
                    : "";
            throw new LocatedException(
                    origin,
                    row.line(),
                    "the matrix must be square: it has " + size + " rows, but this one has " + (cells.size() - labels)
                            + " entries" + hint);
        }
        List<Complex> entries = new ArrayList<>();
        for (String cell : cells.subList(labels, cells.size())) {
            entries.add(cell(origin, row, entries.size() + labels + 1, cell).complex());
        }
        return entries;
    }

    /** The number in one cell of a row; columns count from 1. */
    public static Value cell(String origin, Row row, int column, String text) {
        return text.startsWith("[")
                ? Value.parse(text, origin)
                : new Value(origin, "column " + column, row.line(), new Node.Scalar(row.line(), text));
    }

    private static List<String> cells(String row, int expected) {
        // In "0,5 0,25" the space separates and the commas are decimal ones, which the cells then report.
        boolean decimalCommas = row.matches("[^.]*\\d,\\d++[ij]? ++[-+(]?\\d[^.]*");
        for (char separator : (decimalCommas ? ";\t" : ";,\t").toCharArray()) {
            List<String> cells = split(row, separator);
            if (cells.size() > 1) {
                while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                return cells;
            }
        }
        List<String> words = joined(split(row, ' '), false);
        return words.size() <= expected ? words : joined(words, true);
    }

    /**
     * Joins the words of one number: Julia's {@code 1 + 2im}, and on request NumPy's padded {@code 1. +2.j}, which could
     * also be two entries.
     */
    private static List<String> joined(List<String> words, boolean padded) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
            boolean continues = padded
                    ? IMAGINARY_PART.matcher(word).matches()
                    : word.equals("+") || word.equals("-") || last.endsWith("+") || last.endsWith("-");
            if (continues && !cells.isEmpty() && last.length() < DocumentLimits.VALUE_CHARACTERS) {
                cells.set(cells.size() - 1, last + word);
            } else if (!word.isEmpty()) {
                cells.add(word);
            }
        }
        return cells.isEmpty() ? List.of("") : cells;
    }

    /** Splits outside brackets and quotes, and drops the quotes. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        StringBuilder part = new StringBuilder();
        int depth = 0;
        boolean quoted = false;
        for (char c : text.toCharArray()) {
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (c == '"' || c == '\'') {
                quoted = !quoted;
            } else if (c == separator && depth == 0 && !quoted) {
                parts.add(part.toString().strip());
                part.setLength(0);
            } else {
                part.append(c);
            }
        }
        parts.add(part.toString().strip());
        return parts;
    }
}
