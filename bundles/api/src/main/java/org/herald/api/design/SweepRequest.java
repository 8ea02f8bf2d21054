package org.herald.api.design;

import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/** One request, designed once for each value of a parameter. The values replace the request's own. */
public record SweepRequest(DesignRequest request, SweepParameter parameter, List<Double> values) {
    public SweepRequest {
        values = List.copyOf(values);
        if (values.isEmpty()) {
            throw new InvalidInputException("a sweep needs at least one value");
        }
        Limits.require("the number of sweep points", values.size(), Limits.SWEEP_POINTS);
        for (double value : values) {
            with(request, parameter, value);
        }
    }

    /** The request at one value. A pinned squeezing appears in it as the limit, with {@code pinSqueezing}. */
    public DesignRequest at(double value) {
        return with(request, parameter, value);
    }

    private static DesignRequest with(DesignRequest request, SweepParameter parameter, double value) {
        if (parameter == SweepParameter.PHOTONS && value != Math.rint(value)) {
            throw new InvalidInputException("photons must be a whole number; got " + value);
        }
        return switch (parameter) {
            case PINNED_SQUEEZING_DB ->
                request.toBuilder().maxSqueezingDb(value).pinSqueezing(true).build();
            case MAX_SQUEEZING_DB -> request.toBuilder().maxSqueezingDb(value).build();
            case MIN_FIDELITY -> request.toBuilder().minFidelity(value).build();
            case MIN_PROBABILITY ->
                request.toBuilder()
                        .minFidelity(null)
                        .objective(each -> each.floor(null).minProbability(value))
                        .build();
            case PHOTONS ->
                request.toBuilder().photons((int) value).maxPhotons(null).build();
        };
    }
}
