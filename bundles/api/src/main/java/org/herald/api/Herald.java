package org.herald.api;

/** Facts about this release. */
public final class Herald {
    private Herald() {}

    /** The release, as the build names it. A method, so that callers do not compile the value in. */
    public static String version() {
        return "1.1.0";
    }
}
