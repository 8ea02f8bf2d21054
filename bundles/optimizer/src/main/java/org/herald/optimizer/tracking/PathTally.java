package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/** Adds up the ranges of one pattern, in order, and notes the paths that did not end at a simple root of their own. */
final class PathTally implements AutoCloseable {
    /** Paths are repeated on the calling machine alone. Past this many suspects none is, and they count as failed. */
    private static final int MOST_SUSPECTS = 2_000;

    private final ControlSystem system;
    private final LongSupplier pathCount;
    private final int keep;
    private final RootIndex index;
    private final Set<Long> suspects = new TreeSet<>();
    private List<Candidate> best = List.of();
    private DampingBounds bounds = DampingBounds.NONE;
    private long tracked;
    private long abandoned;
    private boolean degenerate;

    /**
     * The tally with some paths' ends replaced by those of a repeat. The tally itself does not change, so that a run that
     * is stopped meanwhile can repeat them again.
     *
     * @param repeated the paths whose first ends no longer count
     * @param open those of all paths that still have no simple root of their own, and did not diverge as expected
     */
    record Recount(Set<Long> repeated, RangeOutcome repeat, Set<Long> open) {
        /** The paths to track next, all in one call so that the solver sees which of them meet. */
        List<Long> toRepeat() {
            return Stream.concat(repeated.stream(), open.stream())
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    /** @param pathCount the pattern's paths, or a bound while monodromy is still looking for more */
    PathTally(ControlSystem system, LongSupplier pathCount, int keep, RootIndex index) {
        this.system = system;
        this.pathCount = pathCount;
        this.keep = keep;
        this.index = index;
    }

    /** The paths from 0 up to this number are in the tally. */
    long tracked() {
        return tracked;
    }

    boolean hasAllPaths() {
        return tracked == pathCount.getAsLong();
    }

    /** Whether repeating single paths could settle the pattern, and nothing better could. */
    boolean isWorthRepeating() {
        return hasAllPaths() && abandoned == 0 && !(degenerate && system.hasFewPaths());
    }

    void add(int paths, RangeOutcome outcome) {
        tracked += paths;
        bounds = bounds.and(outcome.bounds());
        degenerate |= !outcome.degenerate().isEmpty();
        index.add(outcome.roots());
        Stream.concat(outcome.lost().stream(), outcome.degenerate().stream()).forEach(this::suspect);
        keep(outcome.best());
    }

    /** Keeps designs that come from no range in the tally. */
    void keep(List<Candidate> candidates) {
        best = CandidateRanking.merge(best, candidates, keep);
    }

    private void suspect(Long path) {
        if (suspects.size() < MOST_SUSPECTS) {
            suspects.add(path);
        } else {
            abandoned++;
        }
    }

    /** The ends as the ranges gave them. Paths that met are looked for only once all are in. */
    Recount firstCount() {
        RangeOutcome none =
                new RangeOutcome(List.of(), List.copyOf(suspects), List.of(), DampingBounds.NONE, List.of());
        return hasAllPaths() ? recount(List.of(), none) : new Recount(Set.of(), none, suspects);
    }

    Recount recount(List<Long> repeatedPaths, RangeOutcome repeat) {
        Set<Long> repeated = new TreeSet<>(repeatedPaths);
        Set<Long> open = index.collisions(repeated, repeat.roots(), MOST_SUSPECTS);
        open.addAll(repeat.lost());
        open.addAll(repeat.degenerate());
        keep(repeat.best());
        return new Recount(repeated, repeat, open);
    }

    /** The distinct simple roots, mirror images included. */
    long simpleRoots(Recount recount) {
        return count(recount, entry -> !recount.open().contains(entry.path()));
    }

    private long count(Recount recount, Predicate<RootEntry> counts) {
        AtomicLong count = new AtomicLong();
        index.forEach(
                recount.repeated(), recount.repeat().roots(), entry -> count.addAndGet(counts.test(entry) ? 1 : 0));
        return count.get() * system.mirrorings().size();
    }

    /** @param expected the number of roots of a generic target, if it is known */
    PatternRoots roots(Recount recount, OptionalLong expected) {
        int images = system.mirrorings().size();
        long failed = (recount.open().size() + abandoned) * images;
        Doubt doubt;
        if (!hasAllPaths()) {
            doubt = Doubt.UNTRACKED;
        } else if (expected.equals(OptionalLong.of(simpleRoots(recount)))) {
            doubt = bounds.and(recount.repeat().bounds()).doubt();
        } else if (failed > recount.repeat().degenerate().size() * (long) images) {
            doubt = Doubt.FAILED_PATHS;
        } else {
            doubt = expected.isPresent() ? Doubt.MISSING_ROOTS : Doubt.UNKNOWN_COUNT;
        }
        long certified =
                count(recount, entry -> entry.certified() && !recount.open().contains(entry.path()));
        return new PatternRoots(
                best,
                count(recount, RootEntry::reaches),
                isSearchedForCollisions(recount) ? certified : 0,
                tracked * images,
                failed,
                doubt);
    }

    /** Without that search, or if it was cut short, two entries may be one root. */
    private boolean isSearchedForCollisions(Recount recount) {
        return hasAllPaths() && recount.open().size() < MOST_SUSPECTS;
    }

    static void write(Encoder out, PathTally tally) throws IOException {
        out.writeLong(tally.tracked);
        out.writeLong(tally.abandoned);
        DampingBounds.write(out, tally.bounds);
        out.writeBoolean(tally.degenerate);
        out.writeList(tally.suspects, Encoder::writeLong);
        out.writeList(tally.best, DesignCodec::writeCandidate);
        tally.index.write(out);
    }

    PathTally restore(Decoder in, Moments moments) throws IOException {
        tracked = in.readLong();
        abandoned = in.readLong();
        bounds = in.version() == 1
                ? DampingBounds.ofFormatOne(
                        in.readLong(), moments.areSharp(system.shape().independent()))
                : DampingBounds.read(in);
        degenerate = in.readBoolean();
        suspects.addAll(in.readList(Decoder::readLong));
        best = in.readList(DesignCodec::readCandidate);
        index.restore(in);
        return this;
    }

    /** Lets go of what a checkpoint kept for a pattern that is now settled. */
    void discard() {
        index.discard();
    }

    @Override
    public void close() {
        index.close();
    }
}
