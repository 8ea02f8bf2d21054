package org.herald.api.exact;

/** The exact route was stopped, or ran out of time or memory. A part of a Gröbner basis is no answer. */
public class UnfinishedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** @param message meant for the user, as it stands */
    public UnfinishedException(String message) {
        super(message);
    }
}
