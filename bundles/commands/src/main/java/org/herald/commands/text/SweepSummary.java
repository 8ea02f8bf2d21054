package org.herald.commands.text;

import java.util.Objects;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepResult;
import org.herald.api.optics.Performance;

/** One row for each point of a sweep. */
public final class SweepSummary {
    private SweepSummary() {}

    public static String of(SweepResult sweep) {
        DesignRequest request = sweep.request().request();
        boolean lossy = request.effectiveLoss().isPresent();
        Table table = new Table()
                .row(
                        heading(sweep.request().parameter()),
                        "pattern",
                        "probability",
                        "fidelity",
                        lossy ? "with loss" : "",
                        "max dB",
                        "optimality");
        for (SweepPoint point : sweep.points()) {
            DesignResult result = point.result();
            if (result == null) {
                table.row(Figures.brief(point.value()), "no design: " + point.note());
                continue;
            }
            Candidate best = result.best().candidate();
            Performance withLoss = best.withLoss();
            table.row(
                    Figures.brief(point.value()),
                    best.pattern(),
                    Figures.brief(best.probability()),
                    Figures.brief(Objects.requireNonNullElse(result.best().idealFidelity(), best.fidelity())),
                    withLoss == null ? "" : Figures.brief(withLoss.fidelity()),
                    Figures.fixed(result.best().setup().maxSqueezingDb(), 3),
                    DesignSummary.optimality(result));
        }
        return table.titled(request.name()).substring(1);
    }

    private static String heading(SweepParameter parameter) {
        return switch (parameter) {
            case MAX_SQUEEZING_DB -> "limit (dB)";
            case PINNED_SQUEEZING_DB -> "pinned (dB)";
            case MIN_FIDELITY -> "floor";
            case MIN_PROBABILITY -> "at least";
            case PHOTONS -> "photons";
        };
    }
}
