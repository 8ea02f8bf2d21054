package org.herald.optimizer.problem;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DampingMethod;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/** The byte form of values in tasks and checkpoints. Changing it needs a new checkpoint format and a migration. */
public final class Wire {
    /** Writes one value. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(DataOutputStream out, T value) throws IOException;
    }

    /** Reads one value. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private Wire() {}

    public static <T> byte[] encode(T value, Writer<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writer.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T decode(byte[] bytes, Reader<T> reader) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            return reader.read(in);
        } catch (IOException e) {
            throw new InvalidInputException("a task or a saved record is cut short or malformed", e);
        }
    }

    public static <T> void writeList(DataOutputStream out, Collection<T> values, Writer<T> writer) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            writer.write(out, value);
        }
    }

    public static <T> List<T> readList(DataInputStream in, Reader<T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(reader.read(in));
        }
        return values;
    }

    public static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }

    public static void writeComplex(DataOutputStream out, Complex value) throws IOException {
        out.writeDouble(value.re());
        out.writeDouble(value.im());
    }

    public static Complex readComplex(DataInputStream in) throws IOException {
        return new Complex(in.readDouble(), in.readDouble());
    }

    public static void writePattern(DataOutputStream out, DetectionPattern pattern) throws IOException {
        writeList(out, pattern.counts(), DataOutputStream::writeInt);
    }

    public static DetectionPattern readPattern(DataInputStream in) throws IOException {
        return new DetectionPattern(readList(in, DataInput::readInt));
    }

    public static void writeCandidate(DataOutputStream out, Candidate candidate) throws IOException {
        writePattern(out, candidate.pattern());
        out.writeDouble(candidate.probability());
        out.writeDouble(candidate.fidelity());
        writeList(out, candidate.damping(), DataOutputStream::writeDouble);
        writeList(out, candidate.b().rows(), (to, row) -> writeList(to, row, Wire::writeComplex));
    }

    public static Candidate readCandidate(DataInputStream in) throws IOException {
        return new Candidate(
                readPattern(in),
                in.readDouble(),
                in.readDouble(),
                readList(in, DataInput::readDouble),
                ComplexMatrix.ofRows(readList(in, from -> readList(from, Wire::readComplex))),
                null);
    }

    public static void writeProblem(DataOutputStream out, Problem problem) throws IOException {
        writeList(out, problem.target().amplitudes().entrySet(), (to, term) -> {
            writeList(to, term.getKey().photons(), DataOutputStream::writeInt);
            writeComplex(to, term.getValue());
        });
        out.writeDouble(problem.target().squeezing());
        out.writeDouble(problem.limit());
        out.writeBoolean(problem.pinned());
        out.writeDouble(problem.floor());
        out.writeUTF(problem.method().name());
        out.writeLong(problem.seed());
    }

    public static Problem readProblem(DataInputStream in) throws IOException {
        Map<Occupation, Complex> amplitudes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            amplitudes.put(new Occupation(readList(in, DataInput::readInt)), readComplex(in));
        }
        return new Problem(
                new FockState(amplitudes, in.readDouble()),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble(),
                DampingMethod.valueOf(in.readUTF()),
                in.readLong());
    }
}
