package org.herald.optimizer.problem;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/** The byte form of patterns, candidates and problems in tasks and checkpoints. */
public final class DesignCodec {
    private DesignCodec() {}

    public static void writeComplex(Encoder out, Complex value) throws IOException {
        out.writeDouble(value.re());
        out.writeDouble(value.im());
    }

    public static Complex readComplex(Decoder in) throws IOException {
        return new Complex(in.readDouble(), in.readDouble());
    }

    public static void writePoint(Encoder out, List<Complex> point) throws IOException {
        out.writeList(point, DesignCodec::writeComplex);
    }

    public static List<Complex> readPoint(Decoder in) throws IOException {
        return in.readList(DesignCodec::readComplex);
    }

    public static void writePattern(Encoder out, DetectionPattern pattern) throws IOException {
        out.writeList(pattern.counts(), Encoder::writeInt);
    }

    public static DetectionPattern readPattern(Decoder in) throws IOException {
        return new DetectionPattern(in.readList(Decoder::readInt));
    }

    public static void writeCandidate(Encoder out, Candidate candidate) throws IOException {
        writeFormatOneCandidate(out, candidate);
        writePoint(out, candidate.beta());
    }

    public static void writeFormatOneCandidate(Encoder out, Candidate candidate) throws IOException {
        writePattern(out, candidate.pattern());
        out.writeDouble(candidate.probability());
        out.writeDouble(candidate.fidelity());
        out.writeList(candidate.damping(), Encoder::writeDouble);
        out.writeList(candidate.b().rows(), DesignCodec::writePoint);
    }

    public static Candidate readCandidate(Decoder in) throws IOException {
        DetectionPattern pattern = readPattern(in);
        double probability = in.readDouble();
        double fidelity = in.readDouble();
        List<Double> damping = in.readList(Decoder::readDouble);
        ComplexMatrix b = ComplexMatrix.ofRows(in.readList(DesignCodec::readPoint));
        List<Complex> beta = in.version() == 1 ? List.of() : readPoint(in);
        return new Candidate(pattern, probability, fidelity, damping, b, null, beta);
    }

    /** The superposition alone. */
    public static void writeAmplitudes(Encoder out, FockState state) throws IOException {
        out.writeList(state.amplitudes().entrySet(), (to, term) -> {
            to.writeList(term.getKey().photons(), Encoder::writeInt);
            writeComplex(to, term.getValue());
        });
    }

    public static void writeProblem(Encoder out, Problem problem) throws IOException {
        writeAmplitudes(out, problem.target());
        out.writeDouble(problem.target().squeezing());
        out.writeDouble(problem.limit());
        out.writeBoolean(problem.pinned());
        out.writeDouble(problem.floor());
        out.writeUTF(problem.method().name());
        out.writeLong(problem.seed());
        writeComplex(out, problem.target().displacement());
        out.writeBoolean(problem.displaced());
        out.writeDouble(problem.dust());
    }

    public static Problem readProblem(Decoder in) throws IOException {
        Map<Occupation, Complex> amplitudes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            amplitudes.put(new Occupation(in.readList(Decoder::readInt)), readComplex(in));
        }
        FockState target = new FockState(amplitudes, in.readDouble());
        double limit = in.readDouble();
        boolean pinned = in.readBoolean();
        double floor = in.readDouble();
        DampingMethod method = DampingMethod.valueOf(in.readUTF());
        long seed = in.readLong();
        if (in.version() == 1) {
            return new Problem(target, 0, false, limit, pinned, floor, method, seed);
        }
        FockState displacedTarget = target.withDisplacement(readComplex(in));
        boolean displaced = in.readBoolean();
        return new Problem(displacedTarget, in.readDouble(), displaced, limit, pinned, floor, method, seed);
    }
}
