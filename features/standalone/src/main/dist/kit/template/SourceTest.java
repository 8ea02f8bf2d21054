package @MODULE@;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.herald.api.optics.FockState;
import org.junit.jupiter.api.Test;

class SourceTest {
    @Test
    void amplitudesAreNormalised() {
        assertEquals(FockState.of(1, 0, 1), Source.target(" 2 0  2"));
    }

    @Test
    void aDecimalCommaIsRefused() {
        assertThrows(NumberFormatException.class, () -> Source.target("1 0 0,5"));
    }

    @Test
    void realHardwareMovesOnlyOnRequest() {
        assertFalse(Source.options("epics", false).write());
        assertTrue(Source.options("epics", true).write());
    }
}
