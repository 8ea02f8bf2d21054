package org.herald.api.simulation;

/** A quantity over many samples: its mean, standard deviation, and 5th and 95th percentiles. */
public record Statistic(double mean, double standardDeviation, double percentile5, double percentile95) {}
