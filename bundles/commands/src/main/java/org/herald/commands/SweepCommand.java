package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.herald.api.InvalidInputException;
import org.herald.api.cluster.Membership;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.documents.Documents;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Design one request for several values of a parameter.",
            "Give --max-db, --pinned-db, --min-fidelity, --min-probability or --photons a list (4,8,12) or a range (FROM:TO:STEP), or write a sweep key in the file."
        })
final class SweepCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A request, in YAML or JSON.")
    @Nullable
    Path file;

    @Mixin
    final RequestOptions request = new RequestOptions();

    @Option(
            names = "--pinned-db",
            paramLabel = "DB",
            description = "Hold the strongest squeezer at exactly each value.")
    @Nullable
    String pinnedDb;

    @Option(names = "--csv", description = "Print the points as CSV.")
    boolean csv;

    @Mixin
    final RunFlags run = new RunFlags();

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        request.target.requireOneSource(file != null);
        SweepOutput output = new SweepOutput(csv, run.json, run.out);
        RunOptions options = run.options();
        SweepRequest asked = sweepRequest(session);
        HeraldingOptimizer optimizer = session.service(HeraldingOptimizer.class);
        SweepResult sweep;
        try (Membership cluster = run.join(session)) {
            sweep = session.watch(monitor ->
                    optimizer.sweep(asked, options.withExecutor(cluster).withMonitor(monitor)));
        }
        return output.deliver(sweep, session);
    }

    /** The option with several values is swept, and takes the place of the file's sweep. The others override. */
    private SweepRequest sweepRequest(Session session) {
        Documents documents = session.documents();
        Map<SweepParameter, List<Double>> swept = new EnumMap<>(SweepParameter.class);
        if (pinnedDb != null) {
            String text = pinnedDb;
            swept.put(
                    SweepParameter.PINNED_SQUEEZING_DB,
                    OptionValues.read("--pinned-db", () -> documents.parseValues(text)));
        }
        request.maxDb = unlessSwept("--max-db", request.maxDb, SweepParameter.MAX_SQUEEZING_DB, swept, documents);
        request.minFidelity =
                unlessSwept("--min-fidelity", request.minFidelity, SweepParameter.MIN_FIDELITY, swept, documents);
        request.photons = unlessSwept("--photons", request.photons, SweepParameter.PHOTONS, swept, documents);
        request.minProbability = unlessSwept(
                "--min-probability", request.minProbability, SweepParameter.MIN_PROBABILITY, swept, documents);
        if (swept.size() > 1) {
            throw new InvalidInputException("a sweep varies one parameter; give the others one value each");
        }
        Consumer<DesignRequest.Builder> overrides = request.overrides(session);
        if (swept.isEmpty()) {
            return Optional.ofNullable(file)
                    .flatMap(path -> documents.readSweep(path, overrides, OptionValues.warnings(session)))
                    .orElseThrow(() ->
                            new InvalidInputException("nothing to sweep: give several values, as in --max-db 2:16:2,"
                                    + " or write \"sweep: {maxSqueezingDb: [4, 8, 12]}\" in the file"));
        }
        Map.Entry<SweepParameter, List<Double>> only =
                swept.entrySet().iterator().next();
        return new SweepRequest(request.request(file, overrides, session), only.getKey(), only.getValue());
    }

    private static @Nullable String unlessSwept(
            String option,
            @Nullable String text,
            SweepParameter parameter,
            Map<SweepParameter, List<Double>> swept,
            Documents documents) {
        List<Double> values = text == null ? List.of() : OptionValues.read(option, () -> documents.parseValues(text));
        if (values.size() <= 1) {
            return text;
        }
        swept.put(parameter, values);
        return null;
    }
}
