package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Suggestion;
import org.herald.api.documents.BatchItem;
import org.herald.api.hardware.Displacer;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Losses;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class Format2Test {
    static final Path SAMPLES = Path.of("src/test/resources/format-2");

    private static final FockState TARGET =
            FockState.of(List.of(Complex.of(0.6), new Complex(0, 0.8)), 0.25).withDisplacement(new Complex(0.5, 0.2));

    private static int formatOf(String json) throws IOException {
        return new ObjectMapper().readTree(json).get("format").intValue();
    }

    @Test
    void opensTheRequest() {
        assertEquals(
                DesignRequest.builder(TARGET)
                        .name("displaced")
                        .maxPhotons(3)
                        .displacements(true)
                        .maxSqueezingDb(9.0)
                        .pinSqueezing(true)
                        .build(),
                DOCUMENTS.readRequest(SAMPLES.resolve("request.yaml")));
    }

    @Test
    void opensTheProfileAndWritesItBackWhole() throws IOException {
        HardwareProfile profile = DOCUMENTS.readProfile("profile.yaml", SAMPLES);
        DesignRequest request =
                DesignRequest.builder(FockState.of(0, 1)).hardware(profile).build();

        assertEquals(new Loss(0.95, 1, 0.99, List.of(0.98, 0.97), List.of(1.0, 0.9)), profile.loss());
        assertEquals(
                List.of(Detector.builder()
                        .efficiency(0.96)
                        .darkCounts(1e-5)
                        .resolution(4)
                        .build()),
                profile.detectors());
        assertEquals(
                List.of(new Displacer(1, "D:1", 2.5, 1.5, new Heater("H:D", 0.25, 50, 475, null, null, null, null))),
                profile.calibration().displacers());
        assertEquals(request, DOCUMENTS.parseRequest(DOCUMENTS.toJson(request)));
        assertEquals(2, formatOf(DOCUMENTS.toJson(request)));
    }

    @Test
    void opensTheResultAndWritesItBackWhole() throws IOException {
        DesignResult result = DOCUMENTS.readResult(SAMPLES.resolve("displaced.json"));
        ObjectMapper mapper = new ObjectMapper();

        assertEquals(
                List.of(Complex.ZERO, new Complex(0.6, -0.3)),
                result.best().setup().displacements());
        assertEquals(List.of(new Suggestion(null, 0.99, null, 0.25, 7.5)), result.suggestions());
        assertEquals(
                mapper.readValue(SAMPLES.resolve("displaced.json").toFile(), ObjectNode.class)
                        .without("version"),
                mapper.readValue(DOCUMENTS.toJson(result), ObjectNode.class).without("version"));
    }

    @Test
    void aDocumentHasFormat2IfAnyPartNeedsIt() throws IOException {
        DesignResult displaced = DOCUMENTS.readResult(SAMPLES.resolve("displaced.json"));
        DesignResult plain = DOCUMENTS.readResult(Desk.SAMPLES.resolve("result.json"));

        assertEquals(1, formatOf(DOCUMENTS.toJson(plain.withRemarks(List.of("a notice"), displaced.suggestions()))));
        assertEquals(1, formatOf(DOCUMENTS.toJson(List.of(new BatchItem("a", 0, plain, "")))));
        assertEquals(
                2,
                formatOf(DOCUMENTS.toJson(
                        List.of(new BatchItem("a", 0, plain, ""), new BatchItem("b", 0, displaced, "")))));
        assertEquals(2, formatOf(DOCUMENTS.toJson(displaced.best().setup())));
    }

    static Stream<Arguments> namedStates() {
        return Stream.of(
                Arguments.of("cat", "2i,parity=odd", new Goal.Cat(new Complex(0, 2), true), 1),
                Arguments.of(
                        "cat", "2,parity=odd,squeezing=0.3", new Goal.GeneralCat(Complex.of(2), 2, Math.PI, 0.3), 2),
                Arguments.of(
                        "cat",
                        "amplitude=2, components=4, phase=pi/2",
                        new Goal.GeneralCat(Complex.of(2), 4, Math.PI / 2, 0),
                        2),
                Arguments.of("gkp", "9,logical=1", new Goal.Gkp(1, 9), 1),
                Arguments.of("gkp", "9,logical=h", Goal.GkpQubit.magicH(9), 2),
                Arguments.of("gkp", "9,logical=T", Goal.GkpQubit.magicT(9), 2),
                Arguments.of("gkp", "9,logical=qunaught", new Goal.Qunaught(9), 2),
                Arguments.of("cubic", "0.1,squeezing=0.2", new Goal.CubicPhase(0.1, 0.2), 2),
                Arguments.of("weakCubic", "0.5", new Goal.WeakCubic(0.5), 2),
                Arguments.of("binomial", "1,order=2,spacing=1", new Goal.Binomial(1, 2, 1), 2),
                Arguments.of("on", "3,amplitude=0.5i", new Goal.On(3, new Complex(0, 0.5)), 2));
    }

    @ParameterizedTest
    @MethodSource("namedStates")
    void aNamedStateReadsBackEqual(String kind, String text, Goal goal, int format) throws IOException {
        DesignRequest request = DesignRequest.builder(goal).photons(5).build();

        assertEquals(goal, DOCUMENTS.parseNamedState(kind, text));
        assertEquals(request, DOCUMENTS.parseRequest(DOCUMENTS.toJson(request)));
        assertEquals(format, formatOf(DOCUMENTS.toJson(request)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            target: {cat: {amplitude: 2, parity: odd, components: 4}} => give phase alone
            target: {gkp: {db: 9, logical: 0, theta: 1}}              => either logical, or theta and phi
            target: {gkp: {db: 9, logical: qunot}}                    => qunaught
            target: {cat: {amplitude: 2}, displacement: 1}            => displacement goes with fock only
            target: {true: {photons: 3}}                              => taken the key on for true
            target: {fock: state.npy}                                 => cannot refer to the file
            control: {B: [[0, 1], [1, 0]], beta: [1]}                 => beta needs one finite number for each
            """)
    void refusesWhatContradictsItself(String request, String cause) {
        Desk.assertRefused(cause, () -> DOCUMENTS.parseRequest(request));
    }

    @Test
    void aDetectorsEfficiencyCountsOnce() {
        HardwareProfile chip = new HardwareProfile("c", 2, MeshLayout.RECK, 9, new Losses(1, 0.9, 0.5), null, null);
        DesignRequest.Builder request = DesignRequest.builder(TARGET).hardware(chip);

        assertEquals(0.45, request.build().imperfections().orElseThrow().loss().heraldTransmission());
        assertEquals(
                0.9,
                request.detectors(List.of(Detector.builder().efficiency(0.8).build()))
                        .build()
                        .imperfections()
                        .orElseThrow()
                        .loss()
                        .heraldTransmission());
        Desk.assertRefused(
                "keep one",
                () -> DOCUMENTS.parseRequest(
                        "target: [1]\nhardware: {modes: 2, maxSqueezingDb: 9, losses: {detectorEfficiency: 0.9}, detector: {efficiency: 0.9}}"));
    }
}
