package org.herald.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.hardware.Setpoints;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a saved result and a profile for it. */
final class SavedDesign {
    private static final String EMBEDDED = "embedded";

    @Parameters(paramLabel = "RESULT", description = "A result, as saved by design --out or design --json.")
    Path file = Path.of("");

    @Option(
            names = "--hardware",
            paramLabel = "PROFILE",
            description = "A profile's name or file; by default the copy in the result, also called embedded.")
    @Nullable
    String hardware;

    DesignResult result(Session session) {
        Optional<String> given =
                session.console().givenResult().filter(text -> file.toString().equals("-"));
        DesignResult result = given.map(session.documents()::parseResult)
                .orElseGet(() -> session.documents().readResult(file));
        try {
            session.service(ExportService.class).verify(result);
        } catch (InvalidInputException e) {
            throw given.isPresent() ? e : new InvalidInputException(file + ": " + e.getMessage(), e);
        }
        return result;
    }

    /** The profile that the user has named, or else the request's. */
    Optional<HardwareProfile> profile(DesignResult result, Session session) {
        return namedProfile(result, session)
                .or(() -> Optional.ofNullable(result.request().hardware()));
    }

    Optional<HardwareProfile> namedProfile(DesignResult result, Session session) {
        if (EMBEDDED.equals(hardware)
                && !session.service(HardwareProfiles.class).names().contains(EMBEDDED)) {
            HardwareProfile copy = result.request().hardware();
            if (copy == null) {
                throw new InvalidInputException("--hardware embedded: "
                        + (file.toString().equals("-") ? "the result" : file) + " holds no hardware profile");
            }
            return Optional.of(copy);
        }
        return OptionValues.profile(hardware, session);
    }

    static Setpoints setpoints(DesignResult result, HardwareProfile profile, Session session) {
        return session.service(HardwareExporter.class)
                .setpoints(result.best().setup(), result.target().modes(), profile);
    }
}
