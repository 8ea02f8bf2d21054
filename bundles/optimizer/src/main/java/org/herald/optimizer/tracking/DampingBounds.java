package org.herald.optimizer.tracking;

import java.io.IOException;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * How sure it is that the best of some roots' dampings is the best for the target.
 *
 * @param unproven the roots whose best damping was not established
 * @param best the highest log-weight among the roots
 * @param ceiling the highest that a root could have within the rounding of the target, over those that rounding moves
 *     noticeably
 */
record DampingBounds(long unproven, double best, double ceiling) {
    static final DampingBounds NONE = new DampingBounds(0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** For roots from a checkpoint of format 1, whose sensitivity was not worked out. */
    static DampingBounds ofFormatOne(long unproven, boolean sharpTarget) {
        return new DampingBounds(unproven, NONE.best, sharpTarget ? NONE.ceiling : Double.POSITIVE_INFINITY);
    }

    DampingBounds and(DampingBounds other) {
        return new DampingBounds(
                unproven + other.unproven, Math.max(best, other.best), Math.max(ceiling, other.ceiling));
    }

    Doubt doubt() {
        return !(ceiling <= best) ? Doubt.ROUNDING : unproven > 0 ? Doubt.DAMPING : Doubt.NONE;
    }

    static void write(Encoder out, DampingBounds bounds) throws IOException {
        out.writeLong(bounds.unproven);
        out.writeDouble(bounds.best);
        out.writeDouble(bounds.ceiling);
    }

    static DampingBounds read(Decoder in) throws IOException {
        long unproven = in.readLong();
        double best = in.readDouble();
        return new DampingBounds(unproven, best, in.readDouble());
    }
}
