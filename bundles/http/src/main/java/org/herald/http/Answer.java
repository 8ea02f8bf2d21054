package org.herald.http;

import org.herald.api.InvalidInputException;
import org.herald.api.design.SweepResult;
import org.herald.api.design.UnreachableTargetException;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work came to, in the command line's terms.
 *
 * @param exitStatus 0 done, 2 bad input, 3 no set-up reaches the target, 1 anything else
 * @param text the document, if there is one; an apply that failed has its report
 * @param error empty if it is done
 * @param sweep kept beside its JSON, from which it cannot be read back for an export
 */
record Answer(
        int exitStatus, String text, String error, @Nullable SweepResult sweep) {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OUT_OF_REACH = 3;

    static Answer done(String text) {
        return new Answer(DONE, text, "", null);
    }

    static Answer failed(int exitStatus, String error) {
        return new Answer(exitStatus, "", error, null);
    }

    static Answer of(Throwable failure) {
        if (failure instanceof InvalidInputException || failure instanceof UnreachableTargetException) {
            return failed(
                    failure instanceof InvalidInputException ? BAD_INPUT : OUT_OF_REACH,
                    String.valueOf(failure.getMessage()));
        }
        if (failure instanceof InterruptedException || failure instanceof OutOfMemoryError) {
            return failed(
                    FAILED, failure instanceof InterruptedException ? "interrupted" : "the server is out of memory");
        }
        return failed(
                FAILED,
                failure instanceof IllegalStateException
                        ? String.valueOf(failure.getMessage())
                        : "internal error: " + failure);
    }

    /** A sweep's values take about as much room as its text. */
    long bytes() {
        return (sweep == null ? 1L : 2L) * text.length();
    }
}
