package org.herald.documents.syntax;

import org.herald.api.InvalidInputException;

/** Bad input whose message already starts with the place. */
final class LocatedException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** @param line counted from 1; 0 if the fault has no line */
    LocatedException(String origin, int line, String problem) {
        super(Spelling.oneLine(origin + (line > 0 ? ":" + line : "") + ": " + problem));
    }
}
