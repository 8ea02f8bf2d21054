package org.herald.commands;

import java.util.Optional;
import org.herald.api.design.DesignResult;
import org.herald.api.documents.Documents;
import org.herald.api.documents.Forecast;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.api.simulation.Spread;
import org.herald.commands.text.LabSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Say what a lab will get from a saved result under loss, rounding and noise.")
final class SimulateCommand implements Action {
    @Mixin
    final SavedDesign saved = new SavedDesign();

    @Option(
            names = "--signal-transmission",
            paramLabel = "SHARE",
            description = "In place of the request's or the profile's.")
    @Nullable
    String signal;

    @Option(
            names = "--herald-transmission",
            paramLabel = "SHARE",
            description = "The same for the heralds, with the detectors' efficiency.")
    @Nullable
    String herald;

    @Option(names = "--phase-noise", paramLabel = "RADIANS", description = "The standard deviation of every phase.")
    @Nullable
    String phaseNoise;

    @Option(names = "--squeezing-noise", paramLabel = "DB", description = "The standard deviation of every squeezer.")
    @Nullable
    String squeezingNoise;

    @Option(names = "--samples", paramLabel = "N", description = "Draws of the noise; by default ${DEFAULT-VALUE}.")
    int samples = Sampling.DEFAULT_SAMPLES;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the noise.")
    long seed = 1;

    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws InterruptedException {
        DesignResult result = saved.result(session);
        Optional<HardwareProfile> profile = saved.profile(result, session);
        Simulator simulator = session.service(Simulator.class);
        Setup setup = result.best().setup();
        DetectionPattern pattern = result.best().candidate().pattern();
        FockState target = result.target();
        Loss loss = loss(result, profile, session.documents());
        ChipState chip = profile.filter(given -> given.calibration() != null)
                .map(given -> SavedDesign.setpoints(result, given, session).chip())
                .orElse(null);
        Spread spread = null;
        Noise noise = noise(profile, session.documents());
        if (noise.phaseRadians() > 0 || noise.squeezingDb() > 0) {
            Sampling sampling = new Sampling(noise, samples, seed);
            spread = chip == null
                    ? simulator.spread(setup, pattern, target, loss, sampling)
                    : simulator.spread(chip, pattern, target, loss, sampling);
        }
        Forecast forecast = new Forecast(
                simulator.replay(setup, pattern, target, Loss.NONE),
                loss,
                simulator.replay(setup, pattern, target, loss),
                chip == null ? null : simulator.replay(chip, pattern, target, loss),
                spread);
        session.answer(json ? session.documents().toJson(forecast) : LabSummary.of(forecast));
        return ExitStatus.DONE;
    }

    /** A profile that is named now counts for more than the request's loss, and an option for more than either. */
    private Loss loss(DesignResult result, Optional<HardwareProfile> profile, Documents documents) {
        Loss given = (saved.hardware == null ? result.request().effectiveLoss() : profile.map(HardwareProfile::loss))
                .orElse(Loss.NONE);
        return new Loss(
                OptionValues.number("--signal-transmission", signal, documents).orElse(given.signalTransmission()),
                OptionValues.number("--herald-transmission", herald, documents).orElse(given.heraldTransmission()));
    }

    private Noise noise(Optional<HardwareProfile> profile, Documents documents) {
        Noise given = profile.map(HardwareProfile::noise).orElse(new Noise(0, 0));
        return new Noise(
                OptionValues.number("--phase-noise", phaseNoise, documents).orElse(given.phaseRadians()),
                OptionValues.number("--squeezing-noise", squeezingNoise, documents)
                        .orElse(given.squeezingDb()));
    }
}
