package org.herald.exporter.instrument;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.herald.api.instrument.Instrument;

/**
 * Keeps calls from an instrument once it is withdrawn. A withdrawal on another thread waits for the apply, but a driver
 * can also withdraw itself from within one of the apply's own calls.
 */
record LiveInstrument(Instrument instrument, BooleanSupplier withdrawn) implements Instrument {
    @Override
    public double read(String channel) throws IOException, InterruptedException {
        return live().read(channel);
    }

    @Override
    public void write(String channel, double value) throws IOException, InterruptedException {
        live().write(channel, value);
    }

    @Override
    public double readBack(String channel) throws IOException, InterruptedException {
        return live().readBack(channel);
    }

    @Override
    public void check(String channel, double value) throws IOException, InterruptedException {
        live().check(channel, value);
    }

    private Instrument live() throws IOException {
        if (withdrawn.getAsBoolean()) {
            throw new IOException("the instrument was withdrawn");
        }
        return instrument;
    }
}
