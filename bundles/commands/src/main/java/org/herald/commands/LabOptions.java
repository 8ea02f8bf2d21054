package org.herald.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.herald.api.design.DesignRequest;
import org.herald.api.documents.Documents;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a request's loss, its detectors, and what is optimised with them. */
final class LabOptions {
    @Option(names = "--signal-transmission", paramLabel = "SHARE", description = "What the signal keeps, such as 0.95.")
    @Nullable
    String signal;

    @Option(names = "--herald-transmission", paramLabel = "SHARE", description = "What the heralding modes keep.")
    @Nullable
    String herald;

    @Option(names = "--cell-transmission", paramLabel = "SHARE", description = "What each element of the mesh keeps.")
    @Nullable
    String cell;

    @Option(names = "--dark-counts", paramLabel = "MEAN", description = "Of each detector, in one shot.")
    @Nullable
    String darkCounts;

    @Option(
            names = "--resolution",
            paramLabel = "N",
            description = "The reading N means N or more; 1 is a click detector.")
    @Nullable
    Integer resolution;

    @Option(names = "--bins", paramLabel = "M", description = "Each detector is an array of M click detectors.")
    @Nullable
    Integer bins;

    @Option(
            names = {"--optimise-under-loss", "--optimize-under-loss"},
            description = "Design for the figures with the loss and the detectors.")
    boolean underLoss;

    @Option(
            names = "--floor",
            paramLabel = "VALUE",
            description =
                    "The least effective squeezing in dB for --grid; the most nonlinear squeezing for --nonlinear.")
    @Nullable
    String floor;

    @Option(names = "--several-patterns", description = "Accept every pattern that meets the floor.")
    boolean severalPatterns;

    @Option(names = "--up-to-rotation", description = "Each pattern may turn the state by an angle of its own.")
    boolean upToRotation;

    /** Each option changes its own part of what the request or its profile gives. */
    Consumer<DesignRequest.Builder> overrides(Documents documents) {
        Optional<Double> ofSignal = OptionValues.number("--signal-transmission", signal, documents);
        Optional<Double> ofHerald = OptionValues.number("--herald-transmission", herald, documents);
        Optional<Double> ofCell = OptionValues.number("--cell-transmission", cell, documents);
        Optional<Double> dark = OptionValues.number("--dark-counts", darkCounts, documents);
        Optional<Double> worst = OptionValues.number("--floor", floor, documents);
        return request -> {
            ofSignal.ifPresent(share -> request.changeLoss(loss -> loss.withSignalTransmission(share)));
            ofHerald.ifPresent(share -> request.changeLoss(loss -> loss.withHeraldTransmission(share)));
            ofCell.ifPresent(share -> request.changeLoss(loss -> loss.withCellTransmission(share)));
            dark.ifPresent(mean -> request.changeDetectors(detector -> detector.darkCounts(mean)));
            if (resolution != null || bins != null) {
                request.changeDetectors(
                        detector -> detector.resolution(resolution).bins(bins).response(List.of()));
            }
            worst.ifPresent(value -> request.objective(objective -> objective.floor(value)));
            if (underLoss) {
                request.objective(objective -> objective.optimiseUnderLoss(true));
            }
            if (severalPatterns) {
                request.objective(objective -> objective.severalPatterns(true));
            }
            if (upToRotation) {
                request.objective(objective -> objective.upToRotation(true));
            }
        };
    }
}
