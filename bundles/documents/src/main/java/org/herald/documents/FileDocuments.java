package org.herald.documents;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.activity.HostStatus;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.Outcome;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.documents.BatchItem;
import org.herald.api.documents.Documents;
import org.herald.api.documents.Forecast;
import org.herald.api.documents.LabForecast;
import org.herald.api.exact.ExactResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Setup;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.SolveResult;
import org.herald.documents.equations.EquationsText;
import org.herald.documents.syntax.Spelling;
import org.herald.documents.syntax.TextFiles;
import org.herald.documents.syntax.Value;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The documents service. */
@Component
public final class FileDocuments implements Documents {
    private final HardwareProfiles profiles;

    @Activate
    public FileDocuments(@Reference HardwareProfiles profiles) {
        this.profiles = profiles;
    }

    @Override
    public DesignRequest readRequest(Path file, Consumer<DesignRequest.Builder> overrides) {
        return readRequest(file, overrides, Monitor.NONE);
    }

    @Override
    public DesignRequest readRequest(Path file, Consumer<DesignRequest.Builder> overrides, Monitor remarks) {
        return RequestFormat.read(load(file), sources(file, remarks), overrides);
    }

    @Override
    public DesignRequest parseRequest(String text) {
        return parseRequest(text, Monitor.NONE);
    }

    @Override
    public DesignRequest parseRequest(String text, Monitor remarks) {
        return withoutFiles(Value.parse(text, "request"), remarks);
    }

    @Override
    public Optional<SweepRequest> parseSweep(String text, Monitor remarks) {
        Value document = Value.parse(text, "request");
        return SweepFormat.read(document, withoutFiles(document, remarks));
    }

    private DesignRequest withoutFiles(Value document, Monitor remarks) {
        return RequestFormat.read(
                document, RequestSources.withoutFiles(profiles).withRemarks(remarks), builder -> {});
    }

    @Override
    public Optional<SweepRequest> readSweep(Path file, Consumer<DesignRequest.Builder> overrides) {
        return readSweep(file, overrides, Monitor.NONE);
    }

    @Override
    public Optional<SweepRequest> readSweep(Path file, Consumer<DesignRequest.Builder> overrides, Monitor remarks) {
        Value document = load(file);
        return SweepFormat.read(document, RequestFormat.read(document, sources(file, remarks), overrides));
    }

    private RequestSources sources(Path request, Monitor remarks) {
        return new RequestSources(
                name -> readProfile(name, folderOf(name, request)),
                name -> resolve(folderOf(name, request), name),
                remarks);
    }

    private static Path resolve(Path directory, String path) {
        try {
            return directory.resolve(path);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(Spelling.quote(path) + " is not a valid path", e);
        }
    }

    /** A request's paths start in its own folder, or, if only that leads to a file, in the working folder. */
    private static Path folderOf(String path, Path request) {
        Path beside = request.resolveSibling("");
        boolean onlyInWorkingFolder =
                new File(path).isFile() && !new File(beside.toAbsolutePath().toFile(), path).exists();
        return onlyInWorkingFolder ? Path.of("") : beside;
    }

    @Override
    public DesignResult readResult(Path file) {
        return ResultFormat.read(load(file), profiles);
    }

    @Override
    public DesignResult parseResult(String text) {
        return ResultFormat.read(Value.parse(text, "result"), profiles);
    }

    @Override
    public ComplexMatrix readMatrix(Path file) {
        return readMatrix(file, "A");
    }

    @Override
    public ComplexMatrix readMatrix(Path file, String key) {
        return MatrixFormat.readFile(file, key);
    }

    @Override
    public HardwareProfile readProfile(String nameOrPath, Path directory) {
        if (!ProfileFolder.isFileName(nameOrPath) && !nameOrPath.contains("/") && !nameOrPath.contains("\\")) {
            return profiles.named(nameOrPath);
        }
        return ProfileFormat.readFile(resolve(directory, nameOrPath));
    }

    @Override
    public Equations readEquations(Path file) {
        return readEquations(file, warning -> {
            throw new InvalidInputException(warning);
        });
    }

    @Override
    public Equations readEquations(Path file, Consumer<String> warnings) {
        String text = TextFiles.read(file);
        return Value.of("", file.toString()).check(() -> EquationsText.read(text, warnings));
    }

    @Override
    public FockState parseAmplitudes(String text) {
        Value value = Value.of(text, Spelling.quote(text));
        return value.check(() -> new FockState(AmplitudeFormat.read(value), 0));
    }

    @Override
    public FockState readAmplitudes(String textOrPath, Path directory, Monitor remarks) {
        return AmplitudeFormat.state(
                Value.of(textOrPath, Spelling.quote(textOrPath)),
                new RequestSources(profiles::named, name -> resolve(directory, name), remarks));
    }

    @Override
    public Complex parseNumber(String text) {
        Value value = Value.of(text, Spelling.quote(text));
        return (text.strip().startsWith("[") ? value.reparsed() : value).complex();
    }

    @Override
    public Goal parseNamedState(String kind, String text) {
        return NamedStateFormat.parse(kind, Value.of(text, Spelling.quote(text)));
    }

    @Override
    public List<Double> parseValues(String text) {
        return SweepFormat.values(Value.of(text, Spelling.quote(text)));
    }

    @Override
    public String toJson(DesignRequest request) {
        return RequestFormat.write(request).toString();
    }

    @Override
    public String toJson(DesignResult result) {
        return ResultFormat.write(result).toString();
    }

    @Override
    public String toJson(LossTolerance tolerance) {
        return OutcomeFormat.write(tolerance).toString();
    }

    @Override
    public String toJson(DesignResult result, List<Outcome> outcomes) {
        return OutcomeFormat.write(result, outcomes).toString();
    }

    @Override
    public String toJson(SweepResult sweep) {
        return SweepFormat.write(sweep).toString();
    }

    @Override
    public String toJson(List<BatchItem> batch) {
        return ResultFormat.write(batch).toString();
    }

    @Override
    public String toJson(Setup setup) {
        return FormatVersion.header().put("setup", SetupFormat.write(setup)).toString();
    }

    @Override
    public String toJson(Forecast forecast) {
        return LabFormat.write(forecast).toString();
    }

    @Override
    public String toJson(LabForecast forecast) {
        return LabFormat.write(forecast).toString();
    }

    @Override
    public String toJson(HostStatus status) {
        return StatusFormat.write(status).toString();
    }

    @Override
    public String toJson(ApplyReport report) {
        return LabFormat.write(report).toString();
    }

    @Override
    public String toJson(Equations system, SolveResult result) {
        return RootsFormat.write(system, result).toString();
    }

    @Override
    public String toJson(Equations system, SolveResult result, List<Certificate> certificates) {
        return RootsFormat.write(system, result, certificates).toString();
    }

    @Override
    public String toJson(Equations system, ExactResult result) {
        return RootsFormat.write(system, result).toString();
    }

    private static Value load(Path file) {
        return Value.parse(TextFiles.read(file), file.toString());
    }
}
