package org.herald.exporter.format;

import java.util.List;
import java.util.Optional;
import org.herald.api.Complex;
import org.herald.api.design.Outcome;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.herald.exporter.Angles;
import org.osgi.service.component.annotations.Component;

/** Setpoints for a calibrated chip, and otherwise the optical settings; for a sweep, one row to a point. */
@Component(property = ExportFormat.NAME + "=csv")
public final class CsvFormat implements ExportFormat {
    @Override
    public String fileExtension() {
        return "csv";
    }

    @Override
    public boolean supportsDisplacements() {
        return true;
    }

    @Override
    public boolean supportsOutcomes() {
        return true;
    }

    @Override
    public String render(ExportJob job) {
        return job.setpoints()
                .map(setpoints -> channels(job, setpoints))
                .orElseGet(() -> optics(job))
                .toString();
    }

    private static CsvTable channels(ExportJob job, Setpoints setpoints) {
        CsvTable table =
                new CsvTable(1, job.provenance(), List.of("channel", "value", "unit", "code", "exactValue", "role"));
        for (Setpoint each : setpoints.channels()) {
            table.row(each.channel(), each.value(), each.unit().symbol(), each.code(), each.exactValue(), each.role());
        }
        return table;
    }

    private static CsvTable optics(ExportJob job) {
        Setup setup = job.result().best().setup();
        CsvTable table = new CsvTable(
                setup.isDisplaced() || !job.result().best().isSingleOutcome() ? 2 : 1,
                job.provenance(),
                List.of("part", "mode", "secondMode", "r", "db", "theta", "phi", "photons"));
        for (int mode = 0; mode < setup.modes(); mode++) {
            Squeezer squeezer = setup.squeezers().get(mode);
            table.row("squeezer", mode, null, squeezer.r(), squeezer.decibels(), null, null, null);
        }
        for (MeshElement element : setup.mesh().elements()) {
            table.row("element", element.mode(), element.mode() + 1, null, null, element.theta(), element.phi(), null);
        }
        for (int mode = 0; mode < setup.modes(); mode++) {
            table.row(
                    "outputPhase",
                    mode,
                    null,
                    null,
                    null,
                    null,
                    setup.mesh().outputPhases().get(mode),
                    null);
        }
        for (int mode = 0; mode < setup.displacements().size(); mode++) {
            Complex alpha = setup.displacements().get(mode);
            table.row("displacement", mode, null, alpha.abs(), null, null, Angles.wrap(alpha.arg()), null);
        }
        int mode = job.result().target().modes();
        for (int photons : job.result().best().candidate().pattern().counts()) {
            table.row("detector", mode++, null, null, null, null, null, photons);
        }
        Outcome first = job.result().best().outcomes().get(0);
        for (int signal = 0; signal < job.result().target().modes() && first.rotation() != 0; signal++) {
            table.row("correction", signal, null, null, null, null, first.correction(), null);
        }
        return table;
    }

    @Override
    public Optional<String> renderSweep(SweepResult sweep) {
        return Optional.of(SweepTable.of(sweep));
    }
}
