package org.herald.optimizer.tracking;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.herald.api.Monitor;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.SolveResult;
import org.herald.optimizer.control.DegenerateRoots;
import org.herald.optimizer.control.Moments;

/** Roots that the points of a sweep share: neither the squeezing limit nor the floor moves them. Thread-safe. */
public final class RootMemory {
    /** For a single design, which meets no range twice. */
    public static final RootMemory NONE = new RootMemory(0);

    /** About 20 MB of paths. */
    private static final int MOST_RANGES = 1_000;

    private record Key(Moments moments, DetectionPattern pattern, List<Long> paths, int caution) {}

    /** Finds roots that are not remembered. */
    @FunctionalInterface
    interface Source<T> {
        T find() throws InterruptedException;
    }

    private final int capacity;
    private final Map<Key, SolveResult> ranges = new ConcurrentHashMap<>();
    private final Map<Key, DegenerateRoots> wholes = new ConcurrentHashMap<>();

    private RootMemory(int capacity) {
        this.capacity = capacity;
    }

    public static RootMemory forSweep() {
        return new RootMemory(MOST_RANGES);
    }

    SolveResult range(Moments moments, RangeTask task, Monitor monitor, Source<SolveResult> source)
            throws InterruptedException {
        return recall(ranges, new Key(moments, task.pattern(), task.paths(), task.caution()), monitor, source);
    }

    DegenerateRoots whole(Moments moments, DetectionPattern pattern, Monitor monitor, Source<DegenerateRoots> source)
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
