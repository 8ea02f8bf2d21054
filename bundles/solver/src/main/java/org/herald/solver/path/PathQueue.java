package org.herald.solver.path;

/** Numbered tasks that several threads share. */
public interface PathQueue {
    /** The number that tells that no task is left. */
    int NONE = -1;

    int take();

    PathStart start(int task);

    void finish(int task, PathEnd end);
}
