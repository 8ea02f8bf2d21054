package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Show the trade-off: the best quality at each of twelve rates.",
            "The request's own floor and minProbability are set aside. For rates of your choice, use sweep --min-probability."
        })
final class FrontCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A request, in YAML or JSON.")
    @Nullable
    Path file;

    @Mixin
    final RequestOptions request = new RequestOptions();

    @Option(names = "--csv", description = "Print the points as CSV.")
    boolean csv;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also save the points, a CSV table and an HTML report there.")
    @Nullable
    Path out;

    @Option(names = "--threads", paramLabel = "N", description = "By default, every core.")
    int threads;

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        request.target.requireOneSource(file != null);
        SweepOutput output = new SweepOutput(csv, json, out);
        RunOptions options = RunOptions.DEFAULT.withThreads(threads).withTop(1);
        DesignRequest asked = request.request(file, request.overrides(session), session);
        HeraldingOptimizer optimizer = session.service(HeraldingOptimizer.class);
        SweepResult front = session.watch(monitor -> optimizer.front(asked, options.withMonitor(monitor)));
        return output.deliver(front, session);
    }
}
