package org.herald.documents;

import java.nio.file.Path;
import java.util.List;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.MeshLayout;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.TextFiles;
import org.herald.documents.syntax.Value;

/** A hardware profile. */
final class ProfileFormat {
    private ProfileFormat() {}

    static HardwareProfile readFile(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return read(Value.parse(TextFiles.read(file), file.toString()), stem);
    }

    static HardwareProfile read(Value document, String defaultName) {
        FormatVersion.require(document);
        Fields profile = document.fields(
                "format", "name", "modes", "layout", "maxSqueezingDb", "losses", "noise", "calibration", "detector");
        return profile.check(() -> new HardwareProfile(
                profile.text("name", defaultName),
                profile.get("modes").integer(),
                profile.find("layout")
                        .map(value -> value.choice(MeshLayout.class))
                        .orElse(MeshLayout.CLEMENTS),
                profile.get("maxSqueezingDb").real(),
                profile.find("losses").map(ProfileFormat::losses).orElse(Losses.NONE),
                profile.orNull("noise", ProfileFormat::noise),
                profile.orNull("calibration", CalibrationFormat::read),
                profile.find("detector").map(ImperfectionsFormat::detectors).orElse(List.of())));
    }

    private static Losses losses(Value value) {
        Fields losses = value.fields(
                "signalTransmission",
                "heraldTransmission",
                "detectorEfficiency",
                "cellTransmission",
                "inputTransmissions",
                "outputTransmissions");
        return losses.check(() -> new Losses(ImperfectionsFormat.loss(losses), losses.real("detectorEfficiency", 1)));
    }

    private static Noise noise(Value value) {
        Fields noise = value.fields("phaseRadians", "squeezingDb");
        return noise.check(() -> new Noise(noise.real("phaseRadians", 0), noise.real("squeezingDb", 0)));
    }

    static Json write(HardwareProfile profile) {
        Losses losses = profile.losses();
        return Json.document()
                .put("name", profile.name())
                .put("modes", profile.modes())
                .put("layout", profile.layout())
                .put("maxSqueezingDb", profile.maxSqueezingDb())
                .put(
                        "losses",
                        ImperfectionsFormat.write(losses.beforeDetectors())
                                .put("detectorEfficiency", losses.detectorEfficiency()))
                .putFormat2("detector", ImperfectionsFormat.write(profile.detectors()))
                .put(
                        "noise",
                        profile.noise(),
                        noise -> new Json()
                                .put("phaseRadians", noise.phaseRadians())
                                .put("squeezingDb", noise.squeezingDb()))
                .put("calibration", profile.calibration(), CalibrationFormat::write);
    }
}
