package org.herald.api.optics;

import org.herald.api.InvalidInputException;

/**
 * The element [[e^{iφ} cos θ, −sin θ], [e^{iφ} sin θ, cos θ]] on the modes {@code mode} and {@code mode + 1}.
 *
 * @param theta radians, in [0, π/2]
 * @param phi radians, in [0, 2π)
 */
public record MeshElement(int mode, double theta, double phi) {
    public MeshElement {
        if (mode < 0 || !(theta >= 0 && theta <= Math.PI / 2) || !(phi >= 0 && phi < 2 * Math.PI)) {
            throw new InvalidInputException("a mesh element needs a mode of 0 or more, theta in [0, pi/2] and phi in"
                    + " [0, 2 pi); got mode " + mode + ", theta " + theta + ", phi " + phi);
        }
    }
}
