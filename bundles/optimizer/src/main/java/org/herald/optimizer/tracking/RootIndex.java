package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.herald.api.Complex;
import org.herald.optimizer.control.RootFingerprint;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.FiledList;

/**
 * Every simple root of one pattern, as a fingerprint, so that two paths that jumped onto the same root are noticed even
 * in different ranges. The heap does not grow with the number of paths.
 */
final class RootIndex implements AutoCloseable {

    /** Entries compared in one pass over the file. */
    private static final int PASS_SIZE = 200_000;
    /** Passes share the fingerprints out by stripes of this width in their real part. */
    private static final double STRIPE = 1e-5;

    private final FiledList<RootEntry> all;

    /** @param fileName its file's name among the checkpoint's companions; a run without one uses a temporary file */
    RootIndex(Checkpoint checkpoint, String fileName) {
        all = new FiledList<>(checkpoint, fileName, RootEntry.BYTES, RootEntry::write, RootEntry::read);
    }

    void add(List<RootEntry> entries) {
        all.addAll(entries);
    }

    /** Removes the file, once the pattern is settled in the checkpoint. */
    void discard() {
        all.discard();
    }

    /** Visits the entries, with those of the repeated paths replaced. */
    void forEach(Set<Long> repeated, List<RootEntry> replacements, Consumer<RootEntry> visitor) {
        all.forEach(entry -> {
            if (!repeated.contains(entry.path())) {
                visitor.accept(entry);
            }
        });
        replacements.forEach(visitor);
    }

    /** The paths whose fingerprint another path shares, up to a number. */
    Set<Long> collisions(Set<Long> repeated, List<RootEntry> replacements, int most) {
        Set<Long> colliding = new TreeSet<>();
        long passes = all.size() / PASS_SIZE + 1;
        for (long pass = 0; pass < passes; pass++) {
            long mine = pass;
            List<RootEntry> entries = new ArrayList<>();
            forEach(repeated, replacements, entry -> {
                if (stripe(entry, -1, passes) == mine || stripe(entry, 1, passes) == mine) {
                    entries.add(entry);
                }
            });
            entries.sort(Comparator.comparingDouble(entry -> entry.fingerprint().re()));
            for (int first = 0; first < entries.size() && colliding.size() < most; first++) {
                addCollisions(entries, first, colliding);
            }
        }
        return colliding;
    }

    private static long stripe(RootEntry entry, int side, long passes) {
        return Math.floorMod(
                (long) Math.floor((entry.fingerprint().re() + side * RootFingerprint.TOLERANCE) / STRIPE), passes);
    }

    private static void addCollisions(List<RootEntry> sorted, int first, Set<Long> colliding) {
        RootEntry entry = sorted.get(first);
        for (RootEntry later : sorted.subList(first + 1, sorted.size())) {
            Complex gap = later.fingerprint().minus(entry.fingerprint());
            if (gap.re() > RootFingerprint.TOLERANCE) {
                return;
            }
            if (gap.abs() < RootFingerprint.TOLERANCE) {
                colliding.add(entry.path());
                colliding.add(later.path());
            }
        }
    }

    void write(Encoder out) throws IOException {
        all.write(out);
    }

    void restore(Decoder in) throws IOException {
        all.restore(in);
    }

    @Override
    public void close() {
        all.close();
    }
}
