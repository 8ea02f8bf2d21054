package org.herald.api.activity;

import java.util.Objects;
import org.herald.api.Keyword;
import org.herald.api.design.Design;
import org.herald.api.design.DesignResult;
import org.herald.api.instrument.ApplyReport;
import org.jspecify.annotations.Nullable;

/**
 * How an activity ended.
 *
 * @param message a sentence for the user
 * @param result of a design that succeeded
 * @param report of an apply or a restore that reached its instrument
 */
public record Ending(
        boolean succeeded,
        String message,
        @Nullable DesignResult result,
        @Nullable ApplyReport report) {
    public static Ending of(DesignResult result) {
        Design best = result.best();
        return new Ending(
                true,
                "pattern " + best.candidate().pattern() + ", probability " + best.deliveredProbability() + ", "
                        + Keyword.of(best.optimality()),
                result,
                null);
    }

    public static Ending of(ApplyReport report) {
        return new Ending(report.outcome().succeeded(), report.message(), null, report);
    }

    public static Ending done(String message) {
        return new Ending(true, message, null, null);
    }

    public static Ending failed(Throwable cause) {
        String message = cause instanceof InterruptedException ? "interrupted" : cause.getMessage();
        return new Ending(false, Objects.requireNonNullElse(message, cause.toString()), null, null);
    }
}
