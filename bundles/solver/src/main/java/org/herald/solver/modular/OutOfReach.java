package org.herald.solver.modular;

/** Unwinds a computation that has used up its work, or whose numbers do not fit their representation. */
final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfReach() {
        super(null, null, false, false);
    }
}
