package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * Plans the loops that collect one pattern's start roots. A round's loops depend only on the rounds before it, so the roots
 * and their order depend neither on the threads nor on the target. For the calling thread.
 */
final class MonodromyRounds {
    /** The rounds end after every kind of them has had this many idle rounds in a row. */
    private static final int IDLE_ROUNDS_OF_EACH_KIND = 2;

    /** An idle round adds one orbit in this many at most. Roots at the limit of double precision keep coming in that slowly. */
    private static final int IDLE_GROWTH = 5_000;

    /** The paths that come back in one task. */
    private static final int TASK_PATHS = 640;

    /** Up to this many orbits, a round takes them all. */
    private static final int FEWEST_SOURCES = 128;

    /** A round of this kind samples total-degree paths: as many as there are orbits, within these bounds. */
    private static final int SAMPLE = 0;

    private static final int SMALLEST_SAMPLE = 32;
    private static final int LARGEST_SAMPLE = 256;

    private final ControlSystem system;
    /** The kinds of rounds, which take turns: the sample, then each symmetry of a loop. */
    private final List<Integer> kinds;

    private final StartOrbits orbits;

    private int round;
    private int idleRounds;

    /** The orbits that were known when the last round of loops began, and when this one did. */
    private int older;

    private int known;

    private int answered;
    private int issued;

    MonodromyRounds(ControlSystem system, StartOrbits orbits) {
        this.system = system;
        this.kinds = Stream.concat(Stream.of(SAMPLE), system.monodromyBase().symmetries().stream())
                .toList();
        this.orbits = orbits;
    }

    StartOrbits orbits() {
        return orbits;
    }

    boolean isFinished() {
        return idleRounds >= IDLE_ROUNDS_OF_EACH_KIND * kinds.size() || orbits.roots() >= system.pathCount();
    }

    /** False also while the next round waits for answers. */
    boolean hasTask() {
        return !isFinished() && issued < taskCount();
    }

    private int symmetry() {
        return kinds.get(round % kinds.size());
    }

    /** A round tracks about as many paths as there are orbits. */
    private int sourceCount() {
        return symmetry() == SAMPLE ? 0 : Math.max(Math.min(known, FEWEST_SOURCES), known / (symmetry() + 1));
    }

    private int taskCount() {
        return Math.max(1, (sourceCount() * symmetry() + TASK_PATHS - 1) / TASK_PATHS);
    }

    LoopTask nextTask() {
        int tasks = taskCount();
        int[] sources = IntStream.iterate(issued, source -> source < sourceCount(), source -> source + tasks)
                .map(this::orbitOf)
                .toArray();
        long seed = (long) round << Integer.SIZE | issued++;
        int sampled = Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, known));
        return new LoopTask(system.pattern(), orbits.representatives(sources), symmetry(), sampled, seed);
    }

    /** The last round's finds come first, since what is missing tends to lie near them. The rest are spread evenly. */
    private int orbitOf(int source) {
        int newest = Math.min(known - older, sourceCount());
        if (source < newest) {
            return known - 1 - source;
        }
        long spread = (long) (source - newest) * older / (sourceCount() - newest);
        return (int) ((spread + new SplittableRandom(round).nextInt(older)) % older);
    }

    /** Takes the next task's answer, in order. */
    void add(List<RootOrbit> found) {
        orbits.add(found);
        if (++answered == taskCount()) {
            idleRounds = orbits.count() > known + known / IDLE_GROWTH ? 0 : idleRounds + 1;
            older = symmetry() == SAMPLE ? older : known;
            known = orbits.count();
            round++;
            answered = 0;
            issued = 0;
        }
    }

    void write(Encoder out) throws IOException {
        for (int number : new int[] {round, idleRounds, older, known, answered}) {
            out.writeInt(number);
        }
        orbits.write(out);
    }

    void restore(Decoder in) throws IOException {
        round = in.readInt();
        idleRounds = in.readInt();
        older = in.readInt();
        known = in.readInt();
        answered = in.readInt();
        issued = answered;
        orbits.restore(in);
    }
}
