package org.herald.optimizer.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.optimizer.problem.Wire;

/**
 * What tracking found on one pattern. Counts include mirror images.
 *
 * @param reaching the distinct roots that herald the target
 * @param accounted whether every path came to a known end, and none on a curve
 * @param dampingProven whether each root's damping is known to be its best
 */
public record PatternRoots(
        List<Candidate> best,
        long reaching,
        long trackedPaths,
        long failedPaths,
        boolean accounted,
        boolean dampingProven) {
    static void write(DataOutputStream out, PatternRoots roots) throws IOException {
        Wire.writeList(out, roots.best, Wire::writeCandidate);
        out.writeLong(roots.reaching);
        out.writeLong(roots.trackedPaths);
        out.writeLong(roots.failedPaths);
        out.writeBoolean(roots.accounted);
        out.writeBoolean(roots.dampingProven);
    }

    static PatternRoots read(DataInputStream in) throws IOException {
        return new PatternRoots(
                Wire.readList(in, Wire::readCandidate),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readBoolean(),
                in.readBoolean());
    }
}
