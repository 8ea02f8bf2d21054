/** Exact algebra modulo a prime, which settles what rounding leaves open about singular ends. */
@NullMarked
package org.herald.solver.modular;

import org.jspecify.annotations.NullMarked;
