package org.herald.exporter.instrument;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.herald.api.hardware.Setpoint;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ChannelReport;
import org.herald.api.instrument.ChannelState;
import org.herald.api.instrument.Instrument;
import org.herald.exporter.journal.Change;

/** One channel's way through an apply. Each step answers whether it worked, and notes why not. */
final class Channel {
    private final Setpoint setpoint;
    private final Instrument instrument;
    private final double tolerance;
    private final double noise;
    private final Set<String> notes = new LinkedHashSet<>();
    private ChannelState state = ChannelState.UNTOUCHED;
    private double before = Double.NaN;
    private double readbackBefore = Double.NaN;
    private double readback = Double.NaN;
    private String latestFault = "";

    private interface Step {
        void run() throws IOException, InterruptedException;
    }

    Channel(Setpoint setpoint, Instrument instrument, ApplyOptions options) {
        this.setpoint = setpoint;
        this.instrument = instrument;
        tolerance = setpoint.step() + options.tolerance();
        noise = options.tolerance();
    }

    boolean check() throws InterruptedException {
        boolean passed = attempt(() -> {
            before = instrument.read(setpoint.channel());
            if (!Double.isFinite(before)) {
                throw new IOException("its present value is " + before + ", which could not be restored");
            }
            readbackBefore = instrument.readBack(setpoint.channel());
            instrument.check(setpoint.channel(), setpoint.value());
        });
        state = passed ? ChannelState.UNTOUCHED : ChannelState.REFUSED;
        return passed;
    }

    /** Whether its setpoint lies above its present value. */
    boolean rises() {
        return setpoint.value() > before;
    }

    /** Light whose output stands below its set value, as after a trip, rises even when that value falls. */
    Stage stage() {
        return Stage.of(setpoint.kind(), rises() || setpoint.value() > readbackBefore + tolerance);
    }

    /** Whether it is known to stand above its earlier value, and not merely in doubt. */
    boolean standsHigher() {
        return readback > Math.max(before, readbackBefore) + tolerance;
    }

    Change change() {
        return new Change(setpoint, before);
    }

    /** The stage of the way back. */
    Stage restoringStage() {
        return Stage.of(setpoint.kind(), before > setpoint.value());
    }

    boolean write() throws InterruptedException {
        // A write that fails may still have arrived.
        state = ChannelState.UNKNOWN;
        return attempt(() -> instrument.write(setpoint.channel(), setpoint.value()));
    }

    boolean confirmWrite() throws InterruptedException {
        state = ChannelState.UNKNOWN;
        return attempt(() -> {
            readback = instrument.readBack(setpoint.channel());
            requireNear(readback, setpoint.value());
            // A move of one step lies within the tolerance even if it never happens.
            if (readback == readbackBefore
                    && Math.abs(before - setpoint.value()) > setpoint.step() / 2
                    && Math.abs(readback - setpoint.value()) > setpoint.step() / 2 + noise) {
                throw new IOException("it still reads " + readback + " instead of " + setpoint.value() + " "
                        + setpoint.unit().symbol());
            }
            state = ChannelState.APPLIED;
        });
    }

    boolean restore() throws InterruptedException {
        state = ChannelState.UNKNOWN;
        readback = Double.NaN;
        return attempt(() -> instrument.write(setpoint.channel(), before));
    }

    boolean confirmRestore() throws InterruptedException {
        return attempt(() -> {
            readback = instrument.readBack(setpoint.channel());
            requireNear(instrument.read(setpoint.channel()), before);
            // Two noisy readings of one output may lie on either side of its value. An output that stood elsewhere,
            // however, is only restored once it stands there again.
            if (!(isNear(readbackBefore, before) && isNear(readback, before))) {
                requireNear(readback, readbackBefore);
            }
            state = ChannelState.RESTORED;
        });
    }

    /** Keeps the latest step's fault for the report, and returns it with the channel's name. */
    String blame(String activity) {
        notes.add(activity + ": " + latestFault);
        return activity + " " + name() + " failed: " + latestFault;
    }

    /** Gives up on a channel whose driver answers every call with an interrupt. */
    void abandon() {
        latestFault = "its driver was interrupted again and again";
    }

    /** Leaves a written channel where it is. */
    void leave(String reason) {
        state = ChannelState.UNKNOWN;
        note(reason);
    }

    void note(String note) {
        notes.add(note);
    }

    String name() {
        return setpoint.channel();
    }

    ChannelReport report() {
        return new ChannelReport(
                setpoint,
                state,
                Double.isFinite(before) ? before : null,
                Double.isFinite(readback) ? readback : null,
                String.join("; ", notes));
    }

    private boolean isNear(double value, double wanted) {
        return Math.abs(value - wanted) <= tolerance;
    }

    private void requireNear(double value, double wanted) throws IOException {
        if (!isNear(value, wanted)) {
            throw new IOException("it reads " + value + " instead of " + wanted + " "
                    + setpoint.unit().symbol());
        }
    }

    private boolean attempt(Step step) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        try {
            step.run();
            return true;
        } catch (InterruptedException interruption) {
            throw interruption;
        } catch (Exception | Error fault) {
            // Whatever a driver throws, the other channels must still be restored.
            latestFault = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
            return false;
        }
    }
}
