package org.herald.documents;

import java.util.Optional;
import org.herald.api.design.SweepResult;
import org.herald.api.export.ExportFormat;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.HardwareProfile;
import org.osgi.service.component.annotations.Component;

/** The {@code json} format: the result as it is saved, with the profile and the setpoints of this export. */
@Component(property = ExportFormat.NAME + "=json")
public final class JsonExport implements ExportFormat {
    @Override
    public String fileExtension() {
        return "json";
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
        HardwareProfile other = job.profile()
                .filter(profile -> !profile.equals(job.result().request().hardware()))
                .orElse(null);
        return ResultFormat.write(job.result())
                .put("exportProfile", other, ProfileFormat::write)
                .put("setpoints", job.setpoints().orElse(null), LabFormat::write)
                .toString();
    }

    @Override
    public Optional<String> renderSweep(SweepResult sweep) {
        return Optional.of(SweepFormat.write(sweep).toString());
    }
}
