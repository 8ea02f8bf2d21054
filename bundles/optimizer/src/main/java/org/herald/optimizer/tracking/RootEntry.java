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
 * @param certified whether it is proven to be a root, and no other entry's with a different fingerprint
 */
record RootEntry(long path, Complex fingerprint, boolean reaches, boolean certified) {
    static final int BYTES = Long.BYTES + 2 * Double.BYTES + 1;

    private static final int REACHES = 1;
    private static final int CERTIFIED = 2;

    static void write(Encoder out, RootEntry entry) throws IOException {
        out.writeLong(entry.path);
        DesignCodec.writeComplex(out, entry.fingerprint);
        out.writeByte((entry.reaches ? REACHES : 0) | (entry.certified ? CERTIFIED : 0));
    }

    static RootEntry read(Decoder in) throws IOException {
        long path = in.readLong();
        Complex fingerprint = DesignCodec.readComplex(in);
        int flags = in.readByte();
        return new RootEntry(path, fingerprint, (flags & REACHES) != 0, (flags & CERTIFIED) != 0);
    }
}
