package org.herald.optimizer;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.herald.api.Monitor;
import org.herald.api.Progress;

/** Asks a run to stop once it has reported progress so many times. */
final class StopAfter implements Monitor {
    private final AtomicInteger left;
    private final List<String> notices = new CopyOnWriteArrayList<>();

    StopAfter(int reports) {
        left = new AtomicInteger(reports);
    }

    List<String> notices() {
        return notices;
    }

    @Override
    public void progress(Progress progress) {
        left.decrementAndGet();
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }

    @Override
    public boolean isStopRequested() {
        return left.get() <= 0;
    }
}
