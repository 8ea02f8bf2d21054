package org.herald.api.documents;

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
import org.herald.api.exact.ExactResult;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Setup;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.SolveResult;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads and writes Herald's files. Thread-safe. Readers take JSON and YAML in any common encoding. Whatever they cannot
 * open, or find wrong or ambiguous, is an {@link InvalidInputException} that names the file, the line and the likely
 * fix. A request or a result that is written reads back equal.
 */
@ProviderType
public interface Documents {
    /** The format of every document that release 1.0 can read whole. */
    int FORMAT = 1;

    /** The format of a document that it cannot, such as a result with displacements; the newest that is read. */
    int NEWEST_FORMAT = 2;

    default DesignRequest readRequest(Path file) {
        return readRequest(file, builder -> {});
    }

    /** @param overrides changes the request before it is checked, as a command line's options do */
    DesignRequest readRequest(Path file, Consumer<DesignRequest.Builder> overrides);

    /** @param remarks is told of what is valid but looks like a slip, such as probabilities given as amplitudes */
    DesignRequest readRequest(Path file, Consumer<DesignRequest.Builder> overrides, Monitor remarks);

    /** A request's text. It may name a known profile or hold one, but cannot refer to a file. */
    DesignRequest parseRequest(String text);

    DesignRequest parseRequest(String text, Monitor remarks);

    /** The same with its {@code sweep} key; empty if it has none. */
    Optional<SweepRequest> parseSweep(String text, Monitor remarks);

    /** A request with its {@code sweep} key; empty if it has none. */
    Optional<SweepRequest> readSweep(Path file, Consumer<DesignRequest.Builder> overrides);

    Optional<SweepRequest> readSweep(Path file, Consumer<DesignRequest.Builder> overrides, Monitor remarks);

    DesignResult readResult(Path file);

    DesignResult parseResult(String text);

    /** A matrix under the key {@code A} or alone, a table of numbers such as CSV, or a NumPy file. */
    ComplexMatrix readMatrix(Path file);

    /** @param key what it may stand under besides {@code A}: {@code U} for a unitary, {@code V} for a covariance matrix */
    ComplexMatrix readMatrix(Path file, String key);

    /**
     * @param nameOrPath a file if it has a folder or an extension, and otherwise the name of a known profile
     * @param directory where a relative path starts
     */
    HardwareProfile readProfile(String nameOrPath, Path directory);

    /** A polynomial system in PHCpack's, Bertini's, msolve's, SymPy's or Mathematica's form. */
    Equations readEquations(Path file);

    /** The same, but a polynomial after the counted ones is ignored with a warning, as PHCpack accepts it. */
    Equations readEquations(Path file, Consumer<String> warnings);

    /** Amplitudes as on a command line: {@code 0:1,2:0.5i}, {@code 0,0:1,1,1:1} for two modes, or {@code 1,0,0.5i}. */
    FockState parseAmplitudes(String text);

    /**
     * @param textOrPath as for {@link #parseAmplitudes}, or a file whose name ends in npy, txt, csv, tsv or dat
     * @param directory where a relative path starts
     */
    FockState readAmplitudes(String textOrPath, Path directory, Monitor remarks);

    /** One real or complex number, in any form that a file may hold. */
    Complex parseNumber(String text);

    /**
     * A target as on a command line, with the keys that it has in a file: {@code amplitude=2,parity=odd}. The first key
     * may be left out.
     *
     * @param kind its key under {@code target}, such as {@code cat}
     */
    Goal parseNamedState(String kind, String text);

    /** A list such as {@code 4,8,12}, or a range {@code FROM:TO:STEP} that includes its end. */
    List<Double> parseValues(String text);

    /** With the profile inline. */
    String toJson(DesignRequest request);

    String toJson(DesignResult result);

    String toJson(SweepResult sweep);

    String toJson(LossTolerance tolerance);

    /** What a result's set-up heralds on some patterns, and which of them it accepts. */
    String toJson(DesignResult result, List<Outcome> outcomes);

    String toJson(List<BatchItem> batch);

    String toJson(Setup setup);

    String toJson(Forecast forecast);

    String toJson(LabForecast forecast);

    String toJson(ApplyReport report);

    String toJson(HostStatus status);

    String toJson(Equations system, SolveResult result);

    /** @param certificates for the result's solutions, in their order */
    String toJson(Equations system, SolveResult result, List<Certificate> certificates);

    String toJson(Equations system, ExactResult result);
}
