package org.herald.exporter.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.Herald;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.FockCutoff;
import org.herald.exporter.Chips;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.exporter.TrustingGuard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static final String NUMBER = "(\\d+\\.\\d+(?:E-?\\d+)?)";
    private static final Pattern GATE = Pattern.compile(
            "(Sgate|Rgate|BSgate)\\(" + NUMBER + "(?:, (pi|0\\.0))?\\) \\| (?:(\\d+)|\\[(\\d+), (\\d+)])");

    private final HardwareExporter exporter = new DefaultHardwareExporter();
    private final DefaultExportService service = new DefaultExportService(new TrustingGuard());

    @TempDir
    Path folder;

    @BeforeEach
    void registerFormats() {
        service.addFormat(new CsvFormat(), properties("csv", 1));
        service.addFormat(
                new BlackbirdFormat((setup, pattern) -> new FockCutoff(17, true)), properties("blackbird", 2));
        service.addFormat(new AutosaveFormat(), properties("autosave", 3));
    }

    static Map<String, Object> properties(String name, long id) {
        return Map.of(ExportFormat.NAME, name, "service.id", id, "service.ranking", (int) id);
    }

    static DesignResult result(String name, Setup setup) {
        FockState target = FockState.of(0, 0, 1);
        DetectionPattern pattern = new DetectionPattern(Collections.nCopies(setup.modes() - 1, 2));
        Candidate candidate =
                new Candidate(pattern, 0.125, 1, Collections.nCopies(pattern.detectors(), 1.0), setup.unitary(), null);
        return new DesignResult(
                DesignRequest.builder(target).name(name).build(),
                target,
                new Design(candidate, Optimality.BEST_FOUND, setup, null, null, null),
                List.of(),
                List.of(candidate),
                new Coverage(0, 0, 0, 0, false));
    }

    static List<CSVRecord> parse(String csv) throws IOException {
        var format = CSVFormat.RFC4180.builder().setHeader().get();
        List<CSVRecord> rows = CSVParser.parse(csv, format).getRecords();
        assertTrue(rows.stream().allMatch(CSVRecord::isConsistent), csv);
        return rows;
    }

    @ParameterizedTest
    @CsvSource({
        "csv, true, setpoints.csv",
        "csv, false, optics.csv",
        "blackbird, false, circuit.xbb",
        "autosave, true, setpoints.sav"
    })
    void matchesItsGoldenFileInAnyLocale(String format, boolean onChip, String golden) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        Path file = folder.resolve("new").resolve(golden);
        try {
            service.write(format, result("two", Chips.twoModes(1)), onChip ? Chips.plain(2) : null, file);
        } finally {
            Locale.setDefault(before);
        }

        String text = Files.readString(file)
                .replace(Herald.version(), "VERSION")
                .replaceAll("digest: \\p{XDigit}{16}", "digest: DIGEST");
        assertEquals(Files.readString(Path.of("src/test/resources/golden", golden)), text);
    }

    @Test
    void theDigestTellsCalibrationsApart() throws IOException {
        DesignResult result = result("two", Chips.twoModes(1));
        HardwareProfile drifted = Chips.plain(
                2, heater -> new Heater(heater.channel(), 1e-9, heater.radiansPerWatt(), 500, null, null, null, null));

        assertNotEquals(
                parse(service.render("csv", result, Chips.plain(2))).get(0).get("profile"),
                parse(service.render("csv", result, drifted)).get(0).get("profile"));
    }

    /** Runs the gates as Strawberry Fields defines them: Sgate(r, φ) makes A = −e^{iφ} tanh r. */
    @ParameterizedTest
    @EnumSource(MeshLayout.class)
    void blackbirdGatesMakeTheComplexState(MeshLayout layout) {
        ComplexMatrix wanted =
                ComplexMatrix.of(4, (row, column) -> Complex.polar(0.2, row * column + 0.3 * (row + column)));
        List<String> statements = service.render(
                        "blackbird", result("complex", exporter.decompose(wanted, layout)), null)
                .lines()
                .skip(2)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();

        ComplexMatrix a = ComplexMatrix.of(4, (row, column) -> Complex.ZERO);
        for (String statement : statements.subList(0, statements.size() - 3)) {
            a = afterGate(a, statement);
        }

        assertEquals(0, a.maxDistance(wanted), 1e-14);
        assertEquals(
                List.of("MeasureFock(select=2) | 1", "MeasureFock(select=2) | 2", "MeasureFock(select=2) | 3"),
                statements.subList(statements.size() - 3, statements.size()));
    }

    private static ComplexMatrix afterGate(ComplexMatrix a, String statement) {
        Matcher gate = GATE.matcher(statement);
        assertTrue(gate.matches(), statement);
        double angle = Double.parseDouble(gate.group(2));
        Complex phase = Complex.of("pi".equals(gate.group(3)) ? -1 : 1);
        int first = Integer.parseInt(gate.group(gate.group(4) == null ? 5 : 4));
        if (gate.group(1).equals("Sgate")) {
            return ComplexMatrix.of(
                    a.size(),
                    (row, column) ->
                            row == first && column == first ? phase.times(-Math.tanh(angle)) : a.get(row, column));
        }
        Map<List<Integer>, Complex> entries = Map.of(List.of(first, first), Complex.polar(1, angle));
        if (gate.group(1).equals("BSgate")) {
            int second = Integer.parseInt(gate.group(6));
            entries = Map.of(
                    List.of(first, first),
                    Complex.of(Math.cos(angle)),
                    List.of(first, second),
                    phase.times(-Math.sin(angle)),
                    List.of(second, first),
                    phase.times(Math.sin(angle)),
                    List.of(second, second),
                    Complex.of(Math.cos(angle)));
        }
        Map<List<Integer>, Complex> changed = entries;
        ComplexMatrix u = ComplexMatrix.of(
                a.size(),
                (row, column) -> changed.getOrDefault(List.of(row, column), Complex.of(row == column ? 1 : 0)));
        return u.times(a).times(u.transpose());
    }

    static Stream<String> awkwardNames() {
        return Stream.of(
                "=1+1",
                " -2",
                "a;=1+1",
                "</script>",
                "x\nS0 99\r<END>\n",
                "y\u2028\"z\",@SUM(A1)",
                "$(P)",
                "ψ₆    cat",
                "",
                "pi",
                "q0",
                "9 lives",
                "long".repeat(2000),
                "@array@ { ".repeat(40));
    }

    @ParameterizedTest
    @MethodSource("awkwardNames")
    void aNameStaysText(String name) throws IOException {
        DesignResult result = result(name, Chips.twoModes(1));
        DesignResult ordinary = result("two", Chips.twoModes(1));

        String csv = service.render("csv", result, Chips.plain(2));
        assertEquals(7, csv.split("\\R").length);
        assertFalse(parse(csv).get(0).get("name").matches("(.*;)?\\s*[=+@-].*"), csv);
        for (String format : List.of("blackbird", "autosave")) {
            String text = service.render(format, result, Chips.plain(2));
            assertEquals(statements(service.render(format, ordinary, Chips.plain(2))), statements(text));
            assertTrue(
                    text.lines()
                            .skip(1)
                            .allMatch(line -> line.matches("[ -~&&[^$@]]{0,198}") && !line.contains("    ")),
                    text);
        }
        assertTrue(service.render("blackbird", result, null)
                .matches("(?s)name (?!pi\n|q0\n)[A-Za-z]\\w*\nversion 1.0\n.*"));
    }

    private static List<String> statements(String text) {
        return text.lines().skip(1).filter(line -> !line.startsWith("# ")).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"has space", "#", "<END>", "$(P)", "a123456789b123456789c123456789d123456789e123456789f123456789"
            })
    void autosaveRefusesAChannelThatItCannotRestore(String prefix) {
        HardwareProfile chip =
                Chips.plain(2, heater -> new Heater(prefix + heater.channel(), 0, 60, 500, null, null, null, null));

        String message = assertThrows(
                        InvalidInputException.class,
                        () -> service.render("autosave", result("two", Chips.twoModes(1)), chip))
                .getMessage();

        assertTrue(message.contains(prefix + "E00"), message);
    }

    @Test
    void aSweepHasOneRowForEachPoint() throws IOException {
        DesignResult result = result("two", Chips.twoModes(1));
        SweepResult sweep = new SweepResult(
                new SweepRequest(result.request(), SweepParameter.MAX_SQUEEZING_DB, List.of(1.0, 9.0)),
                List.of(new SweepPoint(1, null, "too weak, \"sorry\""), new SweepPoint(9, result, "")));

        List<CSVRecord> rows = parse(service.renderSweep("CSV", sweep));

        assertEquals("too weak, \"sorry\"", rows.get(0).get("note"));
        assertEquals(
                List.of("9.0", "[2]", "0.125"),
                Stream.of("maxSqueezingDb", "pattern", "probability")
                        .map(rows.get(1)::get)
                        .toList());
        assertThrows(InvalidInputException.class, () -> service.renderSweep("blackbird", sweep));
    }

    @Test
    void aBrokenFormatLosesNoFileAndDisturbsNoOther() throws IOException {
        DesignResult result = result("two", Chips.twoModes(1));
        Path file = Files.writeString(folder.resolve("kept.csv"), "earlier");
        service.addFormat(
                new ExportFormat() {
                    @Override
                    public String fileExtension() {
                        return "csv";
                    }

                    @Override
                    public String render(ExportJob job) {
                        throw new ArithmeticException("broken");
                    }
                },
                properties("csv", 9));

        assertThrows(IllegalStateException.class, () -> service.write("csv", result, null, file));
        assertThrows(InvalidInputException.class, () -> service.write("autosave", result, null, file));
        assertThrows(InvalidInputException.class, () -> service.write("unknown", result, null, file));

        assertEquals("earlier", Files.readString(file));
        service.removeFormat(properties("csv", 9));
        assertEquals(6, parse(service.render("csv", result, null)).size());
    }
}
