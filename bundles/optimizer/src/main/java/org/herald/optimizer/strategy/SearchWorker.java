package org.herald.optimizer.strategy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.RunControl;

/** Carries out local searches for a cluster. They travel under the same kind as ranges of paths, behind a mark. */
public final class SearchWorker {
    private static final byte[] MARK = "search\n".getBytes(StandardCharsets.US_ASCII);

    private SearchWorker() {}

    static byte[] encode(SearchTask task) {
        byte[] message = Encoder.message(task, SearchTask::write);
        return ByteBuffer.allocate(MARK.length + message.length)
                .put(MARK)
                .put(message)
                .array();
    }

    public static boolean isSearch(byte[] task) {
        return Arrays.equals(task, 0, Math.min(task.length, MARK.length), MARK, 0, MARK.length);
    }

    public static byte[] perform(byte[] task, RunControl control) throws InterruptedException {
        SearchTask.Found found = Decoder.ofMessage(Arrays.copyOfRange(task, MARK.length, task.length))
                .decode(SearchTask::read)
                .run(control, () -> {});
        control.requireAlive();
        return Encoder.message(found, SearchTask.Found::write);
    }
}
