package org.herald.optimizer.control;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.SolvedInstance;

/**
 * Every root of a pattern's equations at one set of parameters that has as many as a generic one, from which a parameter homotopy wastes no path.
 * They ship as resources for the three-detector patterns of up to 13 photons, and with displacements for the
 * patterns of up to 9 photons on up to three detectors; StartRootsGenerator, among the tests,
 * writes them.
 *
 * @param instance one root of each set of mirror images
 */
public record StartRoots(SolvedInstance instance) {

    static String resourceName(DetectionPattern pattern, boolean displaced) {
        return pattern.counts().stream()
                .map(String::valueOf)
                .collect(Collectors.joining("-", displaced ? "displaced/" : "", ".roots"));
    }

    static Optional<StartRoots> load(DetectionPattern pattern, boolean displaced) {
        try (InputStream resource = StartRoots.class.getResourceAsStream(resourceName(pattern, displaced))) {
            return resource == null ? Optional.empty() : Optional.of(decode(ByteBuffer.wrap(resource.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException("the start roots of pattern " + pattern + " cannot be read", e);
        }
    }

    /** The number of variables, then the parameters and each root as that many complex numbers. */
    private static StartRoots decode(ByteBuffer bytes) {
        double[] parts = new double[2 * bytes.getInt()];
        List<List<Complex>> points = new ArrayList<>();
        for (DoubleBuffer numbers = bytes.asDoubleBuffer(); numbers.hasRemaining(); ) {
            numbers.get(parts);
            points.add(Complex.fromInterleaved(parts));
        }
        return new StartRoots(new SolvedInstance(points.get(0), points.subList(1, points.size())));
    }

    byte[] encode() {
        int variables = instance.parameters().size();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES
                + 2 * Double.BYTES * variables * (1 + instance.roots().size()));
        bytes.putInt(variables);
        Stream.concat(Stream.of(instance.parameters()), instance.roots().stream())
                .flatMapToDouble(point -> Arrays.stream(Complex.interleave(point)))
                .forEach(bytes::putDouble);
        return bytes.array();
    }
}
