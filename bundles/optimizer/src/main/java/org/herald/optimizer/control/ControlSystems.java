package org.herald.optimizer.control;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.herald.api.optics.DetectionPattern;

/** Keeps the control systems of the patterns used last, since sweeps and batches ask for the same ones. Thread-safe. */
public final class ControlSystems {
    private static final int KEPT = 128;

    private record Key(DetectionPattern pattern, boolean displaced) {}

    private final BiFunction<DetectionPattern, Boolean, Optional<StartRoots>> shipped;
    private final long fewPaths;
    private final Map<Key, ControlSystem> systems = new LinkedHashMap<>(16, 0.75f, true);

    private ControlSystems(BiFunction<DetectionPattern, Boolean, Optional<StartRoots>> shipped, long fewPaths) {
        this.shipped = shipped;
        this.fewPaths = fewPaths;
    }

    public static ControlSystems withStartRoots() {
        return new ControlSystems(StartRoots::load, ControlSystem.FEW_PATHS);
    }

    /** Systems that rely on no shipped data. */
    public static ControlSystems fromScratch() {
        return new ControlSystems((pattern, displaced) -> Optional.empty(), ControlSystem.FEW_PATHS);
    }

    /** The same, but small patterns start as large ones do, so that those starts can be held against known root counts. */
    public static ControlSystems startingAsIfLarge() {
        return new ControlSystems((pattern, displaced) -> Optional.empty(), 0);
    }

    public synchronized ControlSystem of(DetectionPattern pattern, boolean displaced) {
        ControlSystem system = systems.computeIfAbsent(
                new Key(pattern, displaced),
                key -> new ControlSystem(pattern, displaced, sorted -> shipped.apply(sorted, displaced), fewPaths));
        if (systems.size() > KEPT) {
            systems.remove(systems.keySet().iterator().next());
        }
        return system;
    }
}
