package org.herald.epics;

import java.io.IOException;

/** The server let a search or a read time out, which it does only when it is away. */
final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1;

    NoAnswerException(String message) {
        super(message);
    }
}
