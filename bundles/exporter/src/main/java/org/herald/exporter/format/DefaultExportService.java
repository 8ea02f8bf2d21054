package org.herald.exporter.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.herald.api.AtomicFiles;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.export.ExportOptions;
import org.herald.api.export.ExportService;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.exporter.Whiteboard;
import org.herald.exporter.guard.DesignGuard;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Hands jobs to whichever formats are registered. */
@Component
public final class DefaultExportService implements ExportService {
    private final DesignGuard guard;
    private final Whiteboard<ExportFormat> formats = new Whiteboard<>(ExportFormat.NAME, "export format");

    @Activate
    public DefaultExportService(@Reference DesignGuard guard) {
        this.guard = guard;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, updated = "addFormat")
    void addFormat(ExportFormat format, Map<String, Object> properties) {
        formats.add(format, properties);
    }

    void removeFormat(Map<String, Object> properties) {
        formats.remove(properties);
    }

    @Override
    public List<String> formats() {
        return formats.names();
    }

    @Override
    public String fileExtension(String format) {
        return call(format, ExportFormat::fileExtension);
    }

    @Override
    public String render(String format, DesignResult result, @Nullable HardwareProfile profile) {
        return render(format, result, profile, ExportOptions.DEFAULT);
    }

    @Override
    public String render(String format, DesignResult result, @Nullable HardwareProfile profile, ExportOptions options) {
        guard.verify(result);
        ExportJob job = new DesignJob(result, profile, guard, options);
        return call(format, found -> supporting(result, format, found).render(job));
    }

    @Override
    public void verify(DesignResult result) {
        guard.verify(result);
    }

    @Override
    public Setpoints setpoints(DesignResult result, HardwareProfile profile, ExportOptions options) {
        return guard.setpoints(result, profile, options.margin());
    }

    @Override
    public void write(String format, DesignResult result, @Nullable HardwareProfile profile, Path file)
            throws IOException {
        AtomicFiles.write(file, render(format, result, profile));
    }

    @Override
    public String renderSweep(String format, SweepResult sweep) {
        return call(format, found -> {
                    sweep.points().stream()
                            .flatMap(point -> Stream.ofNullable(point.result()))
                            .forEach(result -> supporting(result, format, found));
                    return found.renderSweep(sweep);
                })
                .orElseThrow(() -> new InvalidInputException("the format " + format + " cannot hold a sweep"));
    }

    @Override
    public void writeSweep(String format, SweepResult sweep, Path file) throws IOException {
        AtomicFiles.write(file, renderSweep(format, sweep));
    }

    /** A format that was written for an earlier release would leave out what it does not know. */
    private static ExportFormat supporting(DesignResult result, String name, ExportFormat format) {
        if (result.best().setup().isDisplaced() && !format.supportsDisplacements()) {
            throw new InvalidInputException("this design has displacements, which the format " + name
                    + " would leave out; use another, or have it override supportsDisplacements");
        }
        if (!result.best().isSingleOutcome() && !format.supportsOutcomes()) {
            throw new InvalidInputException(
                    "this design accepts several patterns or needs a correcting phase, which the format " + name
                            + " would leave out; use another, or have it override supportsOutcomes");
        }
        return format;
    }

    private <T> T call(String name, Function<ExportFormat, T> action) {
        ExportFormat format = formats.named(name).get(0);
        try {
            return Objects.requireNonNull(action.apply(format), "it returned nothing");
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError fault) {
            throw new IllegalStateException("the export format " + name + " failed: " + fault, fault);
        }
    }
}
