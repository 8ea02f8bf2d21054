package org.herald.optimizer.strategy;

import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.MessageMark;
import org.herald.optimizer.run.RunControl;

/** Carries out local searches for a cluster. They travel under the same kind as ranges of paths, behind a mark. */
public final class SearchWorker {
    private static final MessageMark MARK = new MessageMark("search");

    private SearchWorker() {}

    static byte[] encode(SearchTask task) {
        return MARK.message(task, SearchTask::write);
    }

    public static boolean isSearch(byte[] task) {
        return MARK.isOn(task);
    }

    public static byte[] perform(byte[] task, RunControl control) throws InterruptedException {
        SearchTask.Found found = MARK.open(task).decode(SearchTask::read).run(control, () -> {});
        control.requireAlive();
        return Encoder.message(found, SearchTask.Found::write);
    }
}
