package org.herald.optimizer.control;

import java.io.IOException;
import java.util.List;
import org.herald.api.Complex;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * A root at a {@link MonodromyBase}, standing for all that the base's symmetries make of it.
 *
 * @param fingerprint the same for every root of the orbit
 * @param size its distinct roots, with one for each set of mirror images
 */
public record RootOrbit(List<Complex> root, Complex fingerprint, int size) {
    public static int bytes(int variables) {
        return 2 * Double.BYTES * (variables + 1) + 2 * Integer.BYTES;
    }

    public static void write(Encoder out, RootOrbit orbit) throws IOException {
        DesignCodec.writePoint(out, orbit.root);
        DesignCodec.writeComplex(out, orbit.fingerprint);
        out.writeInt(orbit.size);
    }

    public static RootOrbit read(Decoder in) throws IOException {
        List<Complex> root = DesignCodec.readPoint(in);
        Complex fingerprint = DesignCodec.readComplex(in);
        return new RootOrbit(root, fingerprint, in.readInt());
    }
}
