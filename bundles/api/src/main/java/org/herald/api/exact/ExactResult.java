package org.herald.api.exact;

import java.util.Optional;
import java.util.OptionalLong;
import org.herald.api.solver.Polynomial;

/**
 * What a Gröbner basis says about a system's complex solutions.
 *
 * @param dimension −1 if there are none, 0 if finitely many, 1 for a curve, and so on
 * @param rootCount their number, counted with multiplicity; empty if it is infinite
 * @param variable the variable of the eliminant
 * @param eliminant the polynomial of lowest degree in that variable alone that follows from the equations, with coprime
 *     integer coefficients and a positive leading one; empty if there is none
 */
public record ExactResult(int dimension, OptionalLong rootCount, String variable, Optional<Polynomial> eliminant) {}
