package org.herald.optimizer.tracking;

import java.io.IOException;
import org.herald.api.Complex;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * The simple root at the end of one path.
 *
 * @param reaches whether it also meets the conditions that an over-determined pattern has to spare
 */
record RootEntry(long path, Complex fingerprint, boolean reaches) {
    static final int BYTES = Long.BYTES + 2 * Double.BYTES + 1;

    static void write(Encoder out, RootEntry entry) throws IOException {
        out.writeLong(entry.path);
        DesignCodec.writeComplex(out, entry.fingerprint);
        out.writeBoolean(entry.reaches);
    }

    static RootEntry read(Decoder in) throws IOException {
        return new RootEntry(in.readLong(), DesignCodec.readComplex(in), in.readBoolean());
    }
}
