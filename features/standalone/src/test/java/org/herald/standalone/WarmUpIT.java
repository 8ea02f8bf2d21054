package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class WarmUpIT {
    /** The launcher ignores a failure here, so a renamed class would only make it slower. */
    @Test
    void theClassesThatItNamesExist() throws Exception {
        assertTrue(
                WarmUp.run().stream().anyMatch(made -> made.getClass().getName().equals("picocli.CommandLine")));
    }
}
