package org.herald.documents;

import static org.herald.documents.Desk.DOCUMENTS;
import static org.herald.documents.Format2Test.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealLabFormatTest {
    @Test
    void opensTheRequest() {
        assertEquals(
                DesignRequest.builder(new Goal.Figure(new FigureOfMerit.EffectiveSqueezing(Lattice.QUNAUGHT)))
                        .name("sample")
                        .patterns(List.of(
                                DetectionPattern.of(2, 0), DetectionPattern.of(1, 1), DetectionPattern.of(0, 2)))
                        .maxSqueezingDb(10.0)
                        .loss(new Loss(0.98, 0.97, 0.995, List.of(0.99, 0.99, 0.98), List.of(1.0, 0.99, 0.98)))
                        .detectors(List.of(
                                Detector.builder()
                                        .efficiency(0.95)
                                        .darkCounts(1e-4)
                                        .bins(4)
                                        .build(),
                                Detector.builder()
                                        .response(List.of(
                                                List.of(1.0, 0.1, 0.01),
                                                List.of(0.0, 0.9, 0.18),
                                                List.of(0.0, 0.0, 0.81)))
                                        .build()))
                        .objective(each -> each.floor(1.5)
                                .optimiseUnderLoss(true)
                                .severalPatterns(true)
                                .upToRotation(true))
                        .effort(0.2)
                        .build(),
                DOCUMENTS.readRequest(SAMPLES.resolve("real-lab.yaml")));
    }

    @Test
    void opensTheResultAndWritesItBackWhole() throws IOException {
        DesignResult result = DOCUMENTS.readResult(SAMPLES.resolve("real-lab.json"));
        ObjectMapper mapper = new ObjectMapper();

        assertEquals(3, result.best().outcomes().size());
        assertEquals(0.132866, result.judgedProbability(), 1e-6);
        assertEquals(1.5, result.judgedQuality(), 1e-8);
        assertTrue(Double.isNaN(result.best().candidate().fidelity()));
        assertEquals(
                mapper.readValue(SAMPLES.resolve("real-lab.json").toFile(), ObjectNode.class)
                        .without("version"),
                mapper.readValue(DOCUMENTS.toJson(result), ObjectNode.class).without("version"));
    }

    /** Release 1.0 would refuse each of these keys. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: {nonlinear: {order: 3}}\nmaxNonlinearSqueezing: 0.8",
                "target: {grid: qubit}\nminProbability: 1e-3",
                "target: [0, 1]\nminProbability: 0.1",
                "target: [0, 1]\nupToRotation: true",
                "target: [0, 1]\ndetector: {}",
                "target: [0, 1]\nloss: {cellTransmission: 0.99}"
            })
    void aRequestReadsBackEqualInFormat2(String text) throws IOException {
        DesignRequest request = DOCUMENTS.parseRequest(text);
        String json = DOCUMENTS.toJson(request);

        assertEquals(request, DOCUMENTS.parseRequest(json));
        assertEquals(2, new ObjectMapper().readTree(json).get("format").intValue());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            minEffectiveSqueezingDb: 5                               => this one's is minFidelity
            minProbability: 5                                        => 1% is 0.01
            optimiseUnderLoss: true                                  => needs loss, detector
            optimizeUnderLoss: true                                  => did you mean optimiseUnderLoss
            patterns: [[1, 0]]                                       => or set severalPatterns
            detector: {darkCounts: 100}                              => the rate times the window
            detector: {efficiency: 95}                               => 95% is 0.95
            detector: {resolution: 0}                                => resolution must be from 1
            detector: {resolution: 2, bins: 4}                       => only one of
            detector: {response: [[1, 0], [0.1, 0.9]]}               => Rows are readings
            detector: {response: [[1, 0.1], [0]]}                    => rows of equal length
            detector: {response: [[1.5, 0], [-0.5, 1]]}              => holds probabilities
            loss: {outputTransmissions: [1, 0]}                      => each of outputTransmissions
            """)
    void refusesWithTheCause(String line, String cause) {
        Desk.assertRefused(cause, () -> DOCUMENTS.parseRequest("target: [0, 1]\n" + line));
    }
}
