package org.herald.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a saved result and a profile for it. */
final class SavedDesign {
    /** How far a set-up may miss the entries of A, on the scale of 1 or of the largest. */
    static final double MATRIX_TOLERANCE = 1e-9;

    @Parameters(paramLabel = "RESULT", description = "A result, as saved by design --out or design --json.")
    Path file = Path.of("");

    @Option(
            names = "--hardware",
            paramLabel = "PROFILE",
            description = "A profile's name or file; by default the request's.")
    @Nullable
    String hardware;

    /** A file that was edited or damaged must not reach the hardware with its old claims. */
    DesignResult result(Session session) {
        DesignResult result = session.documents().readResult(file);
        Setup setup = result.best().setup();
        ComplexMatrix a = result.best().candidate().a();
        int modes =
                result.target().modes() + result.best().candidate().pattern().detectors();
        if (setup.modes() != modes || a.size() != modes) {
            throw damaged("its target, pattern and set-up have different numbers of modes");
        }
        ComplexMatrix squeezing = ComplexMatrix.of(
                modes,
                (row, column) -> Complex.of(
                        row == column ? Math.tanh(setup.squeezers().get(row).r()) : 0));
        ComplexMatrix fromUnitary =
                setup.unitary().times(squeezing).times(setup.unitary().transpose());
        ComplexMatrix fromMesh = session.service(Simulator.class).gaussianState(setup);
        if (!(Math.max(fromMesh.maxDistance(a), fromUnitary.maxDistance(a)) <= MATRIX_TOLERANCE)) {
            throw damaged("its squeezers, unitary and mesh do not make the state that it describes");
        }
        return result;
    }

    Optional<HardwareProfile> profile(DesignResult result, Session session) {
        return OptionValues.profile(hardware, session)
                .or(() -> Optional.ofNullable(result.request().hardware()));
    }

    static Setpoints setpoints(DesignResult result, HardwareProfile profile, Session session) {
        return session.service(HardwareExporter.class)
                .setpoints(result.best().setup(), result.target().modes(), profile);
    }

    private InvalidInputException damaged(String how) {
        return new InvalidInputException(
                file + ": this result was changed after it was saved: " + how + "; design it again");
    }
}
