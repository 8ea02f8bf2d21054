package org.herald.optimizer.tracking;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.Monitor;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.SolveResult;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.control.WholeSolution;

/** Roots that the points of a sweep share: neither the squeezing limit nor the floor moves them. Thread-safe. */
public final class RootCache {
    /** For a single design, which meets no range twice. */
    public static final RootCache NONE = new RootCache(0);

    /** About 20 MB of paths. */
    private static final int MOST_RANGES = 100;

    private record Key(Moments moments, DetectionPattern pattern, List<Long> paths, int caution) {}

    /** Finds roots that are not remembered. */
    @FunctionalInterface
    interface Source<T> {
        T find() throws InterruptedException;
    }

    private final int capacity;
    private final Map<Key, SolveResult> ranges = new ConcurrentHashMap<>();
    private final Map<Key, WholeSolution> wholes = new ConcurrentHashMap<>();

    private RootCache(int capacity) {
        this.capacity = capacity;
    }

    public static RootCache forSweep() {
        return new RootCache(MOST_RANGES);
    }

    SolveResult range(Moments moments, RangeTask task, Monitor monitor, Source<SolveResult> source)
            throws InterruptedException {
        return recall(ranges, new Key(moments, task.pattern(), task.paths(), task.caution()), monitor, source);
    }

    WholeSolution whole(Moments moments, DetectionPattern pattern, Monitor monitor, Source<WholeSolution> source)
            throws InterruptedException {
        return recall(wholes, new Key(moments, pattern, List.of(), 0), monitor, source);
    }

    private <T> T recall(Map<Key, T> known, Key key, Monitor monitor, Source<T> source) throws InterruptedException {
        T roots = known.isEmpty() ? null : known.get(key);
        if (roots == null) {
            roots = source.find();
            if (known.size() < capacity && !monitor.isStopRequested()) {
                known.put(key, roots);
            }
        }
        return roots;
    }
}
