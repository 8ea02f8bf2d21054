package org.herald.api.hardware;

import org.jspecify.annotations.Nullable;

/**
 * A squeezer's calibration: r = rPerSqrtMilliwatt √P at the pump power P.
 *
 * @param phaseRadians the optical phase that the squeezed light has gained when it enters the mesh; by default 0
 */
public record Pump(
        String channel,
        double rPerSqrtMilliwatt,
        double maxMilliwatts,
        @Nullable Double phaseRadians) {
    public Pump {
        Checks.channel("channel", channel);
        Checks.positive("rPerSqrtMilliwatt", rPerSqrtMilliwatt);
        Checks.positive("maxMilliwatts", maxMilliwatts);
        Checks.finite("phaseRadians", phaseRadians);
    }
}
