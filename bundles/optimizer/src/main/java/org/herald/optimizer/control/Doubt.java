package org.herald.optimizer.control;

import java.io.IOException;
import java.util.Arrays;

/** Why a pattern's roots may not be all there is to know. */
public enum Doubt {
    NONE("none"),
    /** Not every path was tracked. */
    UNTRACKED("untracked"),
    /** Paths failed, or kept meeting. */
    FAILED_PATHS("failed paths"),
    /** Fewer simple roots than a generic target has: some are too close to tell apart, or too far out to follow. */
    MISSING_ROOTS("missing roots"),
    /** Paths diverged, and it is not known how many do so for a generic target. */
    UNKNOWN_COUNT("unknown count"),
    /** There may be a continuous family of solutions. */
    CURVE("curve"),
    /** The rounding of the target's amplitudes moves a root enough to change the answer. */
    ROUNDING("rounding"),
    /** All roots are known, but not each one's best damping. */
    DAMPING("damping");

    private final String savedName;

    Doubt(String savedName) {
        this.savedName = savedName;
    }

    /** Its name in a checkpoint. */
    public String savedName() {
        return savedName;
    }

    public static Doubt ofSavedName(String name) throws IOException {
        return Arrays.stream(values())
                .filter(doubt -> doubt.savedName.equals(name))
                .findAny()
                .orElseThrow(() -> new IOException("unknown doubt " + name));
    }
}
