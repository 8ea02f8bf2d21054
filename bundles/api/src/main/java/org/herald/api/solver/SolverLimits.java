package org.herald.api.solver;

/** The largest systems that the parser and the solver accept. */
public final class SolverLimits {
    /** Characters in a system's text. */
    public static final int TEXT_LENGTH = 4_000_000;
    /** Variables in a system. */
    public static final int VARIABLES = 64;
    /** Equations in a system. */
    public static final int EQUATIONS = 256;
    /** The total degree of an equation. */
    public static final int DEGREE = 1_000;
    /** Terms in a system, once its brackets are multiplied out. */
    public static final int TERMS = 50_000;
    /** Brackets within brackets. */
    public static final int NESTING = 100;
    /** Decimal digits in the numerator or the denominator of a coefficient. */
    public static final int COEFFICIENT_DIGITS = 1_000;
    /** Steps for multiplying a text out. The product of two ordinary terms takes about ten. */
    public static final int EXPANSION_STEPS = 5_000_000;
    /** Paths in one call, unless the solver is configured otherwise. */
    public static final int PATHS = 200_000;

    private SolverLimits() {}
}
