package org.herald.exporter;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import org.herald.api.InvalidInputException;
import org.herald.api.hardware.Heater;

/**
 * The least powers of 0 or more that give an embedding its phases, crosstalk included. With each heater's number of
 * whole turns fixed the equations are linear, and Gauss-Seidel sweeps in the order of the light solve them without a
 * matrix. Heaters that come out negative then gain a turn, and those with a turn to spare lose one.
 */
final class HeaterPowers implements Embedding.Heaters {
    private static final double TOLERANCE_RADIANS = 1e-11;
    private static final int MOST_SWEEPS = 2_000;
    private static final int MOST_ROUNDS = 200;

    /** A heater that keeps coming out negative stops giving turns back, which ends any cycle. */
    private static final int MOST_RAISES = 4;

    /** No heater gets anywhere near this; sweeps that do are diverging. */
    private static final double RUNAWAY_RADIANS = 1e6;

    private final Chip chip;
    private final Map<String, Double> watts = new HashMap<>();
    private final Map<String, Drive> drives = new LinkedHashMap<>();
    private double largestChange;
    private String leastSettled = "";

    private static final class Drive {
        private final Heater heater;

        /** Whole turns added to the phase demanded, in radians. */
        private double turns;

        /** How often it has come out negative. */
        private int raises;

        Drive(Heater heater, double turns) {
            this.heater = heater;
            this.turns = turns;
        }
    }

    private HeaterPowers(Chip chip) {
        this.chip = chip;
    }

    /** Watts by channel; heaters that stay off are left out. */
    static Map<String, Double> solve(Chip chip, Embedding embedding) {
        HeaterPowers powers = new HeaterPowers(chip);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            SortedMap<Integer, Double> uncorrected = powers.settle(embedding);
            if (!powers.adjustTurns()) {
                powers.requireCorrected(uncorrected);
                powers.watts.replaceAll((channel, power) -> Math.max(0, power));
                return powers.watts;
            }
        }
        throw powers.tooMuchCrosstalk();
    }

    private SortedMap<Integer, Double> settle(Embedding embedding) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            largestChange = 0;
            SortedMap<Integer, Double> uncorrected = embedding.walk(this);
            if (largestChange < TOLERANCE_RADIANS) {
                return uncorrected;
            }
            if (largestChange > RUNAWAY_RADIANS) {
                break;
            }
        }
        throw tooMuchCrosstalk();
    }

    @Override
    public void demand(Heater heater, double phase) {
        double missing = phase - chip.phase(heater, watts);
        double turn = Math.copySign(Angles.TURN, heater.radiansPerWatt());
        Drive drive = drives.computeIfAbsent(
                heater.channel(), channel -> new Drive(heater, -turn * Math.floor(missing / turn)));
        double change = missing + drive.turns;
        watts.merge(heater.channel(), change / heater.radiansPerWatt(), Double::sum);
        if (!(Math.abs(change) <= largestChange)) {
            largestChange = Double.isNaN(change) ? Double.POSITIVE_INFINITY : Math.abs(change);
            leastSettled = heater.channel();
        }
    }

    @Override
    public double idlePhase(Heater heater) {
        return chip.phase(heater, watts);
    }

    private boolean adjustTurns() {
        boolean adjusted = false;
        for (Drive drive : drives.values()) {
            double slope = drive.heater.radiansPerWatt();
            double ownPhase = watts.getOrDefault(drive.heater.channel(), 0.0) * Math.abs(slope);
            double spareTurns = Math.floor((ownPhase + TOLERANCE_RADIANS) / Angles.TURN);
            if (spareTurns < 0 || (spareTurns > 0 && drive.raises < MOST_RAISES)) {
                drive.turns -= spareTurns * Math.copySign(Angles.TURN, slope);
                drive.raises += spareTurns < 0 ? 1 : 0;
                leastSettled = drive.heater.channel();
                adjusted = true;
            }
        }
        return adjusted;
    }

    private void requireCorrected(SortedMap<Integer, Double> uncorrected) {
        if (!uncorrected.isEmpty()) {
            int mode = uncorrected.firstKey();
            throw new InvalidInputException("signal mode " + mode + " needs an output phase of "
                    + Numbers.brief(uncorrected.getOrDefault(mode, 0.0)) + " rad, but profile "
                    + chip.profile().name()
                    + " has no heater for it under outputs");
        }
    }

    private InvalidInputException tooMuchCrosstalk() {
        return new InvalidInputException(
                "the crosstalk in profile " + chip.profile().name()
                        + " is too strong to compensate, at channel " + leastSettled
                        + ": a heater's own slope should outweigh what the others add to it");
    }
}
