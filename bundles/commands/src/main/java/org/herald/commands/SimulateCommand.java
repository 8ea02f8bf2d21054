package org.herald.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Outcome;
import org.herald.api.documents.Documents;
import org.herald.api.documents.Forecast;
import org.herald.api.documents.LabForecast;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Imperfections;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.commands.text.LabSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Say what a lab will get from a saved result under loss, real detectors, rounding and noise.")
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
            description = "The same for the heralds, with any efficiency that the detectors do not give themselves.")
    @Nullable
    String herald;

    @Option(names = "--cell-transmission", paramLabel = "SHARE", description = "The same for each cell of the mesh.")
    @Nullable
    String cell;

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
        Imperfections imperfections = imperfections(result, profile, session.documents());
        Noise noise = noise(profile, session.documents());
        Forecaster forecaster = new Forecaster(
                session.service(Simulator.class),
                result.best().setup(),
                imperfections,
                profile.filter(given -> given.calibration() != null)
                        .map(given -> SavedDesign.setpoints(result, given, session))
                        .orElse(null),
                noise.phaseRadians() > 0 || noise.squeezingDb() > 0 ? new Sampling(noise, samples, seed) : null);
        List<LabForecast.Entry> patterns = new ArrayList<>();
        for (Outcome outcome : result.best().outcomes()) {
            patterns.add(new LabForecast.Entry(outcome.pattern(), forecaster.of(outcome, result.figureOfMerit())));
        }
        Forecast idealState = null;
        if (result.best().idealFidelity() != null && result.request().goal() instanceof Goal.Named named) {
            FockState ideal = session.service(HeraldingOptimizer.class).idealState(named);
            idealState = forecaster.of(result.best().outcomes().get(0), new FigureOfMerit.Fidelity(ideal));
        }
        LabForecast forecast = new LabForecast(result.figureOfMerit(), imperfections.detectors(), patterns, idealState);
        session.answer(json ? session.documents().toJson(forecast) : LabSummary.of(forecast));
        return ExitStatus.DONE;
    }

    /** A profile that is named now counts for more than the request, and an option for more than either. */
    private Imperfections imperfections(DesignResult result, Optional<HardwareProfile> profile, Documents documents) {
        Imperfections given = (saved.hardware == null
                        ? result.request().imperfections()
                        : profile.map(HardwareProfile::imperfections))
                .orElse(Imperfections.NONE);
        Loss loss = given.loss();
        return given.withLoss(
                loss.withSignalTransmission(OptionValues.number("--signal-transmission", signal, documents)
                                .orElse(loss.signalTransmission()))
                        .withHeraldTransmission(OptionValues.number("--herald-transmission", herald, documents)
                                .orElse(loss.heraldTransmission()))
                        .withCellTransmission(OptionValues.number("--cell-transmission", cell, documents)
                                .orElse(loss.cellTransmission())));
    }

    private Noise noise(Optional<HardwareProfile> profile, Documents documents) {
        Noise given = profile.map(HardwareProfile::noise).orElse(new Noise(0, 0));
        return new Noise(
                OptionValues.number("--phase-noise", phaseNoise, documents).orElse(given.phaseRadians()),
                OptionValues.number("--squeezing-noise", squeezingNoise, documents)
                        .orElse(given.squeezingDb()));
    }
}
