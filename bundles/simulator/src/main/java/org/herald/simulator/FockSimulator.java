package org.herald.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.hardware.ChipState;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.api.simulation.Spread;
import org.osgi.service.component.annotations.Component;

/** The simulator. Every sum that it takes is finite, so its answers depend on no photon-number cutoff. */
@Component
public final class FockSimulator implements Simulator {
    private static final int MOST_AMPLITUDES = 250_000;

    @Override
    public ComplexMatrix gaussianState(Setup setup) {
        return ComplexMatrix.of(setup.modes(), Circuit.of(setup).state()::entry);
    }

    @Override
    public Performance replay(Setup setup, DetectionPattern pattern, FockState target, Loss loss) {
        return new Experiment(pattern, target, loss).performance(circuit(setup, pattern, target));
    }

    @Override
    public Performance replay(ChipState chip, DetectionPattern pattern, FockState target, Loss loss) {
        return new Experiment(pattern, target, loss).performance(circuit(chip, pattern, target));
    }

    @Override
    public Spread spread(Setup setup, DetectionPattern pattern, FockState target, Loss loss, Sampling sampling)
            throws InterruptedException {
        return NoiseSampler.spread(circuit(setup, pattern, target), new Experiment(pattern, target, loss), sampling);
    }

    @Override
    public Spread spread(ChipState chip, DetectionPattern pattern, FockState target, Loss loss, Sampling sampling)
            throws InterruptedException {
        return NoiseSampler.spread(circuit(chip, pattern, target), new Experiment(pattern, target, loss), sampling);
    }

    @Override
    public Map<Occupation, Complex> heraldedAmplitudes(Setup setup, DetectionPattern pattern, int maxPhotons) {
        int signals = setup.modes() - pattern.detectors();
        if (signals < 1) {
            throw new InvalidInputException("pattern " + pattern + " leaves no signal mode among " + setup.modes());
        }
        Limits.require("the number of signal modes", signals, Limits.SIGNAL_MODES);
        List<Occupation> occupations = occupations(signals, maxPhotons);
        GaussianState state = Circuit.of(setup).state();
        int[] counts = Experiment.counts(pattern);
        double probability = Experiment.probability(state, signals, counts);
        if (probability == 0) {
            throw new InvalidInputException("this set-up never shows the pattern " + pattern);
        }
        return tabulate(
                HeraldedState.of(state, counts, maxPhotons, probability), occupations, 1 / Math.sqrt(probability));
    }

    @Override
    public Map<Occupation, Complex> amplitudes(FockState state, int maxPhotons) {
        requirePhotons(maxPhotons);
        if (state.squeezing() != 0) {
            return tabulate(SingleModeState.of(state, maxPhotons), occupations(1, maxPhotons), 1);
        }
        SortedMap<Occupation, Complex> amplitudes = new TreeMap<>(state.amplitudes());
        amplitudes.keySet().removeIf(occupation -> occupation.total() > maxPhotons);
        return Collections.unmodifiableSortedMap(amplitudes);
    }

    private static Map<Occupation, Complex> tabulate(HeraldedState state, List<Occupation> occupations, double scale) {
        Map<Occupation, Complex> amplitudes = new LinkedHashMap<>();
        for (Occupation occupation : occupations) {
            Complex amplitude = state.amplitude(occupation).times(scale);
            if (!amplitude.isZero()) {
                amplitudes.put(occupation, amplitude);
            }
        }
        return Collections.unmodifiableMap(amplitudes);
    }

    /** In ascending order. */
    private static List<Occupation> occupations(int modes, int maxPhotons) {
        requirePhotons(maxPhotons);
        Limits.require(
                "the number of amplitudes asked for", FiniteState.countStates(modes, maxPhotons), MOST_AMPLITUDES);
        List<Occupation> occupations = new ArrayList<>();
        fill(new int[modes], 0, maxPhotons, occupations);
        return occupations;
    }

    private static void fill(int[] photons, int mode, int left, List<Occupation> occupations) {
        if (mode == photons.length) {
            occupations.add(Occupation.of(photons));
            return;
        }
        for (int count = 0; count <= left; count++) {
            photons[mode] = count;
            fill(photons, mode + 1, left - count, occupations);
        }
    }

    private static void requirePhotons(int maxPhotons) {
        if (maxPhotons < 0) {
            throw new InvalidInputException("maxPhotons must be 0 or more; got " + maxPhotons);
        }
        Limits.require("maxPhotons", maxPhotons, Limits.TARGET_PHOTONS);
    }

    private static Circuit circuit(Setup setup, DetectionPattern pattern, FockState target) {
        requireModes(setup.modes() == target.modes() + pattern.detectors(), setup.modes(), pattern, target);
        return Circuit.of(setup);
    }

    private static Circuit circuit(ChipState chip, DetectionPattern pattern, FockState target) {
        requireModes(chip.modes() >= target.modes() + pattern.detectors(), chip.modes(), pattern, target);
        return Circuit.of(chip);
    }

    private static void requireModes(boolean fits, int modes, DetectionPattern pattern, FockState target) {
        if (!fits) {
            throw new InvalidInputException("the target and pattern " + pattern + " take "
                    + (target.modes() + pattern.detectors()) + " modes, but the set-up has " + modes);
        }
    }
}
