package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.herald.documents.Desk.SAMPLES;
import static org.herald.documents.Desk.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.Ranking;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepRequest;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.Cell;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.Dac;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.Noise;
import org.herald.api.hardware.OutputHeater;
import org.herald.api.hardware.Pump;
import org.herald.api.hardware.Unit;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Occupation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFilesTest {
    private static final HardwareProfile PROFILE = new HardwareProfile(
            "pair",
            2,
            MeshLayout.RECK,
            10,
            new Losses(0.95, 0.96, 0.98),
            new Noise(0.005, 0.05),
            new Calibration(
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
                    0.6));
    private static final DesignRequest REQUEST = new DesignRequest(
            "sample",
            new Goal.Superposition(FockState.of(List.of(Complex.of(0.6), Complex.ZERO, new Complex(0, 0.8)), 0.25)),
            1,
            List.of(DetectionPattern.of(2)),
            2,
            9.0,
            0.999,
            DampingMethod.CONVEX,
            new Loss(0.95, 0.9),
            MeshLayout.RECK,
            PROFILE,
            Ranking.FIDELITY,
            9007199254740993L,
            0.5,
            true,
            600.0,
            1e6,
            0.99);

    @Test
    void opensTheRequestAndTheProfileOfFormat1() {
        assertEquals(PROFILE, DOCUMENTS.readProfile("profile", Path.of("")));
        assertEquals(
                Optional.of(new SweepRequest(REQUEST, SweepParameter.MAX_SQUEEZING_DB, List.of(6.0, 7.5, 9.0))),
                DOCUMENTS.readSweep(SAMPLES.resolve("request.yaml"), request -> {}));
    }

    @Test
    void opensTheResultOfFormat1AndWritesItBackWhole() throws IOException {
        DesignResult result = DOCUMENTS.readResult(SAMPLES.resolve("result.json"));

        assertEquals(REQUEST, result.request());
        assertEquals(result, DOCUMENTS.parseResult(DOCUMENTS.toJson(result)));
        assertEquals(withoutVersion(Desk.sample("result.json")), withoutVersion(DOCUMENTS.toJson(result)));
    }

    private static JsonNode withoutVersion(String json) throws IOException {
        return new ObjectMapper().readValue(json, ObjectNode.class).without("version");
    }

    @Test
    void everyKindOfRequestReadsBackEqual() {
        Stream.of(
                        REQUEST.goal(),
                        new Goal.Cat(new Complex(1.5, -0.5), true),
                        new Goal.Gkp(1, 9.5),
                        new Goal.Control(ComplexMatrix.of(2, (row, column) -> new Complex(1.0 / 3, row + column))),
                        new Goal.Superposition(new FockState(
                                Map.of(Occupation.of(2, 0), Complex.I, Occupation.of(0, 2), Complex.ONE), 0)))
                .flatMap(goal -> Stream.of(
                        DesignRequest.builder(goal),
                        REQUEST.toBuilder().goal(goal).name("=1+1 \"null\"\n\r\u2028 −\\")))
                .map(DesignRequest.Builder::build)
                .forEach(request -> assertEquals(request, DOCUMENTS.parseRequest(DOCUMENTS.toJson(request))));
    }

    @Test
    void aLaterFormatIsRefusedBeforeItsKeysAre() {
        assertRefused(
                "request:1: format: this release reads formats up to 2, not 3",
                () -> DOCUMENTS.parseRequest("format: 3\nnovelty: 1"));
        assertRefused(
                "not 3",
                () -> DOCUMENTS.parseResult(Desk.sample("result.json").replaceFirst("\"format\": 1", "\"format\": 3")));
    }

    @Test
    void aResultNeedsOnlyTheKeysThatEveryResultHas() {
        DesignResult result = DOCUMENTS.parseResult("""
                {"format": 1, "name": "bare", "addedLater": true, "target": {"fock": {"0": [1, 0]}, "squeezing": 0.5},
                 "best": {"pattern": [], "probability": 1, "fidelity": 1, "optimality": "best-found", "A": [[[0.46, 0]]],
                  "setup": {"squeezers": [{"r": 0.5}], "unitary": [[[1, 0]]],
                            "mesh": {"layout": "clements", "elements": [], "outputPhases": [0]}}}}""");

        assertEquals("bare", result.request().name());
        assertEquals(Complex.of(0.46), result.best().candidate().a().get(0, 0));
        assertEquals(Optimality.BEST_FOUND, result.best().optimality());
    }

    @Test
    void aResultWhoseSqueezerWasEditedInOnePlaceIsRefused() {
        assertRefused(
                "r and db disagree",
                () -> DOCUMENTS.parseResult(Desk.sample("result.json").replaceFirst("\"db\": [\\d.]+", "\"db\": 3")));
    }

    @Test
    void aProfileMayAlsoBeFoundFromTheWorkingFolder(@TempDir Path folder) {
        assertEquals(
                PROFILE,
                new Desk(folder)
                        .request("target: [1]\nhardware: " + SAMPLES.resolve("profile.yaml"))
                        .hardware());
    }

    @Test
    void aNegativeDampingIsRefused() {
        assertRefused(
                "best.damping[0]: a damping cannot be negative",
                () -> DOCUMENTS.parseResult(Desk.sample("result.json").replace("[0.3125", "[-0.3125")));
    }

    @Test
    void aRequestInTextCannotReadAFile() {
        assertRefused(
                "there is no profile",
                () -> DOCUMENTS.parseRequest("target: [1]\nhardware: " + SAMPLES.resolve("profile.yaml")));
    }

    @Test
    void theProfileFolderFollowsItsFiles(@TempDir Path folder) {
        HardwareProfiles profiles = new ProfileFolder(folder);
        Desk desk = new Desk(folder);
        desk.file("bench.yaml", "modes: 3\nmaxSqueezingDb: 8");
        assertEquals(new HardwareProfile("bench", 3, MeshLayout.CLEMENTS, 8, Loss.NONE), profiles.named("bench"));

        desk.file("bench.yaml", "modes: 5\nmaxSqueezingDb: 8");
        assertEquals(5, profiles.named("bench").modes());
        assertRefused("did you mean bench?", () -> profiles.named("bnech"));

        desk.file("bench.json", "{}");
        assertEquals(List.of("bench"), profiles.names());
        assertRefused("two files hold the profile bench", () -> profiles.named("bench"));
    }
}
