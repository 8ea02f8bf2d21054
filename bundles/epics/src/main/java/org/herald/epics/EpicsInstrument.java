package org.herald.epics;

import gov.aps.jca.CAException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.herald.api.InvalidInputException;
import org.herald.api.instrument.Instrument;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.Designate;

/** Channels as EPICS process variables. It exists once it is configured, and opens no socket before its first use. */
@Component(
        configurationPid = "org.herald.epics",
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        property = Instrument.NAME + "=epics")
@Designate(ocd = EpicsSettings.class)
public final class EpicsInstrument implements Instrument {
    private static final double LONGEST_TIMEOUT_SECONDS = 3_600;

    private final List<String> addresses;
    private final Duration timeout;
    private final String readbackSuffix;
    private final Map<String, ProcessVariable> variables = new HashMap<>();
    private @Nullable ConfinedContext context;
    private boolean closed;

    private interface Call<T> {
        T on(ProcessVariable variable) throws CAException, IOException, InterruptedException;
    }

    @Activate
    public EpicsInstrument(EpicsSettings settings) {
        this(
                settings.addresses(),
                settings.timeoutSeconds(),
                Objects.requireNonNullElse(settings.readbackSuffix(), ""));
    }

    EpicsInstrument(String addresses, double timeoutSeconds, String readbackSuffix) {
        if (!(timeoutSeconds > 0 && timeoutSeconds <= LONGEST_TIMEOUT_SECONDS)) {
            throw new InvalidInputException("timeoutSeconds must be above 0 and at most 3600; got " + timeoutSeconds);
        }
        this.addresses = ConfinedContext.parseAddresses(addresses);
        this.timeout = Duration.ofNanos(Math.round(timeoutSeconds * 1e9));
        this.readbackSuffix = readbackSuffix.strip();
    }

    @Override
    public double read(String channel) throws IOException, InterruptedException {
        return call(channel, ProcessVariable::read);
    }

    @Override
    public double readBack(String channel) throws IOException, InterruptedException {
        return read(readbackSuffix.isEmpty() ? channel : channel.replaceFirst("\\.VAL$", "") + readbackSuffix);
    }

    @Override
    public void write(String channel, double value) throws IOException, InterruptedException {
        call(channel, variable -> {
            variable.write(value);
            return variable;
        });
    }

    @Override
    public void check(String channel, double value) throws IOException, InterruptedException {
        call(channel, variable -> {
            variable.requireWritable(value);
            return variable;
        });
    }

    @Deactivate
    synchronized void close() throws CAException {
        closed = true;
        if (context != null) {
            context.destroy();
            context = null;
        }
    }

    private synchronized <T> T call(String name, Call<T> call) throws IOException, InterruptedException {
        if (closed) {
            throw new IOException("the EPICS instrument was stopped or reconfigured");
        }
        try {
            return call.on(connected(name));
        } catch (CAException | IllegalStateException fault) {
            throw new IOException("Channel Access: " + fault.getMessage(), fault);
        }
    }

    /** A channel that has lost its server is made anew, which searches at once; jca's own retries grow rare. */
    private ProcessVariable connected(String name) throws CAException, IOException, InterruptedException {
        ProcessVariable variable = variables.get(name);
        if (variable != null && variable.isConnected()) {
            return variable;
        }
        if (variable != null) {
            variables.remove(name);
            variable.close();
        }
        if (context == null) {
            context = ConfinedContext.open(addresses);
        }
        variable = ProcessVariable.connect(context, name, timeout);
        variables.put(name, variable);
        return variable;
    }
}
