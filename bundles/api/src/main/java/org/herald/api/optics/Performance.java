package org.herald.api.optics;

/**
 * What a set-up delivers.
 *
 * @param probability of seeing the pattern in one shot
 * @param fidelity ⟨target|ρ|target⟩ of the heralded state
 */
public record Performance(double probability, double fidelity) {}
