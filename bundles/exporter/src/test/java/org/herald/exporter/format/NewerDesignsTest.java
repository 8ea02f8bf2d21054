package org.herald.exporter.format;

import static org.herald.exporter.format.FormatsTest.parse;
import static org.herald.exporter.format.FormatsTest.properties;
import static org.herald.exporter.format.FormatsTest.result;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.Noise;
import org.herald.api.hardware.OutputHeater;
import org.herald.api.hardware.Pump;
import org.herald.api.hardware.Unit;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Performance;
import org.herald.api.simulation.FockCutoff;
import org.herald.exporter.Chips;
import org.herald.exporter.TrustingGuard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Exports of designs with displacements or several patterns. */
class NewerDesignsTest {
    private final DefaultExportService service = new DefaultExportService(new TrustingGuard());

    @BeforeEach
    void registerFormats() {
        service.addFormat(new CsvFormat(), properties("csv", 1));
        service.addFormat(
                new BlackbirdFormat((setup, pattern) -> new FockCutoff(17, false)), properties("blackbird", 2));
        service.addFormat(new AutosaveFormat(), properties("autosave", 3));
        service.addFormat(new PatternsFormat(), properties("patterns", 4));
    }

    private static DesignResult displaced() {
        return result("two", Chips.twoModes(1).withDisplacements(List.of(Complex.ZERO, new Complex(0, -0.5))));
    }

    private static DesignResult severalPatterns() {
        DesignResult one = result("two", Chips.twoModes(1));
        Design best = one.best();
        List<Outcome> outcomes = List.of(
                best.outcomes().get(0),
                new Outcome(DetectionPattern.of(0), Math.PI / 2, new Performance(0.0625, 0.5), null));
        return new DesignResult(
                one.request().toBuilder()
                        .detectors(List.of(Detector.builder().resolution(3).build()))
                        .build(),
                one.target(),
                new Design(best.candidate(), best.optimality(), best.setup(), null, null, null, null, outcomes),
                List.of(),
                List.of(),
                one.coverage());
    }

    @Test
    void displacementsStandBetweenTheOutputPhasesAndTheDetectors() throws IOException {
        List<CSVRecord> rows = parse(service.render("csv", displaced(), null));

        assertTrue(service.render("blackbird", displaced(), null).endsWith("""
                Rgate(1.0) | 1
                Dgate(0.0, 0.0) | 0
                Dgate(0.5, 4.71238898038469) | 1
                MeasureFock(select=2) | 1
                """));
        assertEquals("2", rows.get(0).get("format"));
        assertEquals(
                List.of("displacement", "1", "0.5", "4.71238898038469"),
                Stream.of("part", "mode", "r", "phi").map(rows.get(6)::get).toList());
    }

    @Test
    void thePatternTableListsEveryReadingWithItsCorrection() throws IOException {
        assertEquals(
                List.of("0 1 4.71238898038469", "1 0 ", "2 1 0.0", "3 0 "),
                parse(service.render("patterns", severalPatterns(), null)).stream()
                        .map(row -> row.get("output1") + " " + row.get("accept") + " " + row.get("correctionRadians"))
                        .toList());
    }

    @Test
    void anOlderFormatIsNeverHandedWhatItWouldLeaveOut() {
        service.addFormat(
                new ExportFormat() {
                    @Override
                    public String fileExtension() {
                        return "txt";
                    }

                    @Override
                    public String render(ExportJob job) {
                        return "written";
                    }
                },
                properties("older", 9));
        SweepResult sweep = new SweepResult(
                new SweepRequest(displaced().request(), SweepParameter.PHOTONS, List.of(2.0)),
                List.of(new SweepPoint(2, displaced(), "")));

        assertEquals("written", service.render("older", result("two", Chips.twoModes(1)), null));
        assertTrue(assertThrows(InvalidInputException.class, () -> service.render("older", displaced(), null))
                .getMessage()
                .contains("displacements"));
        assertTrue(assertThrows(InvalidInputException.class, () -> service.renderSweep("older", sweep))
                .getMessage()
                .contains("displacements"));
        assertTrue(assertThrows(InvalidInputException.class, () -> service.render("older", severalPatterns(), null))
                .getMessage()
                .contains("several patterns"));
    }

    @Test
    void aProfileWithoutADisplacerRefusesByName() {
        String message = assertThrows(
                        InvalidInputException.class, () -> service.render("autosave", displaced(), Chips.plain(2)))
                .getMessage();

        assertTrue(message.contains("displaces output 1 (by 0.5), but profile plain has no displacer"), message);
    }

    /** The digest is the one that release 1.0 writes for this profile. */
    @Test
    void aProfileKeepsItsDigest() {
        Calibration calibration = new Calibration(
                "2026-01-15",
                1550.0,
                25.0,
                new Dac(Unit.MILLIWATTS, 250, 16),
                new Dac(Unit.VOLTS, 12, 14),
                List.of(new Pump("P:0", 0.09, 200, 0.1), new Pump("P:1", 0.085, 210, null)),
                List.of(new Cell(
                        0,
                        0,
                        new Heater("H:I", 1.5, 52, 480, 35000.0, 10.0, 22.0, 0.2),
                        new Heater("H:E", 2.5, -53, 490, null, null, null, null))),
                List.of(new OutputHeater(0, new Heater("H:O", 0.5, 51, 470, null, null, null, null))),
                List.of(new Crosstalk("H:I", "H:E", 1.25)),
                0.6);
        HardwareProfile profile = new HardwareProfile(
                "pair", 2, MeshLayout.RECK, 10, new Losses(0.95, 0.96, 0.98), new Noise(0.005, 0.05), calibration);

        assertTrue(Provenance.of(displaced().request(), profile).get("profile").contains("digest: 6b55ca00c69e420e"));
    }
}
