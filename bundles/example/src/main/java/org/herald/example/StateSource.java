package org.herald.example;

import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.herald.api.optics.FockState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Designs the configured state and applies it. Declarative Services makes a new instance whenever the configuration or
 * one of the services changes, so each instance does its work once.
 */
@Component(configurationPid = "org.herald.example", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = SourceSettings.class)
public final class StateSource {
    private static final System.Logger LOG = System.getLogger(StateSource.class.getName());

    private final HardwareProfiles profiles;
    private final HeraldingOptimizer optimizer;
    private final SetpointApplier applier;
    private final Instrument instrument;
    private final Thread worker;

    /** The configuration's {@code instrument.target} replaces the filter that picks the instrument. */
    @Activate
    public StateSource(
            SourceSettings settings,
            @Reference HardwareProfiles profiles,
            @Reference HeraldingOptimizer optimizer,
            @Reference SetpointApplier applier,
            @Reference(name = "instrument", target = "(herald.instrument=simulated)") Instrument instrument) {
        this.profiles = profiles;
        this.optimizer = optimizer;
        this.applier = applier;
        this.instrument = instrument;
        worker = new Thread(() -> run(settings), "herald-example");
    }

    /** A design can take minutes, and the host's own thread must not wait for it. */
    @Activate
    void start(SourceSettings settings) {
        if (!settings.amplitudes().isBlank()) {
            worker.start();
        }
    }

    /** An interrupted design ends at once, and an interrupted apply restores the channels first. */
    @Deactivate
    void stop() throws InterruptedException {
        worker.interrupt();
        worker.join();
    }

    private void run(SourceSettings settings) {
        try {
            ApplyReport report = designAndApply(settings);
            LOG.log(
                    report.outcome().succeeded() ? System.Logger.Level.INFO : System.Logger.Level.ERROR,
                    report.message());
        } catch (InvalidInputException | UnreachableTargetException refusal) {
            LOG.log(System.Logger.Level.ERROR, "The chip was left as it is: " + refusal.getMessage());
        } catch (InterruptedException | ServiceStoppedException replaced) {
            LOG.log(System.Logger.Level.DEBUG, "Stopped before anything was written.");
        }
    }

    private ApplyReport designAndApply(SourceSettings settings)
            throws InterruptedException, UnreachableTargetException {
        HardwareProfile chip = profiles.named(settings.profile());
        FockState target = parse(settings.amplitudes());
        DesignResult result =
                optimizer.design(DesignRequest.builder(target).hardware(chip).build());
        return applier.applyDesign(result, chip, instrument, ApplyOptions.DRY_RUN.withWrite(settings.write()));
    }

    private static FockState parse(String amplitudes) {
        try {
            return FockState.of(Stream.of(amplitudes.strip().split(",?\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
        } catch (NumberFormatException fault) {
            throw new InvalidInputException("amplitudes must be numbers with spaces between; got " + amplitudes, fault);
        }
    }
}
