package org.herald.api.hardware;

/**
 * A Mach-Zehnder cell on the modes {@code mode} and {@code mode + 1}. With the internal phase θ and the external phase
 * φ, in radians, it is i e^{iθ/2} [[e^{iφ} sin(θ/2), cos(θ/2)], [e^{iφ} cos(θ/2), −sin(θ/2)]].
 */
public record CellPhases(int mode, double internal, double external) {
    public CellPhases {
        Checks.finite("internal", internal);
        Checks.finite("external", external);
    }
}
