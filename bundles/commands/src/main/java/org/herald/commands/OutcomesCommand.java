package org.herald.commands;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.herald.api.Limits;
import org.herald.api.design.DesignResult;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Outcome;
import org.herald.commands.text.OutcomeSummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List what a saved design heralds on every pattern.")
final class OutcomesCommand implements Action {
    /** Beyond the accepted patterns' photons: the next pair is the likeliest to be mistaken for them. */
    private static final int FURTHER_PHOTONS = 2;

    @Mixin
    final SavedDesign saved = new SavedDesign();

    @Option(
            names = "--max-photons",
            paramLabel = "N",
            description = "Patterns of up to this many; by default two more than any that is accepted.")
    @Nullable
    Integer maxPhotons;

    @Option(
            names = "--up-to-rotation",
            description = "Judge each pattern at its best rotation, even if the request does not.")
    boolean upToRotation;

    @Option(names = "--json", description = "Print the patterns as JSON.")
    boolean json;

    @Override
    public int run(Session session) throws IOException, InterruptedException {
        DesignResult read = saved.result(session);
        DesignResult result = saved.namedProfile(read, session)
                .map(profile -> new DesignResult(
                        read.request().toBuilder().hardware(profile).build(),
                        read.target(),
                        read.best(),
                        read.patterns(),
                        read.candidates(),
                        read.coverage()))
                .orElse(read);
        int accepted = result.best().outcomes().stream()
                .mapToInt(outcome -> outcome.pattern().photons())
                .max()
                .orElseThrow();
        int most =
                Objects.requireNonNullElse(maxPhotons, Math.min(accepted + FURTHER_PHOTONS, Limits.DETECTED_PHOTONS));
        boolean turned = upToRotation || result.request().objective().upToRotation();
        HeraldingOptimizer optimizer = session.service(HeraldingOptimizer.class);
        List<Outcome> outcomes = optimizer.outcomes(result, most, turned);
        session.answer(json ? session.documents().toJson(result, outcomes) : OutcomeSummary.of(result, outcomes));
        return ExitStatus.DONE;
    }
}
