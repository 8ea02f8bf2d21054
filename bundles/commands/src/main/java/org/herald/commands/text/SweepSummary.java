package org.herald.commands.text;

import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepResult;

/** One row for each point of a sweep. */
public final class SweepSummary {
    private SweepSummary() {}

    public static String of(SweepResult sweep) {
        DesignRequest request = sweep.request().request();
        boolean lossy = request.imperfections().isPresent();
        boolean underLoss = request.objective().optimiseUnderLoss();
        Table table = new Table()
                .row(
                        heading(sweep.request().parameter()),
                        "pattern",
                        "probability",
                        qualityHeading(request),
                        underLoss ? "without loss" : lossy ? "with loss" : "",
                        "max dB",
                        "optimality");
        for (SweepPoint point : sweep.points()) {
            DesignResult result = point.result();
            if (result == null) {
                table.row(Figures.brief(point.value()), "no design: " + point.note());
                continue;
            }
            String withLoss = result.namedQualityWithLoss().isPresent()
                    ? Figures.brief(result.namedQualityWithLoss().getAsDouble())
                    : "";
            table.row(
                    Figures.brief(point.value()),
                    patterns(result),
                    Figures.brief(result.judgedProbability()),
                    Figures.brief(quality(result)),
                    underLoss ? Figures.brief(result.namedQuality()) : withLoss,
                    Figures.fixed(result.best().setup().maxSqueezingDb(), 3),
                    DesignSummary.optimality(result)
                            + (result.warnings().isEmpty()
                                    ? ""
                                    : withLoss.isEmpty()
                                            ? "; WARNING: no figures with loss"
                                            : "; WARNING: misses its floor with loss"));
        }
        return table.titled(request.name() + (underLoss ? ", with loss" : "")).substring(1);
    }

    /** The first accepted pattern, and how many more there are. */
    static String patterns(DesignResult result) {
        int more = result.best().outcomes().size() - 1;
        return result.best().candidate().pattern() + (more == 0 ? "" : " +" + more);
    }

    /** Under loss if the request optimises under loss. */
    static double quality(DesignResult result) {
        return result.request().objective().optimiseUnderLoss()
                ? result.namedQualityWithLoss().orElse(Double.NaN)
                : result.namedQuality();
    }

    private static String qualityHeading(DesignRequest request) {
        if (request.goal() instanceof Goal.Figure judged) {
            String unit = judged.figure().unit().strip();
            return judged.figure().label() + (unit.isEmpty() ? "" : " (" + unit + ")");
        }
        return "fidelity";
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
