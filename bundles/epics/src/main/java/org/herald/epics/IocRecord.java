package org.herald.epics;

import gov.aps.jca.CAException;
import gov.aps.jca.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** A channel with the fields of its record that tell whether a write gets through. A server may have none of them. */
final class IocRecord {
    /** All searches leave together, so fields that exist connect about when the channel does. */
    private static final Duration FIELDS_FOLLOW_WITHIN = Duration.ofMillis(100);

    private enum Field {
        RTYP,
        DISP,
        DISA,
        DISV,
        SIMM,
        SCAN,
        PACT,
        OROC,
        OVAL
    }

    private final Map<Field, ProcessVariable> fields = new EnumMap<>(Field.class);
    private final ProcessVariable variable;
    private final boolean isValueField;
    private final long opened = System.nanoTime();
    private boolean fieldsAwaited;
    private boolean reprocessing;

    /**
     * Starts the searches, and does not wait for them.
     *
     * @param isOutput false for a readback, whose alarm says all that is needed
     */
    IocRecord(Context context, String name, boolean isOutput) throws CAException {
        fieldsAwaited = !isOutput;
        String plain = name.replaceFirst("\\.VAL$", "");
        String record = plain.replaceFirst("\\..*", "");
        isValueField = record.equals(plain);
        variable = new ProcessVariable(context, name);
        for (Field field : isOutput ? Field.values() : new Field[0]) {
            fields.put(field, new ProcessVariable(context, record + "." + field));
        }
    }

    ProcessVariable variable() {
        return variable;
    }

    /** jca's own searches for a missing channel grow rare, while a new channel searches at once. */
    boolean needsNewSearch(Duration timeout) {
        boolean old = System.nanoTime() - opened > timeout.toNanos();
        return !variable.isConnected() && (variable.wasFound() || old);
    }

    void connect(Duration timeout) throws CAException, IOException, InterruptedException {
        variable.requireConnection(timeout);
        if (fieldsAwaited) {
            return;
        }
        long deadline = System.nanoTime() + FIELDS_FOLLOW_WITHIN.toNanos();
        for (ProcessVariable field : fields.values()) {
            field.awaitConnection(Duration.ofNanos(deadline - System.nanoTime()));
        }
        ProcessVariable type = Objects.requireNonNull(fields.get(Field.RTYP));
        if (type.isConnected() && type.text(timeout).equals("ao")) {
            // This type has them all, unless a gateway hides some.
            deadline = System.nanoTime() + timeout.toNanos();
            for (ProcessVariable field : fields.values()) {
                field.awaitConnection(Duration.ofNanos(deadline - System.nanoTime()));
            }
        }
        fieldsAwaited = true;
    }

    double read(Duration timeout) throws CAException, IOException, InterruptedException {
        return variable.trustedValue(timeout);
    }

    void check(double value, Duration timeout) throws CAException, IOException, InterruptedException {
        variable.requireWritable(value, timeout);
        if (field(Field.DISP, timeout).orElse(0) != 0) {
            throw new IOException("its DISP field forbids writes");
        }
        requireLive(timeout);
        double rate = isValueField ? Math.abs(field(Field.OROC, timeout).orElse(0)) : 0;
        // A scanned record goes on to its value by itself. Choice 0 of SCAN is Passive.
        if (rate > 0
                && field(Field.SCAN, timeout).orElse(0) == 0
                && Math.abs(value - output(read(timeout), timeout)) > rate) {
            throw new IOException("its rate limit OROC of " + rate + " would stop the output short of " + value);
        }
    }

    void write(double value, Duration timeout) throws CAException, IOException, InterruptedException {
        if (variable.isPutPending()) {
            // A second put with callback would stall the whole connection. A plain one is taken at once, and has the
            // record processed again when it is free.
            variable.put(value);
            reprocessing = true;
            return;
        }
        boolean finished = variable.putAndWait(value, timeout);
        // After a time-out this also tells a slow record from a server that is away.
        read(timeout);
        if (!finished) {
            throw new IOException("the record did not finish processing within " + timeout.toMillis() + " ms");
        }
    }

    /** What the record has sent to its device. */
    double readBack(Duration timeout) throws CAException, IOException, InterruptedException {
        double value = read(timeout);
        if (variable.isPutPending()
                || (reprocessing && field(Field.PACT, timeout).orElse(0) != 0)) {
            throw new IOException("the record is still processing, and takes the value " + value + " after that");
        }
        reprocessing = false;
        requireLive(timeout);
        return output(value, timeout);
    }

    /** These show before the record next processes, which is when its alarm would. */
    private void requireLive(Duration timeout) throws CAException, IOException, InterruptedException {
        OptionalDouble disabledAt = field(Field.DISV, timeout);
        if (disabledAt.isPresent() && disabledAt.equals(field(Field.DISA, timeout))) {
            throw new IOException("it is disabled (DISA equals DISV)");
        }
        if (field(Field.SIMM, timeout).orElse(0) != 0) {
            throw new IOException("it is in simulation mode (SIMM)");
        }
    }

    /** OVAL is the output only in a record with a rate limit; other types use that name for other things. */
    private double output(double value, Duration timeout) throws CAException, IOException, InterruptedException {
        return isValueField && field(Field.OROC, timeout).isPresent()
                ? field(Field.OVAL, timeout).orElse(value)
                : value;
    }

    private OptionalDouble field(Field field, Duration timeout) throws CAException, IOException, InterruptedException {
        ProcessVariable found = fields.get(field);
        return found != null && found.wasFound() ? OptionalDouble.of(found.number(timeout)) : OptionalDouble.empty();
    }

    void close() throws CAException {
        variable.close();
        for (ProcessVariable field : fields.values()) {
            field.close();
        }
    }
}
