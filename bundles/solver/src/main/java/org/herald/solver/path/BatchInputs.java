package org.herald.solver.path;

import org.herald.solver.program.Lanes;

/** Keeps the inputs that a homotopy's program has after x, for all lanes of a batch. */
public interface BatchInputs {
    void load(int lane, Time s, PathStart path);

    void copyLane(int from, int to);

    /** Completes the inputs of the first lanes before the program runs. */
    default void complete(int count) {}

    /** Inputs that are written one lane at a time. */
    static BatchInputs laneByLane(Homotopy homotopy, Lanes[] inputs) {
        double[] numbers = new double[2 * inputs.length];
        return new BatchInputs() {
            @Override
            public void load(int lane, Time s, PathStart path) {
                homotopy.timeInputs(s, numbers);
                for (int k = 0; k < inputs.length; k++) {
                    inputs[k].re()[lane] = numbers[2 * k];
                    inputs[k].im()[lane] = numbers[2 * k + 1];
                }
            }

            @Override
            public void copyLane(int from, int to) {
                for (Lanes input : inputs) {
                    input.copyLane(from, to);
                }
            }
        };
    }
}
