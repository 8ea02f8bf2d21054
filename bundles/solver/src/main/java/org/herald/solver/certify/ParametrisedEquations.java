package org.herald.solver.certify;

import org.herald.solver.program.CompiledProgram;

/**
 * A square system whose parameters are known to lie within discs.
 *
 * @param program from the variables and the parameters to the values and the Jacobian
 * @param real whether the coefficients and the parameters are exactly real
 */
public record ParametrisedEquations(
        int size, CompiledProgram program, double[] parameters, double[] parameterRadii, boolean real) {}
