package org.herald.api.hardware;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.optics.MeshLayout;
import org.jspecify.annotations.Nullable;

/**
 * How a chip's channels set its squeezers and phases. The date, wavelength and temperature are only recorded.
 *
 * @param pumpDac in milliwatts
 * @param squeezers one for each mode, in order
 * @param cells one for each {@link CellPosition} of the layout, in any order
 * @param maxTotalWatts the limit on all heaters together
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
        @Nullable Double maxTotalWatts) {
    public Calibration {
        squeezers = List.copyOf(squeezers);
        cells = List.copyOf(cells);
        outputs = List.copyOf(outputs);
        crosstalk = List.copyOf(crosstalk);
        Checks.positive("wavelengthNm", wavelengthNm);
        Checks.finite("temperatureCelsius", temperatureCelsius);
        Checks.positive("maxTotalWatts", maxTotalWatts);
        Checks.require(
                pumpDac.unit() == Unit.MILLIWATTS,
                "pumpDac",
                "in milliwatts",
                pumpDac.unit().symbol());
        Set<String> heaterChannels = new HashSet<>();
        Set<String> channels = new HashSet<>();
        squeezers.forEach(pump -> claim(channels, pump.channel(), "squeezers: channel " + pump.channel()));
        for (Heater heater : heaters(cells, outputs)) {
            claim(channels, heater.channel(), "channel " + heater.channel());
            heaterChannels.add(heater.channel());
        }
        requireKnown(crosstalk, heaterChannels);
    }

    /** Every heater: each cell's internal and external one, then the outputs'. */
    public List<Heater> heaters() {
        return heaters(cells, outputs);
    }

    private static List<Heater> heaters(List<Cell> cells, List<OutputHeater> outputs) {
        return Stream.concat(
                        cells.stream().flatMap(cell -> Stream.of(cell.internal(), cell.external())),
                        outputs.stream().map(OutputHeater::heater))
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
        String mesh = "a " + layout.name().toLowerCase(Locale.ROOT) + " mesh of " + modes + " modes";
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
        Set<Integer> outputModes = new HashSet<>();
        for (OutputHeater output : outputs) {
            Checks.require(
                    output.mode() >= 0 && output.mode() < modes,
                    "calibration: an output's mode",
                    "from 0 to " + (modes - 1),
                    output.mode());
            claim(outputModes, output.mode(), "calibration: the output of mode " + output.mode());
        }
    }

    private static <T> void claim(Set<T> taken, T value, String what) {
        if (!taken.add(value)) {
            throw new InvalidInputException(what + " is listed twice");
        }
    }
}
