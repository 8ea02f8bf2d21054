package org.herald.exporter.format;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.herald.api.Keyword;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.export.ExportJob;
import org.herald.api.export.ExportOptions;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.exporter.guard.DesignGuard;
import org.jspecify.annotations.Nullable;

/** Works out setpoints only for a format that asks, so that a chip's refusal does not stop the others. */
final class DesignJob implements ExportJob {
    private final DesignResult result;
    private final Optional<HardwareProfile> profile;
    private final Optional<String> warning;
    private final DesignGuard guard;
    private final ExportOptions options;
    private @Nullable Setpoints setpoints;

    /** @param named null for the request's own profile */
    DesignJob(DesignResult result, @Nullable HardwareProfile named, DesignGuard guard, ExportOptions options) {
        this.result = result;
        this.guard = guard;
        this.options = options;
        profile = Optional.ofNullable(named == null ? result.request().hardware() : named);
        warning = profile.filter(chip -> named == null && chip.calibration() != null)
                .flatMap(guard::changeOf)
                .map(change ->
                        change + "; this export follows the copy in the result, unless --hardware names another");
    }

    @Override
    public DesignResult result() {
        return result;
    }

    @Override
    public Optional<HardwareProfile> profile() {
        return profile;
    }

    @Override
    public synchronized Optional<Setpoints> setpoints() {
        if (setpoints == null && profile.map(HardwareProfile::calibration).isPresent()) {
            setpoints = guard.setpoints(result, profile.get(), options.margin());
            warning.ifPresent(options.monitor()::notice);
        }
        return Optional.ofNullable(setpoints);
    }

    @Override
    public Map<String, String> provenance() {
        Map<String, String> provenance = Provenance.of(result.request(), profile.orElse(null));
        Candidate best = result.best().candidate();
        provenance.put(
                "design",
                "pattern " + best.pattern() + ", probability " + best.probability() + ", fidelity " + best.fidelity()
                        + ", " + Keyword.of(result.best().optimality()));
        warning.ifPresent(text -> provenance.put("warning", text));
        return Collections.unmodifiableMap(provenance);
    }
}
