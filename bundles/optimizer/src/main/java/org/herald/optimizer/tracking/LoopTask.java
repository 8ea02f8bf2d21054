package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.optimizer.control.MonodromyBase;
import org.herald.optimizer.control.RootOrbit;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.MessageMark;

/**
 * One loop of monodromy for some start roots, which gives the same answer wherever and however often it is run.
 *
 * @param sampledPaths if there are no sources, the task is to track so many total-degree paths instead
 * @param symmetry the kind of loop: see {@link MonodromyBase}
 */
record LoopTask(DetectionPattern pattern, List<List<Complex>> sources, int symmetry, int sampledPaths, long seed) {
    static final MessageMark MARK = new MessageMark("loop");

    List<RootOrbit> run(PolynomialSolver solver, MonodromyBase base, SolveOptions options) throws InterruptedException {
        return sources.isEmpty()
                ? base.sample(solver, sampledPaths, seed, options)
                : base.loop(solver, sources, symmetry, seed, options);
    }

    static void write(Encoder out, LoopTask task) throws IOException {
        DesignCodec.writePattern(out, task.pattern);
        out.writeList(task.sources, DesignCodec::writePoint);
        out.writeInt(task.symmetry);
        out.writeInt(task.sampledPaths);
        out.writeLong(task.seed);
    }

    static LoopTask read(Decoder in) throws IOException {
        DetectionPattern pattern = DesignCodec.readPattern(in);
        List<List<Complex>> sources = in.readList(DesignCodec::readPoint);
        int symmetry = in.readInt();
        int sampledPaths = in.readInt();
        return new LoopTask(pattern, sources, symmetry, sampledPaths, in.readLong());
    }
}
