package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** How a command ended. */
record Outcome(int status, String out, String err) {
    /** The answer of a command that must succeed. */
    String answer() {
        assertEquals(0, status, err);
        return out;
    }

    void assertRefused(int expectedStatus, String message) {
        assertEquals(expectedStatus, status, err);
        assertEquals("", out);
        assertTrue(err.contains(message) && !err.contains("\tat "), err);
    }
}
