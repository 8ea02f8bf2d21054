package org.herald.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.Ranking;
import org.herald.api.documents.Documents;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code design} and {@code sweep} that make a request, or override a file's. */
final class RequestOptions {
    @Mixin
    final TargetOptions target = new TargetOptions();

    @Option(names = "--max-db", paramLabel = "DB", description = "The limit on every squeezer.")
    @Nullable
    String maxDb;

    @Option(names = "--min-fidelity", paramLabel = "F", description = "The fidelity floor.")
    @Nullable
    String minFidelity;

    @Option(
            names = "--min-probability",
            paramLabel = "P",
            description = "In place of a floor: the best quality that comes this often.")
    @Nullable
    String minProbability;

    @Mixin
    final LabOptions lab = new LabOptions();

    @Option(names = "--photons", paramLabel = "N", description = "The number of photons detected.")
    @Nullable
    String photons;

    @Option(names = "--max-photons", paramLabel = "N", description = "Detect at most this many.")
    @Nullable
    Integer maxPhotons;

    @Option(
            names = "--displacements",
            negatable = true,
            description = "Allow or forbid them; by default, only if the target needs them.")
    @Nullable
    Boolean displacements;

    @Option(names = "--pin-squeezing", description = "Hold the strongest squeezer at exactly the limit.")
    boolean pinSqueezing;

    @Option(names = "--detectors", paramLabel = "N", description = "At most this many detectors.")
    @Nullable
    Integer detectors;

    @Option(names = "--hardware", paramLabel = "PROFILE", description = "A hardware profile's name or file.")
    @Nullable
    String hardware;

    @Option(names = "--layout", paramLabel = "NAME", description = "The mesh: clements or reck.")
    @Nullable
    MeshLayout layout;

    @Option(names = "--method", paramLabel = "NAME", description = "The route to the damping: convex or polynomial.")
    @Nullable
    DampingMethod method;

    @Option(names = "--rank-by", paramLabel = "NAME", description = "probability, or fidelity under loss.")
    @Nullable
    Ranking rankBy;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds every random choice.")
    @Nullable
    Long seed;

    @Option(names = "--effort", paramLabel = "FACTOR", description = "Multiplies the work of a search.")
    @Nullable
    String effort;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Then return the best design so far.")
    @Nullable
    String timeLimit;

    @Option(names = "--exhaustive", description = "Track every path, however many there are.")
    boolean exhaustive;

    /** @param file null for the target that the options give */
    DesignRequest request(@Nullable Path file, Consumer<DesignRequest.Builder> overrides, Session session) {
        if (file != null) {
            return session.documents().readRequest(file, overrides, OptionValues.warnings(session));
        }
        DesignRequest.Builder request = DesignRequest.builder(target.goal(session));
        overrides.accept(request);
        return request.build();
    }

    /** Reads and checks the options once, so that a fault in one is not blamed on a file. */
    Consumer<DesignRequest.Builder> overrides(Session session) {
        Documents documents = session.documents();
        Optional<Double> limit = OptionValues.number("--max-db", maxDb, documents);
        Optional<Double> floor = OptionValues.number("--min-fidelity", minFidelity, documents);
        Optional<Double> least = OptionValues.number("--min-probability", minProbability, documents);
        Consumer<DesignRequest.Builder> ofLab = lab.overrides(documents);
        Optional<Integer> count = OptionValues.whole("--photons", photons, documents);
        Optional<Double> work = OptionValues.number("--effort", effort, documents);
        Optional<Double> seconds = OptionValues.number("--time-limit", timeLimit, documents);
        Optional<HardwareProfile> profile = OptionValues.profile(hardware, session);
        Consumer<DesignRequest.Builder> overrides = request -> {
            limit.ifPresent(request::maxSqueezingDb);
            floor.ifPresent(request::minFidelity);
            count.ifPresent(request::photons);
            work.ifPresent(request::effort);
            seconds.ifPresent(request::timeLimitSeconds);
            profile.ifPresent(request::hardware);
            Optional.ofNullable(detectors).ifPresent(request::heraldingModes);
            Optional.ofNullable(layout).ifPresent(request::layout);
            Optional.ofNullable(method).ifPresent(request::method);
            Optional.ofNullable(rankBy).ifPresent(request::rankBy);
            Optional.ofNullable(seed).ifPresent(request::seed);
            Optional.ofNullable(maxPhotons).ifPresent(request::maxPhotons);
            Optional.ofNullable(displacements).ifPresent(request::displacements);
            least.ifPresent(value -> request.objective(objective -> objective.minProbability(value)));
            ofLab.accept(request);
            if (pinSqueezing) {
                request.pinSqueezing(true);
            }
            if (exhaustive) {
                request.exhaustive(true);
            }
        };
        DesignRequest.Builder trial =
                DesignRequest.builder(FockState.of(1)).loss(Loss.NONE).maxSqueezingDb(1.0);
        if (lab.floor != null) {
            trial.goal(new Goal.Figure(new FigureOfMerit.EffectiveSqueezing(Lattice.QUNAUGHT)));
        }
        OptionValues.read("on the command line,", () -> {
            overrides.accept(trial);
            return trial.build();
        });
        return overrides;
    }
}
