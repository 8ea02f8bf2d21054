package org.herald.exporter.format;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.herald.api.Keyword;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Outcome;
import org.herald.api.export.ExportJob;
import org.herald.api.export.ExportOptions;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Performance;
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
        Design best = result.best();
        provenance.put(
                "design",
                best.outcomes().stream().map(this::describe).collect(Collectors.joining("; "))
                        + (best.idealFidelity() == null ? "" : ", fidelity to the ideal state " + best.idealFidelity())
                        + ", " + Keyword.of(best.optimality()));
        warning.ifPresent(text -> provenance.put("warning", text));
        return Collections.unmodifiableMap(provenance);
    }

    private String describe(Outcome outcome) {
        FigureOfMerit figure = result.figureOfMerit();
        Performance judged = result.judged(outcome);
        return "pattern " + outcome.pattern()
                + (outcome.rotation() == 0 ? "" : ", correcting phase " + outcome.correction())
                + (result.request().objective().optimiseUnderLoss() ? ", with loss" : "")
                + ", probability " + judged.probability() + ", " + figure.label() + " " + figure.of(judged)
                + figure.unit();
    }
}
