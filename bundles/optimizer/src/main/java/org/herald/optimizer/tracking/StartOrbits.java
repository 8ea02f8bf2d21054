package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.Complex;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.FingerprintSet;
import org.herald.optimizer.control.MonodromyBase;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.FiledList;

/** The start roots that monodromy has found, numbered in the order in which it found them. For the calling thread. */
final class StartOrbits implements AutoCloseable {
    private final MonodromyBase base;
    private final FiledList<RootOrbit> orbits;
    private FingerprintSet known = new FingerprintSet();

    /** The number of each orbit's first root, and after the last orbit the number of all roots. */
    private int[] firstRoots = new int[64];

    private int count;

    StartOrbits(ControlSystem system, Checkpoint checkpoint, String fileName) {
        base = system.monodromyBase();
        int bytes = RootOrbit.bytes(system.variables().count());
        orbits = new FiledList<>(checkpoint, fileName, bytes, RootOrbit::write, RootOrbit::read);
    }

    int count() {
        return count;
    }

    long roots() {
        return firstRoots[count];
    }

    /** Takes those that are new. */
    void add(List<RootOrbit> found) {
        List<RootOrbit> fresh = new ArrayList<>();
        for (RootOrbit orbit : found) {
            if (number(orbit)) {
                fresh.add(orbit);
            }
        }
        orbits.addAll(fresh);
    }

    private boolean number(RootOrbit orbit) {
        if (!known.add(orbit.fingerprint())) {
            return false;
        }
        if (++count == firstRoots.length) {
            firstRoots = Arrays.copyOf(firstRoots, 2 * count);
        }
        firstRoots[count] = firstRoots[count - 1] + orbit.size();
        return true;
    }

    /** One root of each of these orbits. */
    List<List<Complex>> representatives(int[] positions) {
        return orbits.get(positions).stream().map(RootOrbit::root).toList();
    }

    /** The start roots of the paths with these numbers. */
    List<List<Complex>> startsOf(List<Long> paths) {
        int[] positions =
                paths.stream().mapToInt(this::orbitOf).distinct().sorted().toArray();
        List<List<List<Complex>>> roots =
                orbits.get(positions).stream().map(base::rootsOf).toList();
        return paths.stream()
                .map(path -> roots.get(Arrays.binarySearch(positions, orbitOf(path)))
                        .get(path.intValue() - firstRoots[orbitOf(path)]))
                .toList();
    }

    private int orbitOf(long path) {
        int found = Arrays.binarySearch(firstRoots, 0, count, (int) path);
        return found >= 0 ? found : -found - 2;
    }

    void write(Encoder out) throws IOException {
        orbits.write(out);
    }

    void restore(Decoder in) throws IOException {
        orbits.restore(in);
        orbits.forEach(this::number);
    }

    /** Lets go of the roots, on disk and in the heap, once the pattern is settled. Their number stays. */
    void discard() {
        orbits.discard();
        known = new FingerprintSet();
    }

    @Override
    public void close() {
        orbits.close();
    }
}
