package org.herald.api.simulation;

/**
 * How many Fock states a simulator needs for each mode if it truncates the state after every gate.
 *
 * @param dimension the states |0⟩ to |dimension − 1⟩
 * @param sufficient whether that dimension gives the heralded state a fidelity of 0.9999 and its probability within
 *     0.1%. If not, it is known to be too small, and a larger one is too large to try
 */
public record FockCutoff(int dimension, boolean sufficient) {}
