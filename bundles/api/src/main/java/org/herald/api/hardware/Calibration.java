package org.herald.api.hardware;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.optics.MeshLayout;
import org.jspecify.annotations.Nullable;

/**
 * How a chip's channels set its squeezers and phases. The date, wavelength and temperature are only recorded.
 *
 * @param pumpDac in milliwatts
 * @param squeezers one for each mode, in order
 * @param cells one for each {@link CellPosition} of the layout, in any order
 * @param maxTotalWatts the limit on all heaters together
 * @param displacerDac for the displacers' powers, in milliwatts; needed if there are any
 */
public record Calibration(
        @Nullable String date,
        @Nullable Double wavelengthNm,
        @Nullable Double temperatureCelsius,
        Dac pumpDac,
        Dac heaterDac,
        List<Pump> squeezers,
        List<Cell> cells,
        List<OutputHeater> outputs,
        List<Crosstalk> crosstalk,
        @Nullable Double maxTotalWatts,
        List<Displacer> displacers,
        @Nullable Dac displacerDac) {
    public Calibration {
        squeezers = List.copyOf(squeezers);
        cells = List.copyOf(cells);
        outputs = List.copyOf(outputs);
        crosstalk = List.copyOf(crosstalk);
        displacers = List.copyOf(displacers);
        Checks.positive("wavelengthNm", wavelengthNm);
        Checks.finite("temperatureCelsius", temperatureCelsius);
        Checks.positive("maxTotalWatts", maxTotalWatts);
        Checks.require(
                pumpDac.unit() == Unit.MILLIWATTS,
                "pumpDac",
                "in milliwatts",
                pumpDac.unit().symbol());
        if (displacerDac == null ? !displacers.isEmpty() : displacerDac.unit() != Unit.MILLIWATTS) {
            throw new InvalidInputException("displacerDac must be given with displacers, and in milliwatts");
        }
        Set<String> heaterChannels = new HashSet<>();
        Set<String> channels = new HashSet<>();
        squeezers.forEach(pump -> claim(channels, pump.channel(), "squeezers: channel " + pump.channel()));
        displacers.forEach(beam -> claim(channels, beam.channel(), "displacers: channel " + beam.channel()));
        for (Heater heater : heaters(cells, outputs, displacers)) {
            claim(channels, heater.channel(), "channel " + heater.channel());
            heaterChannels.add(heater.channel());
        }
        requireKnown(crosstalk, heaterChannels);
    }

    /** Without displacers. */
    public Calibration(
            @Nullable String date,
            @Nullable Double wavelengthNm,
            @Nullable Double temperatureCelsius,
            Dac pumpDac,
            Dac heaterDac,
            List<Pump> squeezers,
            List<Cell> cells,
            List<OutputHeater> outputs,
            List<Crosstalk> crosstalk,
            @Nullable Double maxTotalWatts) {
        this(
                date,
                wavelengthNm,
                temperatureCelsius,
                pumpDac,
                heaterDac,
                squeezers,
                cells,
                outputs,
                crosstalk,
                maxTotalWatts,
                List.of(),
                null);
    }

    /** Every heater: each cell's internal and external one, then the outputs' and the displacers'. */
    public List<Heater> heaters() {
        return heaters(cells, outputs, displacers);
    }

    private static List<Heater> heaters(List<Cell> cells, List<OutputHeater> outputs, List<Displacer> displacers) {
        return Stream.concat(
                        cells.stream().flatMap(cell -> Stream.of(cell.internal(), cell.external())),
                        Stream.concat(
                                outputs.stream().map(OutputHeater::heater),
                                displacers.stream().map(Displacer::heater)))
                .toList();
    }

    private static void requireKnown(List<Crosstalk> crosstalk, Set<String> heaterChannels) {
        Set<List<String>> pairs = new HashSet<>();
        for (Crosstalk entry : crosstalk) {
            List<String> pair = List.of(entry.from(), entry.to());
            for (String channel : pair) {
                if (!heaterChannels.contains(channel)) {
                    throw new InvalidInputException("crosstalk: no heater has the channel " + channel);
                }
            }
            claim(pairs, pair, "crosstalk: from " + entry.from() + " to " + entry.to());
        }
    }

    void requireFits(MeshLayout layout, int modes) {
        if (squeezers.size() != modes) {
            throw new InvalidInputException(
                    "calibration: squeezers lists " + squeezers.size() + ", but the chip has " + modes + " modes");
        }
        String mesh = "a " + Keyword.of(layout) + " mesh of " + modes + " modes";
        Set<CellPosition> wanted = new LinkedHashSet<>(CellPosition.of(layout, modes));
        Set<CellPosition> given = new HashSet<>();
        for (Cell cell : cells) {
            if (!wanted.contains(cell.position())) {
                throw new InvalidInputException("calibration: " + mesh + " has no cell at " + cell.position());
            }
            claim(given, cell.position(), "calibration: the cell at " + cell.position());
        }
        wanted.removeAll(given);
        if (!wanted.isEmpty()) {
            throw new InvalidInputException("calibration: " + mesh + " also needs the cell at "
                    + wanted.iterator().next());
        }
        requireModes("output", outputs.stream().map(OutputHeater::mode).toList(), modes);
        requireModes("displacer", displacers.stream().map(Displacer::mode).toList(), modes);
    }

    private static void requireModes(String part, List<Integer> given, int modes) {
        Set<Integer> taken = new HashSet<>();
        for (int mode : given) {
            Checks.require(
                    mode >= 0 && mode < modes,
                    "calibration: each " + part + "'s mode",
                    "from 0 to " + (modes - 1),
                    mode);
            claim(taken, mode, "calibration: the " + part + " of mode " + mode);
        }
    }

    private static <T> void claim(Set<T> taken, T value, String what) {
        if (!taken.add(value)) {
            throw new InvalidInputException(what + " is listed twice");
        }
    }
}
