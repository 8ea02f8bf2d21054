package org.herald.solver.program;

/** Runs a program at one point. Arrays hold complex numbers as {@code re0, im0, re1, …}. For one thread's use. */
public interface ProgramEvaluator {
    CompiledProgram program();

    /** Sets consecutive inputs, which keep their values until they are set again. */
    void setInputs(int first, double[] numbers);

    void run();

    /** Fills the array with consecutive outputs, rounded to double. */
    void getOutputs(int first, double[] numbers);

    /** The real part of a node, rounded to double. */
    double re(int node);

    double im(int node);

    /**
     * A bound on the error that one sum adds, with that of its coefficients, as a share of its summands' total
     * magnitude. Underflow is not covered.
     */
    double roundingError(int summands);
}
