package org.herald.optimizer.strategy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.model.IdealModel;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.search.MultiStart;
import org.herald.optimizer.search.StopSignal;
import org.herald.optimizer.state.BargmannState;
import org.jspecify.annotations.Nullable;

/**
 * A few local searches on one pattern, whose outcome depends on these components alone.
 *
 * @param seeds controls to start from
 * @param incumbent the pattern's best design so far
 * @param drawn the number of random starts
 */
record SearchTask(
        Problem problem,
        DetectionPattern pattern,
        List<BargmannState> seeds,
        @Nullable Candidate incumbent,
        int drawn,
        long randomSeed) {
    /** What a task found, and the highest fidelity that it saw. */
    record Found(List<Candidate> designs, double bestFidelity, int starts) {
        static final Found NOTHING = new Found(List.of(), 0, 0);

        static void write(Encoder out, Found found) throws IOException {
            out.writeList(found.designs, DesignCodec::writeCandidate);
            out.writeDouble(found.bestFidelity);
            out.writeInt(found.starts);
        }

        static Found read(Decoder in) throws IOException {
            List<Candidate> designs = in.readList(DesignCodec::readCandidate);
            double bestFidelity = in.readDouble();
            return new Found(designs, bestFidelity, in.readInt());
        }
    }

    static void write(Encoder out, SearchTask task) throws IOException {
        DesignCodec.writeProblem(out, task.problem);
        DesignCodec.writePattern(out, task.pattern);
        out.writeList(task.seeds, (to, seed) -> {
            to.writeList(seed.matrix().rows(), DesignCodec::writePoint);
            DesignCodec.writePoint(to, seed.linear());
        });
        out.writeList(Stream.ofNullable(task.incumbent).toList(), DesignCodec::writeCandidate);
        out.writeInt(task.drawn);
        out.writeLong(task.randomSeed);
    }

    static SearchTask read(Decoder in) throws IOException {
        Problem problem = DesignCodec.readProblem(in);
        DetectionPattern pattern = DesignCodec.readPattern(in);
        List<BargmannState> seeds = in.readList(seed -> new BargmannState(
                ComplexMatrix.ofRows(seed.readList(DesignCodec::readPoint)), DesignCodec.readPoint(seed)));
        Candidate incumbent =
                in.readList(DesignCodec::readCandidate).stream().findFirst().orElse(null);
        int drawn = in.readInt();
        return new SearchTask(problem, pattern, seeds, incumbent, drawn, in.readLong());
    }

    Found run(StopSignal stop, Runnable onDesign) throws InterruptedException {
        if (stop.shouldStop()) {
            return Found.NOTHING;
        }
        IdealModel model = IdealModel.of(problem, pattern);
        List<Candidate> starts = new ArrayList<>();
        for (BargmannState seed : seeds) {
            model.damped(seed).ifPresent(starts::add);
        }
        MultiStart.Optima<Candidate> optima =
                new MultiStart<>(starts, incumbent, drawn, randomSeed).run(model, stop, design -> onDesign.run());
        return new Found(
                CandidateRanking.distinctOptima(optima.designs()),
                model.fidelityAt(optima.leastExcess()),
                optima.starts());
    }
}
