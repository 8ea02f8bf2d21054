package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * Some paths of one pattern: the unit of work, which gives the same answer wherever and however often it is run.
 *
 * @param symmetricStart whether the numbers are those of the paths that stand for their mirror images
 * @param caution the solver's; above 0 when paths are repeated
 * @param keep how many candidates to return
 */
record RangeTask(
        Problem problem,
        DetectionPattern pattern,
        boolean symmetricStart,
        List<Long> paths,
        int caution,
        int keep,
        boolean certify) {
    static void write(Encoder out, RangeTask task) throws IOException {
        DesignCodec.writeProblem(out, task.problem);
        DesignCodec.writePattern(out, task.pattern);
        out.writeList(task.paths, Encoder::writeLong);
        out.writeInt(task.caution);
        out.writeInt(task.keep);
        out.writeBoolean(task.symmetricStart);
        out.writeBoolean(task.certify);
    }

    static RangeTask read(Decoder in) throws IOException {
        Problem problem = DesignCodec.readProblem(in);
        DetectionPattern pattern = DesignCodec.readPattern(in);
        List<Long> paths = in.readList(Decoder::readLong);
        int caution = in.readInt();
        int keep = in.readInt();
        boolean symmetricStart = in.version() > 1 && in.readBoolean();
        boolean certify = in.version() > 1 && in.readBoolean();
        return new RangeTask(problem, pattern, symmetricStart, paths, caution, keep, certify);
    }
}
