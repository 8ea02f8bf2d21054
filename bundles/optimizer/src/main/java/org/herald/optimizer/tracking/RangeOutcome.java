package org.herald.optimizer.tracking;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.optimizer.problem.Wire;

/**
 * What became of a range of paths. One that is in none of the lists diverged, as a total-degree homotopy expects.
 *
 * @param lost paths that failed, were stopped, or ended where they cannot be judged
 * @param degenerate paths that ended at a multiple root, on a curve, or at infinity where no generic path does
 * @param onCurves of those, how many ended on a curve
 * @param multipleRoots the distinct multiple roots that reach the target
 * @param unproven roots whose best damping was not established
 */
record RangeOutcome(
        List<RootEntry> roots,
        List<Long> lost,
        List<Long> degenerate,
        long onCurves,
        long multipleRoots,
        int unproven,
        List<Candidate> best) {
    static void write(DataOutputStream out, RangeOutcome outcome) throws IOException {
        Wire.writeList(out, outcome.roots, RootEntry::write);
        Wire.writeList(out, outcome.lost, DataOutputStream::writeLong);
        Wire.writeList(out, outcome.degenerate, DataOutputStream::writeLong);
        out.writeLong(outcome.onCurves);
        out.writeLong(outcome.multipleRoots);
        out.writeInt(outcome.unproven);
        Wire.writeList(out, outcome.best, Wire::writeCandidate);
    }

    static RangeOutcome read(DataInputStream in) throws IOException {
        return new RangeOutcome(
                Wire.readList(in, RootEntry::read),
                Wire.readList(in, DataInput::readLong),
                Wire.readList(in, DataInput::readLong),
                in.readLong(),
                in.readLong(),
                in.readInt(),
                Wire.readList(in, Wire::readCandidate));
    }
}
