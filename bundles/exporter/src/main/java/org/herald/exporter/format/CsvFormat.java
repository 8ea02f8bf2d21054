package org.herald.exporter.format;

import java.util.Optional;
import org.herald.api.Keyword;
import org.herald.api.design.Candidate;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.Setpoint;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.osgi.service.component.annotations.Component;

/** Setpoints for a calibrated chip, and otherwise the optical settings; for a sweep, one row to a point. */
@Component(property = ExportFormat.NAME + "=csv")
public final class CsvFormat implements ExportFormat {
    @Override
    public String fileExtension() {
        return "csv";
    }

    @Override
    public String render(ExportJob job) {
        return job.setpoints()
                .map(setpoints -> channels(job, setpoints))
                .orElseGet(() -> optics(job))
                .toString();
    }

    private static CsvTable channels(ExportJob job, Setpoints setpoints) {
        CsvTable table = new CsvTable(job.provenance(), "channel", "value", "unit", "code", "exactValue", "role");
        for (Setpoint each : setpoints.channels()) {
            table.row(each.channel(), each.value(), each.unit().symbol(), each.code(), each.exactValue(), each.role());
        }
        return table;
    }

    private static CsvTable optics(ExportJob job) {
        Setup setup = job.result().best().setup();
        CsvTable table =
                new CsvTable(job.provenance(), "part", "mode", "secondMode", "r", "db", "theta", "phi", "photons");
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
        int mode = job.result().target().modes();
        for (int photons : job.result().best().candidate().pattern().counts()) {
            table.row("detector", mode++, null, null, null, null, null, photons);
        }
        return table;
    }

    @Override
    public Optional<String> renderSweep(SweepResult sweep) {
        DesignRequest request = sweep.request().request();
        CsvTable table = new CsvTable(
                Provenance.of(request, request.hardware()),
                sweep.request().parameter().key(),
                "pattern",
                "probability",
                "fidelity",
                "idealFidelity",
                "squeezingDb",
                "optimality",
                "probabilityWithLoss",
                "fidelityWithLoss",
                "statesPerSecond",
                "multiplexedSources",
                "note");
        for (SweepPoint point : sweep.points()) {
            DesignResult result = point.result();
            if (result == null) {
                table.row(point.value(), null, null, null, null, null, null, null, null, null, null, point.note());
            } else {
                addPoint(table, point, result);
            }
        }
        return Optional.of(table.toString());
    }

    private static void addPoint(CsvTable table, SweepPoint point, DesignResult result) {
        Design design = result.best();
        Candidate candidate = design.candidate();
        Performance withLoss = candidate.withLoss();
        // Not (3,3), which spreadsheets read as a negative number.
        table.row(
                point.value(),
                candidate.pattern().counts(),
                candidate.probability(),
                candidate.fidelity(),
                design.idealFidelity(),
                design.setup().maxSqueezingDb(),
                Keyword.of(design.optimality()),
                withLoss == null ? null : withLoss.probability(),
                withLoss == null ? null : withLoss.fidelity(),
                design.statesPerSecond(),
                design.multiplexedSources(),
                result.coverage().stoppedEarly() ? "stopped early" : point.note());
    }
}
