package org.herald.cluster;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What a member says to a task. Failures travel as text, so that no exception has to be deserialised. */
record Reply(Outcome outcome, byte[] body) {
    enum Outcome {
        DONE,
        /** The task itself is at fault, and would fail anywhere. */
        FAILED,
        /** This member cannot do it, but another may. */
        DECLINED
    }

    static Reply because(Outcome outcome, String reason) {
        return new Reply(outcome, reason.getBytes(StandardCharsets.UTF_8));
    }

    static Reply fromBytes(byte[] bytes) {
        return new Reply(Outcome.values()[bytes[0]], Arrays.copyOfRange(bytes, 1, bytes.length));
    }

    byte[] toBytes() {
        return ByteBuffer.allocate(1 + body.length)
                .put((byte) outcome.ordinal())
                .put(body)
                .array();
    }

    String reason() {
        return new String(body, StandardCharsets.UTF_8);
    }
}
