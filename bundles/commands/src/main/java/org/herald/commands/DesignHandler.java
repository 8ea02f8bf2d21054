package org.herald.commands;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.documents.BatchItem;
import org.herald.api.documents.Documents;
import org.herald.api.work.WorkHandler;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Designs one request of a batch for a cluster. A task is the number of candidates, then the request as JSON; an answer
 * is the exit status, then the result as JSON or the message.
 */
@Component
public final class DesignHandler implements WorkHandler {
    static final String KIND = "herald.design.1";

    private final Documents documents;
    private final HeraldingOptimizer optimizer;

    @Activate
    public DesignHandler(@Reference Documents documents, @Reference HeraldingOptimizer optimizer) {
        this.documents = documents;
        this.optimizer = optimizer;
    }

    static byte[] task(DesignRequest request, int top, Documents documents) {
        return encode(top, documents.toJson(request));
    }

    static BatchItem item(Path file, byte[] answer, Documents documents) {
        int status = numberOf(answer);
        return status == ExitStatus.DONE
                ? new BatchItem(file.toString(), status, documents.parseResult(textOf(answer)), "")
                : new BatchItem(file.toString(), status, null, textOf(answer));
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** On one thread, because a member runs as many tasks as it has cores. */
    @Override
    public byte[] perform(byte[] task) throws InterruptedException {
        try {
            RunOptions options = RunOptions.DEFAULT.withTop(numberOf(task)).withThreads(1);
            return encode(
                    ExitStatus.DONE, documents.toJson(optimizer.design(documents.parseRequest(textOf(task)), options)));
        } catch (InvalidInputException | UnreachableTargetException e) {
            return encode(ExitStatus.of(e), ExitStatus.messageOf(e));
        }
    }

    private static byte[] encode(int number, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(Integer.BYTES + bytes.length)
                .putInt(number)
                .put(bytes)
                .array();
    }

    private static int numberOf(byte[] message) {
        return ByteBuffer.wrap(message).getInt();
    }

    private static String textOf(byte[] message) {
        return new String(message, Integer.BYTES, message.length - Integer.BYTES, StandardCharsets.UTF_8);
    }
}
