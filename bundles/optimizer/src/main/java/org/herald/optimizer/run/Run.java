package org.herald.optimizer.run;

import java.util.Iterator;
import org.herald.api.work.WorkExecutor;
import org.jspecify.annotations.Nullable;

/**
 * What the stages of one design share.
 *
 * @param executor where tasks that can travel are carried out, if not on the workers themselves
 */
public record Run(
        RunControl control,
        Workers workers,
        Checkpoint checkpoint,
        @Nullable WorkExecutor executor) {
    public void inOrder(Iterator<Workers.Task> tasks) throws InterruptedException {
        workers.runInOrder(tasks, control);
    }
}
