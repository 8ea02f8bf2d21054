package org.herald.api.hardware;

/**
 * A coherent beam that is mixed into an output behind its phase shifter. At the power P it displaces the mode by
 * α = amplitudePerSqrtMilliwatt √P e^{iφ}, where φ is its heater's phase.
 *
 * @param channel sets the beam's power
 */
public record Displacer(
        int mode, String channel, double amplitudePerSqrtMilliwatt, double maxMilliwatts, Heater heater) {
    public Displacer {
        Checks.channel("channel", channel);
        Checks.positive("amplitudePerSqrtMilliwatt", amplitudePerSqrtMilliwatt);
        Checks.positive("maxMilliwatts", maxMilliwatts);
    }
}
