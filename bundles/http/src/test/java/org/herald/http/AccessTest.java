package org.herald.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static final String LOCAL = "127.0.0.1";

    /** Reserved for documentation, and only ever parsed. */
    private static final String REMOTE = "192.0.2.1";

    @Test
    void withoutAWriteTokenNobodyWrites() throws IOException {
        Access access = new Access("read", "", false);
        assertEquals(
                403,
                assertThrows(Refusal.class, access.admit("bearer read", "[::1]")::requireWrite)
                        .status());
        for (String header :
                Arrays.asList(null, "", "Bearer", "Bearer ", "read", "Bearer rea", "Bearer readd", "Basic read")) {
            assertEquals(
                    401,
                    assertThrows(Refusal.class, () -> access.admit(header, LOCAL))
                            .status());
        }
    }

    @Test
    void otherMachinesAreAnsweredOnlyOnRequest() throws IOException {
        assertEquals(
                403,
                assertThrows(Refusal.class, () -> new Access("read", "write", false).admit("Bearer write", REMOTE))
                        .status());
        assertEquals(
                Optional.empty(),
                new Access("read", "write", true).admit("Bearer write", REMOTE).whyNotWrite());
    }

    @Test
    void theTokensMustBeThereAndDiffer() {
        assertThrows(InvalidInputException.class, () -> new Access("", "write", false));
        assertThrows(InvalidInputException.class, () -> new Access("same", "same", false));
    }
}
