package org.herald.exporter.instrument;

import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.herald.exporter.Whiteboard;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Runs one apply at a time. One lock serves all instruments, since two of them may reach the same hardware. */
@Component
public final class DefaultSetpointApplier implements SetpointApplier {
    private final Whiteboard<Instrument> instruments = new Whiteboard<>(Instrument.NAME, "instrument");
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile boolean stopped;

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, updated = "addInstrument")
    void addInstrument(Instrument instrument, Map<String, Object> properties) {
        instruments.add(instrument, properties);
    }

    /** Holds the instrument's shutdown back, so that a new configuration cannot cut a running apply in half. */
    void removeInstrument(Map<String, Object> properties) {
        instruments.remove(properties);
        awaitRunningApply();
    }

    /** Waits for a running apply, which would otherwise overlap with those of this service's successor. */
    @Deactivate
    void stop() {
        stopped = true;
        awaitRunningApply();
    }

    private void awaitRunningApply() {
        turn.lock();
        turn.unlock();
    }

    @Override
    public List<String> instruments() {
        return instruments.names();
    }

    @Override
    public ApplyReport apply(Setpoints setpoints, String instrument, ApplyOptions options) throws InterruptedException {
        return inTurn(setpoints, () -> only(instrument), options);
    }

    @Override
    public ApplyReport apply(Setpoints setpoints, Instrument instrument, ApplyOptions options)
            throws InterruptedException {
        return inTurn(setpoints, () -> instrument, options);
    }

    private Instrument only(String name) {
        List<Instrument> found = instruments.named(name);
        if (found.size() > 1) {
            throw new InvalidInputException(
                    found.size() + " instruments are named '" + name + "'; give each its own name");
        }
        return found.get(0);
    }

    private ApplyReport inTurn(Setpoints setpoints, Supplier<Instrument> instrument, ApplyOptions options)
            throws InterruptedException {
        turn.lockInterruptibly();
        try {
            if (stopped) {
                throw new ServiceStoppedException("the setpoint applier");
            }
            return new Transaction(setpoints, instrument.get(), options).run();
        } finally {
            turn.unlock();
        }
    }
}
