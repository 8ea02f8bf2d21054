package org.herald.cluster;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;

/** The one type that members send each other. Its answer is a {@link Reply} in bytes. */
final class Task implements Callable<byte[]>, IdentifiedDataSerializable {
    static final int FACTORY = 0x4865;

    private final Performer performer;
    private String version;
    private String kind = "";
    private byte[] payload = new byte[0];

    /** An empty task for the receiving member to read into. */
    Task(Performer performer) {
        this.performer = performer;
        this.version = performer.version();
    }

    Task(Performer performer, String kind, byte[] payload) {
        this(performer);
        this.kind = kind;
        this.payload = payload;
    }

    @Override
    public byte[] call() {
        return performer.perform(version, kind, payload).toBytes();
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return 1;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeString(version);
        out.writeString(kind);
        out.writeByteArray(payload);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        version = Objects.requireNonNull(in.readString());
        kind = Objects.requireNonNull(in.readString());
        payload = Objects.requireNonNull(in.readByteArray());
    }
}
