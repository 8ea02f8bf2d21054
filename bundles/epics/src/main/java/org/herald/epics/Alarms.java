package org.herald.epics;

import gov.aps.jca.dbr.STS;
import gov.aps.jca.dbr.Severity;
import gov.aps.jca.dbr.Status;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/** A put succeeds and VAL reads back the new value even when nothing reached the hardware. Only the alarm tells. */
final class Alarms {
    /** These count at any severity, since a database may give DISABLE and SIMM none. */
    private static final Map<Status, String> CUT_OFF = Map.of(
            Status.DISABLE_ALARM, "it is disabled",
            Status.SIMM_ALARM, "it is in simulation mode",
            Status.COMM_ALARM, "it cannot reach its device",
            Status.TIMEOUT_ALARM, "its device does not answer",
            Status.READ_ALARM, "its device could not be read",
            Status.WRITE_ALARM, "its device could not be written",
            Status.HW_LIMIT_ALARM, "its device is at a limit");

    private static final Map<Status, String> INVALID = Map.of(
            Status.LINK_ALARM, "a link of it is dead",
            Status.UDF_ALARM, "it was never processed, so its value is not the output's; set it once by hand");

    private Alarms() {}

    /** An alarm on a value's limits is harmless: the value is true. */
    static void requireHarmless(String name, STS alarm) throws IOException {
        Status status = Objects.requireNonNullElse(alarm.getStatus(), Status.NO_ALARM);
        Severity severity = Objects.requireNonNullElse(alarm.getSeverity(), Severity.NO_ALARM);
        String meaning = severity == Severity.INVALID_ALARM && !CUT_OFF.containsKey(status)
                ? INVALID.getOrDefault(status, "its value cannot be trusted")
                : CUT_OFF.get(status);
        if (meaning != null) {
            throw new IOException(name + " is in alarm (" + word(severity.getName()) + ", " + word(status.getName())
                    + "): " + meaning);
        }
    }

    private static String word(String name) {
        return name.replaceFirst("(?<!^NO)_ALARM$", "");
    }
}
