package org.herald.api.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.design.SweepResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Exports by a format's name, matched in any case. Thread-safe. An unknown name, or a job that the format cannot
 * express, is an {@link InvalidInputException}; a format that breaks is an {@link IllegalStateException} that names it.
 * Files are UTF-8, and are written whole or not at all.
 *
 * <p>Every result is {@linkplain #verify verified} first, and setpoints are refused where their rounding costs more than
 * the {@linkplain ExportOptions#margin margin}.
 */
@ProviderType
public interface ExportService {
    /** The names of the formats there are just now, in alphabetical order. */
    List<String> formats();

    /** Without the dot. */
    String fileExtension(String format);

    /** @param profile null for the request's own, if it has one */
    String render(String format, DesignResult result, @Nullable HardwareProfile profile);

    /** @param profile null for the request's own, if it has one */
    String render(String format, DesignResult result, @Nullable HardwareProfile profile, ExportOptions options);

    /**
     * Replays a result's best design from its squeezers and mesh.
     *
     * @throws InvalidInputException if that does not give the state and the figures that the result claims
     */
    void verify(DesignResult result);

    /**
     * A verified result's setpoints, as a format would get them.
     *
     * @throws InvalidInputException if they are out of range, or their rounding costs more than the margin
     */
    Setpoints setpoints(DesignResult result, HardwareProfile profile, ExportOptions options);

    /** @param profile null for the request's own, if it has one */
    void write(String format, DesignResult result, @Nullable HardwareProfile profile, Path file) throws IOException;

    String renderSweep(String format, SweepResult sweep);

    void writeSweep(String format, SweepResult sweep, Path file) throws IOException;
}
