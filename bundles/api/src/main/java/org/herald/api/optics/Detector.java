package org.herald.api.optics;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.jspecify.annotations.Nullable;

/**
 * How a photon detector turns light into a reading. Each photon is counted with the efficiency, dark counts are added,
 * and the readout makes a reading of that count. The readout is the count itself, unless one of {@code resolution},
 * {@code bins} and {@code response} is given. Make one with {@link #builder}.
 */
public final class Detector {
    /** Reads every photon and nothing else. */
    public static final Detector PERFECT = builder().build();

    /** Measured responses are published to a few digits, so a column may miss 1 by this much. It is used as given. */
    private static final double COLUMN_TOLERANCE = 1e-3;

    private static final int MOST_BINS = 1_024;
    private static final int MOST_DARK_COUNTS = 1;

    private final double efficiency;
    private final double darkCounts;
    private final @Nullable Integer resolution;
    private final @Nullable Integer bins;
    private final List<List<Double>> response;

    private Detector(Builder parts) {
        efficiency = parts.efficiency;
        darkCounts = parts.darkCounts + 0.0;
        resolution = parts.resolution;
        bins = parts.bins;
        response = parts.response.stream().map(List::copyOf).toList();
        Loss.requireShare("efficiency", efficiency);
        if (!(darkCounts >= 0 && darkCounts <= MOST_DARK_COUNTS)) {
            throw new InvalidInputException("darkCounts is the mean number in one shot (the rate times the window),"
                    + " from 0 to " + MOST_DARK_COUNTS + "; got " + darkCounts);
        }
        requireCount("resolution", resolution, Limits.DETECTED_PHOTONS);
        requireCount("bins", bins, MOST_BINS);
        if ((resolution == null ? 0 : 1) + (bins == null ? 0 : 1) + (response.isEmpty() ? 0 : 1) > 1) {
            throw new InvalidInputException("a detector takes only one of resolution, bins and response");
        }
        if (!response.isEmpty()) {
            requireResponse(response);
        }
    }

    private static void requireCount(String name, @Nullable Integer value, int most) {
        if (value != null && (value < 1 || value > most)) {
            throw new InvalidInputException(name + " must be from 1 to " + most + "; got " + value);
        }
    }

    private static void requireResponse(List<List<Double>> rows) {
        int columns = rows.get(0).size();
        if (rows.size() < 2 || columns < 2 || rows.stream().anyMatch(row -> row.size() != columns)) {
            throw new InvalidInputException("response needs a row for each reading and a column for each photon"
                    + " number, both from 0 to at least 1, with rows of equal length");
        }
        Limits.require("response: the highest reading", rows.size() - 1, Limits.DETECTED_PHOTONS);
        Limits.require("response: the highest photon number", columns - 1, Limits.DETECTED_PHOTONS);
        for (int photons = 0; photons < columns; photons++) {
            double sum = 0;
            for (List<Double> row : rows) {
                if (!(row.get(photons) >= 0 && row.get(photons) <= 1)) {
                    throw new InvalidInputException(
                            "response holds probabilities, from 0 to 1; got " + row.get(photons));
                }
                sum += row.get(photons);
            }
            if (!(Math.abs(sum - 1) <= COLUMN_TOLERANCE)) {
                throw new InvalidInputException("response: the column for " + photons + " photons adds up to "
                        + (float) sum + ", not 1. Rows are readings and columns are photon numbers");
            }
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The share of the photons that is counted, in (0, 1]. */
    public double efficiency() {
        return efficiency;
    }

    /** The mean number of Poisson counts in one shot without light; an array's bins share them evenly. */
    public double darkCounts() {
        return darkCounts;
    }

    /** The top reading, which means "this many or more"; 1 for a click detector. */
    public @Nullable Integer resolution() {
        return resolution;
    }

    /** The number of equally lit click detectors; the reading is how many of them fire. */
    public @Nullable Integer bins() {
        return bins;
    }

    /**
     * A measured readout, or an empty list. The entry in row k and column n is the probability of reading k given n
     * counts. The last column holds for every higher count too.
     */
    public List<List<Double>> response() {
        return response;
    }

    /** The highest reading that it can give; empty if it resolves every number. */
    public OptionalInt highestReading() {
        if (resolution != null) {
            return OptionalInt.of(resolution);
        }
        if (bins != null) {
            return OptionalInt.of(bins);
        }
        return response.isEmpty() ? OptionalInt.empty() : OptionalInt.of(response.size() - 1);
    }

    public boolean canRead(int reading) {
        return reading >= 0
                && reading <= highestReading().orElse(reading)
                && (response.isEmpty() || response.get(reading).stream().anyMatch(entry -> entry > 0));
    }

    public Builder toBuilder() {
        return builder()
                .efficiency(efficiency)
                .darkCounts(darkCounts)
                .resolution(resolution)
                .bins(bins)
                .response(response);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Detector that
                && efficiency == that.efficiency
                && darkCounts == that.darkCounts
                && Objects.equals(resolution, that.resolution)
                && Objects.equals(bins, that.bins)
                && response.equals(that.response);
    }

    @Override
    public int hashCode() {
        return Objects.hash(efficiency, darkCounts, resolution, bins, response);
    }

    @Override
    public String toString() {
        return "Detector[efficiency=" + efficiency + ", darkCounts=" + darkCounts + ", resolution=" + resolution
                + ", bins=" + bins + ", response=" + response + "]";
    }

    /** Collects what differs from a perfect counter; {@link #build} checks it. */
    public static final class Builder {
        private double efficiency = 1;
        private double darkCounts;
        private @Nullable Integer resolution;
        private @Nullable Integer bins;
        private List<List<Double>> response = List.of();

        private Builder() {}

        public Builder efficiency(double value) {
            efficiency = value;
            return this;
        }

        public Builder darkCounts(double value) {
            darkCounts = value;
            return this;
        }

        public Builder resolution(@Nullable Integer value) {
            resolution = value;
            return this;
        }

        public Builder bins(@Nullable Integer value) {
            bins = value;
            return this;
        }

        public Builder response(List<List<Double>> value) {
            response = value;
            return this;
        }

        public Detector build() {
            return new Detector(this);
        }
    }
}
