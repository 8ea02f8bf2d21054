package org.herald.api.optics;

/** The square lattice of a grid state. */
public enum Lattice {
    /** Peaks √(2π) apart, with ħ = 1: the sensor state, which holds no qubit. */
    QUNAUGHT,
    /** The GKP qubit's, with stabilisers 2√π long. */
    QUBIT;

    /** |α|² of the two displacements D(α) that leave the ideal state unchanged. */
    public double stabiliserAbsSquared() {
        return this == QUNAUGHT ? Math.PI : 2 * Math.PI;
    }
}
