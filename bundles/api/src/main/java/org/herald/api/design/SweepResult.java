package org.herald.api.design;

import java.util.List;

/** A sweep's points, in the order of its values. */
public record SweepResult(SweepRequest request, List<SweepPoint> points) {
    public SweepResult {
        points = List.copyOf(points);
    }
}
