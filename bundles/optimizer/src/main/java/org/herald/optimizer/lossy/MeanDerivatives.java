package org.herald.optimizer.lossy;

/**
 * A complex expectation value in a Gaussian state, with its first and second derivatives by the state's means. The
 * second ones are twice its derivatives by the covariance. Numbers are {@code re, im} pairs. Mutable.
 */
final class MeanDerivatives {
    final double[] value = new double[2];
    final double[] first;
    final double[] second;

    /** The sum of the sizes of what was added and subtracted to give the value; it sets the rounding. */
    double magnitude;

    MeanDerivatives(int modes) {
        first = new double[4 * modes];
        second = new double[8 * modes * modes];
    }
}
