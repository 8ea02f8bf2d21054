package org.herald.epics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.cosylab.epics.caj.cas.CAJServerContext;
import com.cosylab.epics.caj.cas.util.DefaultServerImpl;
import com.cosylab.epics.caj.cas.util.MemoryProcessVariable;
import gov.aps.jca.CAException;
import gov.aps.jca.CAStatus;
import gov.aps.jca.cas.ProcessVariableReadCallback;
import gov.aps.jca.cas.ProcessVariableWriteCallback;
import gov.aps.jca.configuration.DefaultConfiguration;
import gov.aps.jca.dbr.DBR;
import gov.aps.jca.dbr.DBRType;
import gov.aps.jca.dbr.STS;
import gov.aps.jca.dbr.Severity;
import gov.aps.jca.dbr.Status;
import java.net.InetAddress;
import java.net.NetworkInterface;

/** jca's Channel Access server, with every address list on loopback. */
final class TestServer implements AutoCloseable {
    private final DefaultServerImpl variables = new DefaultServerImpl();
    private final CAJServerContext context = new CAJServerContext();

    /** A number that can misbehave when it is written. */
    static class Variable extends MemoryProcessVariable {
        volatile Runnable afterWrite = () -> {};
        volatile boolean silent;
        private Severity severity = Severity.NO_ALARM;
        private Status status = Status.NO_ALARM;

        Variable(String name, double value) {
            super(name, null, DBRType.DOUBLE, new double[] {value});
        }

        synchronized double value() {
            return ((double[]) value)[0];
        }

        synchronized void set(double number) {
            value = new double[] {number};
        }

        synchronized void alarm(Severity newSeverity, Status newStatus) {
            severity = newSeverity;
            status = newStatus;
        }

        @Override
        public synchronized CAStatus read(DBR read, ProcessVariableReadCallback callback) throws CAException {
            CAStatus outcome = super.read(read, callback);
            if (read instanceof STS alarm) {
                alarm.setSeverity(severity);
                alarm.setStatus(status);
            }
            return outcome;
        }

        @Override
        public synchronized CAStatus write(DBR written, ProcessVariableWriteCallback callback) throws CAException {
            CAStatus status = super.write(written, callback);
            afterWrite.run();
            // No status means that the answer comes later; here it never does.
            return silent ? null : status;
        }
    }

    TestServer(int port) throws Exception {
        assertTrue(
                NetworkInterface.networkInterfaces()
                        .flatMap(NetworkInterface::inetAddresses)
                        .allMatch(InetAddress::isLoopbackAddress),
                "the server may start only where loopback is the only network");
        DefaultConfiguration configuration = new DefaultConfiguration("server");
        configuration.setAttribute("beacon_addr_list", "127.0.0.1");
        configuration.setAttribute("auto_beacon_addr_list", "false");
        configuration.setAttribute("server_port", Integer.toString(port));
        context.configure(configuration);
        context.initialize(variables);
    }

    void register(MemoryProcessVariable variable) {
        variables.registerProcessVariable(variable);
    }

    Variable add(String name, double value) {
        Variable variable = new Variable(name, value);
        variables.registerProcessVariable(variable);
        return variable;
    }

    @Override
    public synchronized void close() {
        if (!context.isDestroyed()) {
            context.dispose();
        }
    }
}
