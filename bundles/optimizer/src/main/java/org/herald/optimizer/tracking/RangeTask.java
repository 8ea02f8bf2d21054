package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * Some paths of one pattern: the unit of work, which gives the same answer wherever and however often it is run.
 *
 * @param formatOne whether the paths are numbered as in that format, which knew no mirror images on four detectors
 * @param starts the paths' start roots if those come from monodromy; else empty
 * @param caution the solver's; above 0 when paths are repeated
 * @param keep how many candidates to return
 */
record RangeTask(
        Problem problem,
        DetectionPattern pattern,
        boolean formatOne,
        List<Long> paths,
        List<List<Complex>> starts,
        int caution,
        int keep,
        boolean certify) {
    private static final int AS_IN_FORMAT_ONE = 0;
    private static final int NUMBERED = 1;
    private static final int WITH_STARTS = 2;

    /** The seed sets the route from the start roots to the target. */
    RangeTask onRoute(int route) {
        return new RangeTask(
                problem.withSeed(problem.seed() + route), pattern, formatOne, paths, starts, caution, keep, certify);
    }

    static void write(Encoder out, RangeTask task) throws IOException {
        DesignCodec.writeProblem(out, task.problem);
        DesignCodec.writePattern(out, task.pattern);
        out.writeList(task.paths, Encoder::writeLong);
        out.writeInt(task.caution);
        out.writeInt(task.keep);
        out.writeByte(task.formatOne ? AS_IN_FORMAT_ONE : task.starts.isEmpty() ? NUMBERED : WITH_STARTS);
        out.writeBoolean(task.certify);
        if (!task.starts.isEmpty()) {
            out.writeList(task.starts, DesignCodec::writePoint);
        }
    }

    static RangeTask read(Decoder in) throws IOException {
        Problem problem = DesignCodec.readProblem(in);
        DetectionPattern pattern = DesignCodec.readPattern(in);
        List<Long> paths = in.readList(Decoder::readLong);
        int caution = in.readInt();
        int keep = in.readInt();
        int form = in.version() == 1 ? AS_IN_FORMAT_ONE : in.readByte();
        boolean certify = in.version() > 1 && in.readBoolean();
        List<List<Complex>> starts = form == WITH_STARTS ? in.readList(DesignCodec::readPoint) : List.of();
        return new RangeTask(problem, pattern, form == AS_IN_FORMAT_ONE, paths, starts, caution, keep, certify);
    }
}
