package org.herald.optimizer.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.herald.api.Complex;
import org.herald.optimizer.problem.Wire;

/**
 * The simple root at the end of one path.
 *
 * @param reaches whether it also meets the conditions that an over-determined pattern has to spare
 */
record RootEntry(long path, Complex fingerprint, boolean reaches) {
    static final int BYTES = Long.BYTES + 2 * Double.BYTES + 1;

    static void write(DataOutputStream out, RootEntry entry) throws IOException {
        out.writeLong(entry.path);
        Wire.writeComplex(out, entry.fingerprint);
        out.writeBoolean(entry.reaches);
    }

    static RootEntry read(DataInputStream in) throws IOException {
        return new RootEntry(in.readLong(), Wire.readComplex(in), in.readBoolean());
    }
}
