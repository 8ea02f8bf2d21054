package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.RunOptions;
import org.herald.commands.text.OutcomeSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Say how much loss a wanted quality and rate can bear.",
            "The request needs both a floor and minProbability. The set-up is designed anew for each loss."
        })
final class ToleranceCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A request, in YAML or JSON.")
    @Nullable
    Path file;

    @Mixin
    final RequestOptions request = new RequestOptions();

    @Option(names = "--json", description = "Print the limits and their designs as JSON.")
    boolean json;

    @Option(names = "--threads", paramLabel = "N", description = "By default, every core.")
    int threads;

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        request.target.requireOneSource(file != null);
        RunOptions options = RunOptions.DEFAULT.withThreads(threads);
        DesignRequest asked = request.request(file, request.overrides(session), session);
        HeraldingOptimizer optimizer = session.service(HeraldingOptimizer.class);
        LossTolerance tolerance =
                session.watch(monitor -> optimizer.lossTolerance(asked, options.withMonitor(monitor)));
        session.answer(json ? session.documents().toJson(tolerance) : OutcomeSummary.of(tolerance));
        if (tolerance.limits().stream().anyMatch(limit -> limit.result() != null)) {
            return ExitStatus.DONE;
        }
        if (session.isStopRequested()) {
            return ExitStatus.FAILED;
        }
        session.tell(
                "no transmission is enough; relax the floor or minProbability. The command front shows the choice");
        return ExitStatus.OUT_OF_REACH;
    }
}
