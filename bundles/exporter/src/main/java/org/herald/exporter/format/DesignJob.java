package org.herald.exporter.format;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.export.ExportJob;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;

/** Works out setpoints only for a format that asks, so that a chip's refusal does not stop the others. */
record DesignJob(DesignResult result, Optional<HardwareProfile> profile, HardwareExporter exporter)
        implements ExportJob {
    @Override
    public Optional<Setpoints> setpoints() {
        return profile.filter(chip -> chip.calibration() != null)
                .map(chip -> exporter.setpoints(
                        result.best().setup(), result.target().modes(), chip));
    }

    @Override
    public Map<String, String> provenance() {
        Map<String, String> provenance = Provenance.of(result.request(), profile.orElse(null));
        Candidate best = result.best().candidate();
        provenance.put(
                "design",
                "pattern " + best.pattern() + ", probability " + best.probability() + ", fidelity " + best.fidelity()
                        + ", " + Text.word(result.best().optimality()));
        return Collections.unmodifiableMap(provenance);
    }
}
