package org.herald.cluster;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.herald.api.ServiceStoppedException;
import org.herald.api.work.WorkHandler;

/** Performs the tasks that reach this member with the host's handlers. */
final class Performer {
    private final String version;
    private final List<WorkHandler> handlers;
    private final AtomicLong performed = new AtomicLong();

    /** @param handlers a live view of those that are registered */
    Performer(String version, List<WorkHandler> handlers) {
        this.version = version;
        this.handlers = handlers;
    }

    String version() {
        return version;
    }

    long performed() {
        return performed.get();
    }

    Reply perform(String senderVersion, String kind, byte[] task) {
        if (!senderVersion.equals(version)) {
            return Reply.because(Reply.Outcome.DECLINED, "it runs Herald " + version + ", not " + senderVersion);
        }
        Optional<WorkHandler> handler =
                handlers.stream().filter(each -> each.kind().equals(kind)).findFirst();
        if (handler.isEmpty()) {
            return Reply.because(Reply.Outcome.DECLINED, "it has no handler for " + kind);
        }
        try {
            byte[] answer = handler.get().perform(task);
            performed.incrementAndGet();
            return new Reply(Reply.Outcome.DONE, answer);
        } catch (InterruptedException | ServiceStoppedException e) {
            return Reply.because(Reply.Outcome.DECLINED, "it is stopping");
        } catch (OutOfMemoryError e) {
            return Reply.because(Reply.Outcome.DECLINED, "it ran out of memory");
        } catch (RuntimeException | LinkageError | AssertionError e) {
            return Reply.because(Reply.Outcome.FAILED, Objects.toString(e.getMessage(), e.toString()));
        }
    }
}
