package org.herald.exporter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Crosstalk;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Losses;
import org.herald.api.hardware.OutputHeater;
import org.herald.api.hardware.Setpoint;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetpointsTest {
    private final HardwareExporter exporter = new DefaultHardwareExporter();

    private Map<String, Double> values(Setup setup, HardwareProfile chip) {
        return exporter.setpoints(setup, 1, chip).channels().stream()
                .collect(Collectors.toMap(Setpoint::channel, Setpoint::value));
    }

    private void assertRefused(Setup setup, HardwareProfile chip, String cause) {
        String message = assertThrows(InvalidInputException.class, () -> exporter.setpoints(setup, 1, chip))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aWorkedCellGivesItsVoltages() {
        Map<String, Double> values = values(Chips.twoModes(1), Chips.plain(2));

        Map.of("S0", 100.0, "S1", 25.0, "I00", 3.54, "E00", 3.54, "O0", 5.0, "O1", 0.0)
                .forEach((channel, value) -> assertEquals(value, values.get(channel), 1e-12, channel));
    }

    @Test
    void onlyVisiblePhasesCostPower() {
        HardwareProfile chip =
                Chips.plain(4, heater -> new Heater(heater.channel(), 0.3, 60, 500, null, null, null, null));

        Map<String, Double> values = values(Chips.twoModes(1), chip);

        // The cells at I11, I20 and I31 must pass light straight on; those at I02 and I22 see none.
        values.values().removeIf(value -> value == 0);
        assertEquals(Set.of("S0", "S1", "I00", "E00", "I11", "I20", "I31", "O0"), values.keySet());
    }

    @ParameterizedTest
    @CsvSource({"4.9, , , maxVolts of 4.9", ", 9.9, , maxMilliamperes of 9.9", ", , 0.049, maxWatts of 0.049"})
    void aHeaterPastALimitIsRefusedByName(Double volts, Double milliamperes, Double watts, String limit) {
        HardwareProfile chip = Chips.plain(
                2,
                heater -> new Heater(
                        heater.channel(), 0, heater.radiansPerWatt(), 500, null, volts, milliamperes, watts));

        assertRefused(Chips.twoModes(1), chip, "O0 (output heater of mode 0) needs 5 V, but the " + limit);
    }

    @Test
    void everyOtherRefusalNamesItsCause() {
        HardwareProfile chip = Chips.plain(2);
        List<OutputHeater> outputs = chip.calibration().outputs();
        Setup setup = Chips.twoModes(1);

        assertRefused(Chips.twoModes(1.2), chip, "S0 (squeezer 0) needs 144 mW, but the maxSqueezingDb of 10");
        assertRefused(
                setup,
                Chips.plain(2, heater -> new Heater(heater.channel(), 0, 10, 500, null, null, null, null)),
                "fullScale");
        assertRefused(setup, Chips.with(chip, outputs, List.of(), 0.09), "maxTotalWatts");
        assertRefused(
                setup, Chips.with(chip, List.of(), List.of(), null), "signal mode 0 needs an output phase of 3.14159");
        assertRefused(
                setup,
                Chips.with(
                        chip,
                        outputs,
                        List.of(new Crosstalk("I00", "E00", -90), new Crosstalk("E00", "I00", -90)),
                        null),
                "crosstalk");
        assertRefused(setup, new HardwareProfile("bare", 2, MeshLayout.RECK, 10, Loss.NONE), "no calibration");
        assertRefused(
                exporter.decompose(ComplexMatrix.of(3, (row, column) -> Complex.of(0.1)), MeshLayout.RECK),
                chip,
                "needs 3 modes");
    }

    @Test
    void roundingNeverCrossesALimit() {
        // 10 dB takes 132.547 mW, and the nearest level is 133.
        assertEquals(
                132,
                values(Chips.twoModes(Squeezer.ofDecibels(10).r()), Chips.plain(2))
                        .get("S0"),
                1e-12);
    }

    @Test
    void aHeaterThatCrosstalkOvershootsTakesAWholeTurnMore() {
        HardwareProfile plain = Chips.plain(2);
        HardwareProfile chip = Chips.with(
                plain, plain.calibration().outputs(), List.of(new Crosstalk("O0", "E00", 15 * Math.PI)), null);

        // O0's 50 mW add 3π/4 where π/2 is wanted, so E00 adds 7π/4.
        assertEquals(5 * Math.sqrt(1.75), values(Chips.twoModes(1), chip).get("E00"), 0.005);
    }

    @Test
    void aProfileThatContradictsItselfIsRefused() {
        HardwareProfile chip = Chips.plain(3);
        List<OutputHeater> outputs = chip.calibration().outputs();

        assertThrows(
                InvalidInputException.class,
                () -> Chips.plain(2, heater -> new Heater("same", 0, 1, 1, null, null, null, null)));
        assertThrows(
                InvalidInputException.class,
                () -> Chips.with(chip, outputs, List.of(new Crosstalk("O0", "S0", 1)), null));
        assertThrows(
                InvalidInputException.class,
                () -> Chips.with(
                        chip, List.of(new OutputHeater(3, outputs.get(0).heater())), List.of(), null));
        assertThrows(
                InvalidInputException.class,
                () -> new HardwareProfile("wider", 4, chip.layout(), 10, Losses.NONE, null, chip.calibration()));
        assertThrows(
                InvalidInputException.class,
                () -> new HardwareProfile(
                        "other",
                        4,
                        MeshLayout.RECK,
                        10,
                        Losses.NONE,
                        null,
                        Chips.plain(4).calibration()));
    }
}
