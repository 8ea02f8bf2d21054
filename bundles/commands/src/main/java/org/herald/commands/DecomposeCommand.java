package org.herald.commands;

import java.nio.file.Path;
import java.util.Objects;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.QuadratureOrder;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.commands.text.SetupSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the squeezers and the mesh that make a Gaussian state, or the mesh of a unitary.")
final class DecomposeCommand implements Action {
    /** How far a set-up may miss the entries of its matrix, as a share of the largest. */
    private static final double TOLERANCE = 1e-9;

    /** A state this close to a unitary would need over 25 dB in every mode. */
    private static final double LOOKS_UNITARY = 0.01;

    @Parameters(paramLabel = "FILE", description = "The symmetric matrix A: {\"A\": rows}, CSV, or a NumPy file.")
    Path file = Path.of("");

    @Option(names = "--unitary", description = "The matrix is an interferometer, not a state.")
    boolean unitary;

    @Option(names = "--covariance", description = "The matrix is a pure state's covariance matrix.")
    boolean covariance;

    @Option(names = "--hbar", paramLabel = "VALUE", description = "For --covariance: twice the vacuum's variance.")
    @Nullable
    String hbar;

    @Option(names = "--ordering", paramLabel = "NAME", description = "For --covariance: xxpp or xpxp.")
    @Nullable
    QuadratureOrder ordering;

    @Option(names = "--layout", paramLabel = "NAME", description = "The mesh: clements or reck.")
    MeshLayout layout = MeshLayout.CLEMENTS;

    @Option(names = "--json", description = "Print the set-up as JSON.")
    boolean json;

    @Override
    public int run(Session session) {
        if (unitary && covariance) {
            throw new InvalidInputException("choose --unitary or --covariance");
        }
        if (!covariance && (hbar != null || ordering != null)) {
            throw new InvalidInputException("--hbar and --ordering go with --covariance");
        }
        ComplexMatrix matrix = session.documents().readMatrix(file, unitary ? "U" : covariance ? "V" : "A");
        if (!unitary && !covariance && matrix.size() > 1 && matrix.distanceFromUnitary() < LOOKS_UNITARY) {
            session.tell(
                    "warning: this matrix looks like a unitary, but is taken as a state's A; for an interferometer, add --unitary");
        }
        Setup setup = unitary
                ? interferometer(matrix, session)
                : state(covariance ? stateOf(matrix, session) : matrix, session);
        session.answer(
                json
                        ? session.documents().toJson(setup)
                        : (unitary ? SetupSummary.of(setup.mesh()) : SetupSummary.of(setup)).stripLeading());
        return ExitStatus.DONE;
    }

    private Setup interferometer(ComplexMatrix u, Session session) {
        HardwareExporter exporter = session.service(HardwareExporter.class);
        Setup setup = OptionValues.read(file + ":", () -> exporter.decomposeUnitary(u, layout));
        double miss = setup.unitary().maxDistance(u);
        if (!(miss <= TOLERANCE + u.size() * u.distanceFromUnitary())) {
            throw new IllegalStateException("the mesh misses U by " + miss);
        }
        if (miss > TOLERANCE) {
            session.tell("the matrix is not quite unitary; the mesh makes one whose entries differ by up to "
                    + (float) miss);
        }
        return setup;
    }

    /** Neither has a default: a wrong guess at either can turn one valid state into another. */
    private ComplexMatrix stateOf(ComplexMatrix v, Session session) {
        double value = OptionValues.number("--hbar", hbar, session.documents())
                .orElseThrow(
                        () -> new InvalidInputException(
                                "--covariance needs --hbar: 2 if the vacuum's matrix is the identity, and 1 if it is half of that"));
        if (ordering == null && v.size() > 2) {
            throw new InvalidInputException(
                    "--covariance needs --ordering: xxpp if every x comes before the first p, or else xpxp");
        }
        HardwareExporter exporter = session.service(HardwareExporter.class);
        return OptionValues.read(
                file + ":",
                () -> exporter.stateOf(v, value, Objects.requireNonNullElse(ordering, QuadratureOrder.XXPP)));
    }

    private Setup state(ComplexMatrix a, Session session) {
        HardwareExporter exporter = session.service(HardwareExporter.class);
        Setup setup = OptionValues.read(file + ":", () -> exporter.decompose(a, layout));
        double miss = session.service(Simulator.class).gaussianState(setup).maxDistance(a);
        if (!(miss <= TOLERANCE * a.maxAbs() + Double.MIN_NORMAL)) {
            throw new IllegalStateException("the simulator does not confirm the set-up, which misses A by " + miss);
        }
        return setup;
    }
}
