package org.herald.api.solver;

import java.util.List;
import org.herald.api.Complex;

/** One member of a {@link PolynomialFamily}, with some or all of its regular roots. */
public record SolvedInstance(List<Complex> parameters, List<List<Complex>> roots) {
    public SolvedInstance {
        parameters = List.copyOf(parameters);
        roots = roots.stream().map(List::copyOf).toList();
    }
}
