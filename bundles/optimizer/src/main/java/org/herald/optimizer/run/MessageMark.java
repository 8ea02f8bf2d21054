package org.herald.optimizer.run;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A word before a message, by which a worker tells it from a range of paths: all travel under one kind. */
public final class MessageMark {
    private final byte[] mark;

    public MessageMark(String word) {
        mark = (word + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    public <T> byte[] message(T value, Encoder.Writer<T> writer) {
        byte[] message = Encoder.message(value, writer);
        return ByteBuffer.allocate(mark.length + message.length)
                .put(mark)
                .put(message)
                .array();
    }

    public boolean isOn(byte[] message) {
        return Arrays.equals(message, 0, Math.min(message.length, mark.length), mark, 0, mark.length);
    }

    public Decoder open(byte[] message) {
        return Decoder.ofMessage(Arrays.copyOfRange(message, mark.length, message.length));
    }
}
