package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.herald.api.design.Candidate;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * What became of a range of paths. One that is in none of the lists diverged, as those of a total-degree homotopy may.
 *
 * @param roots the simple ones
 * @param lost paths that failed or were stopped
 * @param degenerate paths that ended at a multiple root, on a curve, or at infinity where no generic path does
 */
record RangeOutcome(
        List<RootEntry> roots, List<Long> lost, List<Long> degenerate, DampingBounds bounds, List<Candidate> best) {
    static void write(Encoder out, RangeOutcome outcome) throws IOException {
        out.writeList(outcome.roots, RootEntry::write);
        out.writeList(outcome.lost, Encoder::writeLong);
        out.writeList(outcome.degenerate, Encoder::writeLong);
        DampingBounds.write(out, outcome.bounds);
        out.writeList(outcome.best, DesignCodec::writeCandidate);
    }

    static RangeOutcome read(Decoder in) throws IOException {
        List<RootEntry> roots = in.readList(RootEntry::read);
        List<Long> lost = in.readList(Decoder::readLong);
        List<Long> degenerate = in.readList(Decoder::readLong);
        DampingBounds bounds = DampingBounds.read(in);
        return new RangeOutcome(roots, lost, degenerate, bounds, in.readList(DesignCodec::readCandidate));
    }

    /** The answer to a task of format 1. Its reader would take a degenerate end for a sure one, so those go as lost. */
    static void writeFormatOne(Encoder out, RangeOutcome outcome) throws IOException {
        long onCurves = 0;
        long multipleRoots = 0;
        out.writeList(outcome.roots, RootEntry::write);
        out.writeList(
                Stream.concat(outcome.lost.stream(), outcome.degenerate.stream())
                        .toList(),
                Encoder::writeLong);
        out.writeList(List.<Long>of(), Encoder::writeLong);
        out.writeLong(onCurves);
        out.writeLong(multipleRoots);
        out.writeInt(outcome.bounds.doubt() == Doubt.NONE ? 0 : (int) Math.max(1, outcome.bounds.unproven()));
        out.writeList(outcome.best, DesignCodec::writeFormatOneCandidate);
    }
}
