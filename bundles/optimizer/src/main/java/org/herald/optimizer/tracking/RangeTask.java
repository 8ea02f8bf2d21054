package org.herald.optimizer.tracking;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.problem.Wire;

/**
 * Some paths of one pattern: the unit of work, which gives the same answer wherever and however often it is run.
 *
 * @param caution the solver's; above 0 when paths are repeated
 * @param keep how many candidates to return
 */
record RangeTask(Problem problem, DetectionPattern pattern, List<Long> paths, int caution, int keep) {
    static void write(DataOutputStream out, RangeTask task) throws IOException {
        Wire.writeProblem(out, task.problem);
        Wire.writePattern(out, task.pattern);
        Wire.writeList(out, task.paths, DataOutputStream::writeLong);
        out.writeInt(task.caution);
        out.writeInt(task.keep);
    }

    static RangeTask read(DataInputStream in) throws IOException {
        return new RangeTask(
                Wire.readProblem(in),
                Wire.readPattern(in),
                Wire.readList(in, DataInput::readLong),
                in.readInt(),
                in.readInt());
    }
}
