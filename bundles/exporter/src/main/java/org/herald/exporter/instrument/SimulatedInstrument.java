package org.herald.exporter.instrument;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.osgi.service.component.annotations.Component;

/** A stand-in for drivers: it has every channel, each at 0 until it is written, for as long as its bundle runs. */
@Component(immediate = true, property = Instrument.NAME + "=" + SetpointApplier.SIMULATED)
public final class SimulatedInstrument implements Instrument {
    private final Map<String, Double> values = new ConcurrentHashMap<>();

    @Override
    public double read(String channel) {
        return values.getOrDefault(channel, 0.0);
    }

    @Override
    public void write(String channel, double value) {
        values.put(channel, value);
    }

    @Override
    public boolean supportsDisplacements() {
        return true;
    }
}
