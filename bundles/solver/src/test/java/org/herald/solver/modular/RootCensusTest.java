package org.herald.solver.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.herald.api.solver.Equations;
import org.herald.solver.algebra.ScaledEquations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootCensusTest {
    private static Optional<RootCensus> census(String text) {
        Equations system = Equations.parse(text);
        return RootCensus.of(
                system.variableCount(), ScaledEquations.of(system).rows(), new SplittableRandom(1), () -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "x*y-1; x*y-2;, false, 0",
        "(x^2-2)^3; y^2-x;, false, 4",
        "(x-y)^4*x; (x-2049/2048*y)*y^4; z^11;, false, 1",
        "(x-1)*(x-1-1e-60); y-x;, false, 2",
        "x+i*y; i*x-y;, true, 0",
        "x^4; x*(y-1);, true, 0",
        "(x^2+y^2-1)*(x-3)^2; (x^2+y^2-1)*(y^2-2);, true, 2",
        "a+b+c+d; a*b+b*c+c*d+d*a; a*b*c+b*c*d+c*d*a+d*a*b; a*b*c*d-1;, true, 0",
        "w - y*z; w^2*y*z + w*z + 5*y*z^3; 3*w^2 - w*y^3 + 3*w;, true, 5"
    })
    void countsDistinctIsolatedRootsAndNoPointOfACurve(String system, boolean hasCurve, int roots) {
        assertEquals(Optional.of(new RootCensus(hasCurve, OptionalInt.of(roots))), census(system));
    }

    @Test
    void anOverDeterminedSystemGetsNoCount() {
        assertEquals(Optional.of(new RootCensus(false, OptionalInt.empty())), census("x^2; x*y; y^2;"));
    }

    @Test
    void givesUpOnADegreeThatItsMonomialsCannotHold() {
        assertEquals(Optional.empty(), census("a^64; b; c; d; f; g; h; k;"));
    }
}
