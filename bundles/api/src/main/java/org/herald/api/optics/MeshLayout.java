package org.herald.api.optics;

/** How the two-mode elements of an interferometer are arranged. */
public enum MeshLayout {
    /** The rectangle of Clements et al., whose depth equals the number of modes. */
    CLEMENTS,
    /** The triangle of Reck et al. */
    RECK
}
