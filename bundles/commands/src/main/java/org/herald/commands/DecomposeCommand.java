package org.herald.commands;

import java.nio.file.Path;
import org.herald.api.ComplexMatrix;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.commands.text.SetupSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the squeezers and the mesh that make a Gaussian state.")
final class DecomposeCommand implements Action {
    @Parameters(paramLabel = "FILE", description = "The symmetric matrix: {\"A\": rows}, CSV, or NumPy's text.")
    Path file = Path.of("");

    @Option(names = "--layout", paramLabel = "NAME", description = "The mesh: clements or reck.")
    MeshLayout layout = MeshLayout.CLEMENTS;

    @Option(names = "--json", description = "Print the set-up as JSON.")
    boolean json;

    @Override
    public int run(Session session) {
        ComplexMatrix a = session.documents().readMatrix(file);
        HardwareExporter exporter = session.service(HardwareExporter.class);
        Setup setup = OptionValues.read(file + ":", () -> exporter.decompose(a, layout));
        double miss = session.service(Simulator.class).gaussianState(setup).maxDistance(a);
        if (!(miss <= SavedDesign.MATRIX_TOLERANCE * a.maxAbs() + Double.MIN_NORMAL)) {
            throw new IllegalStateException("the simulator does not confirm the set-up, which misses A by " + miss);
        }
        session.answer(
                json
                        ? session.documents().toJson(setup)
                        : SetupSummary.of(setup).stripLeading());
        return ExitStatus.DONE;
    }
}
