package org.herald.api.design;

/**
 * How much of the job was done.
 *
 * @param paths that an exhaustive run tracks
 * @param trackedPaths of those, how many this run followed, failed ones included
 * @param failedPaths lost, or still jumping after every repair
 * @param searchStarts local searches run
 * @param stoppedEarly whether a time limit or the caller ended the run
 */
public record Coverage(long paths, long trackedPaths, long failedPaths, long searchStarts, boolean stoppedEarly) {
    /** The share of the paths that was tracked; 1 if there are none. */
    public double share() {
        return paths == 0 ? 1 : (double) trackedPaths / paths;
    }
}
