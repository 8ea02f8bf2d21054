package org.herald.commands;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.commands.text.Figures;
import org.jspecify.annotations.Nullable;

/** Collects a computation's reports from any thread, and shows them on the console's own. Quick runs show no progress. */
final class ProgressDisplay implements Monitor {
    private static final Duration QUIET_START = Duration.ofSeconds(1);
    private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(5);
    private static final String ERASE_LINE = "\r\u001B[K";

    private final Session session;
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private final long started = System.nanoTime();
    private volatile @Nullable Progress latest;
    private Duration due = QUIET_START;
    private boolean lineDrawn;

    ProgressDisplay(Session session) {
        this.session = session;
    }

    @Override
    public void progress(Progress progress) {
        latest = progress;
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }

    @Override
    public boolean isStopRequested() {
        return session.isStopRequested();
    }

    void refresh() {
        showNotices();
        Progress progress = latest;
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        if (progress == null || elapsed.compareTo(due) < 0) {
            return;
        }
        String share = progress.total() > 0
                ? " of " + Figures.count(progress.total()) + " (" + (int) (100.0 * progress.done() / progress.total())
                        + "%)"
                : "";
        String line =
                progress.stage() + ": " + Figures.count(progress.done()) + share + ", " + elapsed.toSeconds() + " s";
        if (session.console().isTerminal()) {
            session.console().err().append(ERASE_LINE).append(line).flush();
            lineDrawn = true;
        } else {
            session.tell(line);
            due = elapsed.plus(BETWEEN_LOG_LINES);
        }
    }

    void close() {
        showNotices();
        erase();
    }

    private void showNotices() {
        for (String notice = notices.poll(); notice != null; notice = notices.poll()) {
            erase();
            session.tell(notice);
        }
    }

    private void erase() {
        if (lineDrawn) {
            session.console().err().append(ERASE_LINE).flush();
            lineDrawn = false;
        }
    }
}
