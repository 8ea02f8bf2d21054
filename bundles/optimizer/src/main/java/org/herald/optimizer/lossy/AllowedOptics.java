package org.herald.optimizer.lossy;

import java.util.function.Function;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.Setup;

/**
 * What a design may use to make its Gaussian state.
 *
 * @param limit r of the strongest squeezer allowed
 * @param decomposition gives a matrix A its squeezers and a mesh of the wanted layout
 */
public record AllowedOptics(double limit, boolean displacements, Function<ComplexMatrix, Setup> decomposition) {}
