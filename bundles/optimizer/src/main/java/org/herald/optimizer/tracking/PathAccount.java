package org.herald.optimizer.tracking;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.herald.api.design.Candidate;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.problem.Shortlist;
import org.herald.optimizer.problem.Wire;
import org.jspecify.annotations.Nullable;

/** The books of one pattern: takes its ranges in order, repeats suspect paths, and says whether all are accounted for. */
final class PathAccount implements AutoCloseable {
    /** Repairs run on the calling machine alone. Past this many suspect paths none is tried, and they count as failed. */
    private static final int MOST_SUSPECTS = 2_000;

    private static final int REPAIRS = 2;

    /** Tracks paths again, more cautiously. */
    @FunctionalInterface
    interface Repeater {
        RangeOutcome repeat(List<Long> paths, int caution) throws InterruptedException;
    }

    private final ControlSystem system;
    private final int keep;
    private final RootLedger ledger;
    private final Set<Long> suspects = new TreeSet<>();
    private List<Candidate> best = List.of();
    private long tracked;
    private long abandoned;
    private long unproven;
    private boolean degenerate;

    PathAccount(ControlSystem system, int keep, @Nullable Path rootsFile) {
        this.system = system;
        this.keep = keep;
        this.ledger = new RootLedger(rootsFile);
    }

    /** The paths from 0 up to this number are in the books. */
    long tracked() {
        return tracked;
    }

    boolean isDegenerate() {
        return degenerate;
    }

    boolean isBeyondRepair() {
        return abandoned > 0;
    }

    boolean usesRootsFile() {
        return ledger.hasFile();
    }

    void enter(int paths, RangeOutcome outcome) {
        tracked += paths;
        unproven += outcome.unproven();
        degenerate |= !outcome.degenerate().isEmpty();
        ledger.add(outcome.roots());
        suspect(outcome.lost());
        suspect(outcome.degenerate());
        keep(outcome.best());
    }

    /** Keeps the designs of a range that cannot be entered, because the run is stopping. */
    void keep(List<Candidate> candidates) {
        best = Shortlist.merge(best, candidates, keep);
    }

    private void suspect(Collection<Long> paths) {
        for (Long path : paths) {
            if (suspects.size() < MOST_SUSPECTS) {
                suspects.add(path);
            } else {
                abandoned++;
            }
        }
    }

    /** The state of the books without any repair. */
    PatternRoots interim() {
        return total(suspects, List.of(), 0, suspects.size(), false, unproven);
    }

    /**
     * Repeats the paths that failed or met another, all in one call so that the solver sees multiple roots whole, until
     * none is left. The books themselves do not change, so that a run stopped meanwhile can do this again.
     */
    PatternRoots settle(Repeater repeater) throws InterruptedException {
        Set<Long> repeated = new TreeSet<>(suspects);
        Set<Long> colliding = ledger.collisions(repeated, List.of(), MOST_SUSPECTS);
        if (repeated.isEmpty() && colliding.isEmpty()) {
            return total(repeated, List.of(), 0, 0, true, unproven);
        }
        for (int caution = 1; ; caution++) {
            repeated.addAll(colliding);
            RangeOutcome again = repeater.repeat(List.copyOf(repeated), caution);
            keep(again.best());
            colliding = ledger.collisions(repeated, again.roots(), MOST_SUSPECTS);
            long failed = again.lost().size() + colliding.size();
            if (failed == 0 || caution == REPAIRS) {
                // Paths that stand for mirror images do not show how many of those meet at a multiple root.
                boolean judged = again.degenerate().isEmpty() || (system.wastesPaths() && again.onCurves() == 0);
                return total(
                        repeated, again.roots(), again.multipleRoots(), failed, judged, unproven + again.unproven());
            }
        }
    }

    private PatternRoots total(
            Set<Long> repeated,
            List<RootEntry> replacements,
            long multipleRoots,
            long failed,
            boolean judged,
            long doubtful) {
        AtomicLong reaching = new AtomicLong(multipleRoots);
        ledger.forEach(repeated, replacements, entry -> reaching.addAndGet(entry.reaches() ? 1 : 0));
        int images = system.mirrorings().size();
        boolean accounted = judged && failed + abandoned == 0 && tracked == system.pathCount();
        return new PatternRoots(
                best,
                reaching.get() * images,
                tracked * images,
                (failed + abandoned) * images,
                accounted,
                doubtful == 0);
    }

    static void write(DataOutputStream out, PathAccount account) throws IOException {
        out.writeLong(account.tracked);
        out.writeLong(account.abandoned);
        out.writeLong(account.unproven);
        out.writeBoolean(account.degenerate);
        Wire.writeList(out, account.suspects, DataOutputStream::writeLong);
        Wire.writeList(out, account.best, Wire::writeCandidate);
        account.ledger.write(out);
    }

    PathAccount restore(DataInputStream in) throws IOException {
        tracked = in.readLong();
        abandoned = in.readLong();
        unproven = in.readLong();
        degenerate = in.readBoolean();
        suspects.addAll(Wire.readList(in, DataInput::readLong));
        best = Wire.readList(in, Wire::readCandidate);
        ledger.restore(in);
        return this;
    }

    @Override
    public void close() {
        ledger.close();
    }
}
