package org.herald.api.simulation;

/**
 * What noise does to a set-up's performance. Every sample has the same weight.
 *
 * @param fidelity or whichever other figure of merit was asked for
 */
public record Spread(Statistic probability, Statistic fidelity, int samples) {}
