package org.herald.api;

/** The largest jobs that Herald accepts. Past one of them a call throws {@link InvalidInputException} at once. */
public final class Limits {
    /** Photons that one pattern may count in all. */
    public static final int DETECTED_PHOTONS = 60;
    /** The highest photon number in a target. */
    public static final int TARGET_PHOTONS = 600;
    /** Amplitudes in a target. */
    public static final int TARGET_AMPLITUDES = 10_000;
    /** Modes of a matrix, a mesh or a chip. */
    public static final int MODES = 128;
    /** Signal modes of a target. */
    public static final int SIGNAL_MODES = 6;
    /** Detectors among which a target's patterns are searched. A given control matrix may have more. */
    public static final int SEARCHED_DETECTORS = 6;
    /** Patterns in one request. */
    public static final int PATTERNS = 2_000;
    /** The product of (photons + 1) over the modes, which sets the memory for one state's amplitudes. */
    public static final int FOCK_TABLE_SIZE = 4_000_000;
    /** Points in one sweep. */
    public static final int SWEEP_POINTS = 1_000;
    /** Squeezing in a target or a limit, in decibels. */
    public static final int SQUEEZING_DB = 60;

    /** The magnitude |α| of a target's displacement. */
    public static final int DISPLACEMENT = 30;
    /** Threads for one call, or tasks that a cluster's member performs at once. */
    public static final int THREADS = 4_096;

    private Limits() {}

    /** @param what the quantity, as the subject of the message */
    public static void require(String what, double value, long limit) {
        if (!(value <= limit)) {
            String shown = value == Math.rint(value) && value < 1e15 ? Long.toString((long) value) : "" + value;
            throw new InvalidInputException(what + " is " + shown + ", above the limit of " + limit);
        }
    }
}
