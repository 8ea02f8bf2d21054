package org.herald.api.instrument;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A lab's drivers, as named channels that hold numbers in the units of the profile's converters. Register it as a
 * service with the property {@link #NAME}. Calls block, and each must give up after a bounded time. The applier makes
 * one call at a time.
 */
@ConsumerType
public interface Instrument {
    /** The service property that holds the name by which users ask for the instrument. */
    String NAME = "herald.instrument";

    /** The value that the channel is set to. Writing it again must restore the channel; throw if that is not so. */
    double read(String channel) throws IOException, InterruptedException;

    /** Returns when the driver has accepted the value. */
    void write(String channel, double value) throws IOException, InterruptedException;

    /** The value that the channel really delivers, where that is measured. Throw rather than give a stale one. */
    default double readBack(String channel) throws IOException, InterruptedException {
        return read(channel);
    }

    /** Throws if it is known that the write would fail, as on a read-only channel. Changes nothing. */
    default void check(String channel, double value) throws IOException, InterruptedException {}

    /** Whether it may drive a chip's displacers. If not, it is never handed setpoints that turn one on. */
    default boolean supportsDisplacements() {
        return false;
    }
}
