package org.herald.optimizer.run;

import java.util.Iterator;

/** What the stages of one design share. */
public record Run(RunControl control, Workers workers, Checkpoint checkpoint) {
    public void inOrder(Iterator<Workers.Task> tasks) throws InterruptedException {
        workers.runInOrder(tasks, control);
    }
}
