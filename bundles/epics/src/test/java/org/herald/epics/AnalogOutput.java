package org.herald.epics;

import com.cosylab.epics.caj.cas.util.MemoryProcessVariable;
import gov.aps.jca.CAException;
import gov.aps.jca.CAStatus;
import gov.aps.jca.cas.ProcessVariableWriteCallback;
import gov.aps.jca.dbr.DBR;
import gov.aps.jca.dbr.DBRType;
import gov.aps.jca.dbr.Severity;
import gov.aps.jca.dbr.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An ao record and the hardware behind it, which behave as those of an IOC do. */
final class AnalogOutput extends TestServer.Variable {
    private final Map<String, TestServer.Variable> fields = new HashMap<>();
    private @Nullable ProcessVariableWriteCallback pending;
    private boolean processAgain;

    volatile double hardware;
    volatile boolean deadLink;
    /** Like a link in SDIS, it shows only once the record is processed. */
    volatile boolean interlocked;

    volatile boolean slow;
    /** Whether a second put with callback came while one was pending, which stalls an IOC's connection. */
    volatile boolean stalled;

    AnalogOutput(TestServer server, String name, double value) {
        super(name, value);
        hardware = value;
        server.register(this);
        server.register(new MemoryProcessVariable(name + ".RTYP", null, DBRType.STRING, new String[] {"ao"}));
        for (String field : List.of("DISP", "DISA", "DISV", "SIMM", "SCAN", "PACT", "OROC", "OVAL")) {
            fields.put(field, server.add(name + "." + field, 0));
        }
        field("DISV").set(1);
        field("OVAL").set(value);
    }

    TestServer.Variable field(String name) {
        return fields.get(name);
    }

    @Override
    public synchronized CAStatus write(DBR written, ProcessVariableWriteCallback callback) throws CAException {
        if (field("DISP").value() != 0) {
            return CAStatus.PUTFAIL;
        }
        if (pending != null && callback.getClass().getName().contains("WriteNotify")) {
            stalled = true;
            return null;
        }
        super.write(written, callback);
        if (pending != null) {
            processAgain = true;
        } else if (slow) {
            field("PACT").set(1);
            field("OVAL").set(value());
            pending = callback;
            return null;
        } else {
            process();
        }
        return CAStatus.NORMAL;
    }

    /** Ends a slow record's processing. */
    synchronized void finish() {
        hardware = field("OVAL").value();
        slow = false;
        pending.processVariableWriteCompleted(CAStatus.NORMAL);
        pending = null;
        if (processAgain) {
            process();
        }
        field("PACT").set(0);
    }

    private void process() {
        if (interlocked) {
            field("DISA").set(1);
            alarm(Severity.MAJOR_ALARM, Status.DISABLE_ALARM);
            return;
        }
        double from = field("OVAL").value();
        double rate = field("OROC").value();
        field("OVAL").set(rate == 0 ? value() : Math.max(from - rate, Math.min(from + rate, value())));
        if (deadLink) {
            alarm(Severity.INVALID_ALARM, Status.LINK_ALARM);
        } else {
            alarm(Severity.NO_ALARM, Status.NO_ALARM);
            hardware = field("OVAL").value();
        }
    }
}
