package org.herald.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import org.herald.api.InvalidInputException;
import org.herald.api.design.UnreachableTargetException;

/** The exit status and the plain message for each way in which a command ends. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OUT_OF_REACH = 3;

    private ExitStatus() {}

    static int of(Throwable failure) {
        if (failure instanceof InvalidInputException || failure instanceof InvalidPathException) {
            return BAD_INPUT;
        }
        return failure instanceof UnreachableTargetException ? OUT_OF_REACH : FAILED;
    }

    static String messageOf(Throwable failure) {
        if (failure instanceof InterruptedException) {
            return "interrupted";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; allow more, as with HERALD_OPTS=-Xmx4g";
        }
        if (failure instanceof AccessDeniedException) {
            return "no permission to write " + failure.getMessage();
        }
        if (failure instanceof IOException) {
            return "cannot write: " + failure.getMessage();
        }
        if (of(failure) != FAILED
                || failure instanceof IllegalStateException
                || failure instanceof UncheckedIOException) {
            return String.valueOf(failure.getMessage());
        }
        return "internal error: " + failure + "; HERALD_OPTS=-Dherald.debug=true shows where";
    }
}
