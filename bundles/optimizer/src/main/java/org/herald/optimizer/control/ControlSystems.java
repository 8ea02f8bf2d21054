package org.herald.optimizer.control;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.herald.api.optics.DetectionPattern;

/** Keeps the control systems of the patterns used last, since sweeps and batches ask for the same ones. Thread-safe. */
public final class ControlSystems {
    private static final int KEPT = 128;

    private record Key(DetectionPattern pattern, boolean displaced) {}

    private final BiFunction<DetectionPattern, Boolean, Optional<StartRoots>> shipped;
    private final Function<DetectionPattern, ControlSystem.Start> large;
    private final Map<Key, ControlSystem> systems = new LinkedHashMap<>(16, 0.75f, true);

    private ControlSystems(
            BiFunction<DetectionPattern, Boolean, Optional<StartRoots>> shipped,
            Function<DetectionPattern, ControlSystem.Start> large) {
        this.shipped = shipped;
        this.large = large;
    }

    public static ControlSystems withStartRoots() {
        return new ControlSystems(StartRoots::load, ControlSystem::quickestStart);
    }

    /** Systems that all use total-degree homotopies, and so rely on no shipped data. */
    public static ControlSystems fromScratch() {
        return startingFrom(ControlSystem.Start.TOTAL_DEGREE);
    }

    /** Systems without shipped data that take one start wherever they can, so that it can be held to known root counts. */
    public static ControlSystems startingFrom(ControlSystem.Start start) {
        return new ControlSystems((pattern, displaced) -> Optional.empty(), pattern -> start);
    }

    public synchronized ControlSystem of(DetectionPattern pattern, boolean displaced) {
        ControlSystem system = systems.computeIfAbsent(
                new Key(pattern, displaced),
                key -> new ControlSystem(pattern, displaced, sorted -> shipped.apply(sorted, displaced), large));
        if (systems.size() > KEPT) {
            systems.remove(systems.keySet().iterator().next());
        }
        return system;
    }
}
