package org.herald.exporter.format;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.herald.api.Complex;
import org.herald.api.Herald;
import org.herald.api.Keyword;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.Objective;
import org.herald.api.hardware.Calibration;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Loss;
import org.jspecify.annotations.Nullable;

/** Describes the release, the request and the profile behind an export. */
public final class Provenance {
    /** Spreadsheets and CSV readers limit a cell; a longer text is cut, and identified by its digest. */
    private static final int LONGEST = 4_000;

    private static final int DIGEST_BYTES = 8;

    private final StringJoiner parts = new StringJoiner(", ");

    private Provenance() {}

    public static Map<String, String> of(DesignRequest request, @Nullable HardwareProfile profile) {
        Map<String, String> provenance = new LinkedHashMap<>();
        provenance.put("version", "Herald " + Herald.version());
        provenance.put("name", abridged(request.name()));
        provenance.put("request", describe(request));
        provenance.put("profile", profile == null ? "none" : describe(profile));
        return provenance;
    }

    private static String describe(DesignRequest request) {
        Loss loss = request.loss();
        Objective objective = request.objective();
        HardwareProfile hardware = request.hardware();
        return new Provenance()
                .add("target", describe(request.goal()))
                .add("heraldingModes", request.heraldingModes())
                .add("patterns", request.patterns())
                .add("photons", request.photons())
                .add("maxPhotons", request.maxPhotons())
                .add("displacements", request.displacements())
                .add("maxSqueezingDb", request.maxSqueezingDb())
                .add("pinSqueezing", request.pinSqueezing() ? true : null)
                .add("minFidelity", request.minFidelity())
                .add(
                        request.goal() instanceof Goal.Figure judged
                                ? judged.figure().floorKey()
                                : "floor",
                        objective.floor())
                .add("minProbability", objective.minProbability())
                .add("optimiseUnderLoss", objective.optimiseUnderLoss() ? true : null)
                .add("severalPatterns", objective.severalPatterns() ? true : null)
                .add("upToRotation", objective.upToRotation() ? true : null)
                .add("method", request.method())
                .add("signalTransmission", loss == null ? null : loss.signalTransmission())
                .add("heraldTransmission", loss == null ? null : loss.heraldTransmission())
                .add("cellTransmission", loss == null || loss.cellTransmission() == 1 ? null : loss.cellTransmission())
                .add("inputTransmissions", loss == null ? null : loss.inputTransmissions())
                .add("outputTransmissions", loss == null ? null : loss.outputTransmissions())
                .add(
                        "detector",
                        request.detectors().stream().map(ProfileText::of).toList())
                .add("layout", request.layout())
                .add("hardware", hardware == null ? null : hardware.name())
                .add("rankBy", request.rankBy())
                .add("seed", request.seed())
                .add("effort", request.effort())
                .add("exhaustive", request.exhaustive())
                .add("timeLimitSeconds", request.timeLimitSeconds())
                .add("repetitionRateHz", request.repetitionRateHz())
                .add("wantedProbability", request.wantedProbability())
                .toString();
    }

    private static String describe(Goal goal) {
        if (goal instanceof Goal.Superposition superposition) {
            Complex alpha = superposition.state().displacement();
            return (alpha.isZero() ? "" : "displacement " + alpha + " after ")
                    + superposition.state().amplitudes().entrySet().stream()
                            .map(term -> "|" + term.getKey() + "> " + term.getValue())
                            .collect(Collectors.joining(
                                    ", ", "squeezing " + superposition.state().squeezing() + " on {", "}"));
        }
        if (goal instanceof Goal.Cat cat) {
            return (cat.odd() ? "odd" : "even") + " cat of amplitude " + cat.amplitude();
        }
        if (goal instanceof Goal.Gkp gkp) {
            return "GKP logical " + gkp.logical() + " at " + gkp.decibels() + " dB";
        }
        if (goal instanceof Goal.Named named) {
            return named.description();
        }
        if (goal instanceof Goal.Figure judged) {
            return judged.figure().label()
                    + (judged.figure() instanceof FigureOfMerit.EffectiveSqueezing grid
                            ? " on the " + Keyword.of(grid.lattice()) + " lattice"
                            : "");
        }
        Goal.Control control = (Goal.Control) goal;
        return "control matrix " + control.b() + (control.beta().isEmpty() ? "" : " with beta " + control.beta());
    }

    private static String describe(HardwareProfile profile) {
        Provenance description = new Provenance()
                .add("name", profile.name())
                .add("digest", digest(ProfileText.of(profile)))
                .add("modes", profile.modes())
                .add("layout", profile.layout());
        Calibration calibration = profile.calibration();
        if (calibration != null) {
            description
                    .add("calibrated", calibration.date())
                    .add("wavelengthNm", calibration.wavelengthNm())
                    .add("temperatureCelsius", calibration.temperatureCelsius())
                    .add("cells", "Mach-Zehnder with internal phase pi - 2 theta");
        }
        return description.toString();
    }

    private Provenance add(String label, @Nullable Object value) {
        if (value != null && !List.of().equals(value)) {
            parts.add(
                    label + ": " + (value instanceof Enum<?> choice ? Keyword.of(choice) : abridged(value.toString())));
        }
        return this;
    }

    @Override
    public String toString() {
        return parts.toString();
    }

    private static String abridged(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "... (digest " + digest(text) + ")";
    }

    private static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
