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
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Occupation;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.FockCutoff;
import org.herald.api.simulation.HeraldedSignal;
import org.herald.api.simulation.PhaseSpace;
import org.herald.api.simulation.Sampling;
import org.herald.api.simulation.Simulator;
import org.herald.api.simulation.Spread;
import org.osgi.service.component.annotations.Component;

/** The simulator. Probabilities and figures of merit are finite sums, so they depend on no photon-number cutoff. */
@Component
public final class FockSimulator implements Simulator {
    private static final int MOST_AMPLITUDES = 250_000;

    @Override
    public ComplexMatrix gaussianState(Setup setup) {
        return ComplexMatrix.of(
                setup.modes(), Circuit.of(setup, Imperfections.NONE).state()::entry);
    }

    @Override
    public Performance replay(Setup setup, DetectionPattern pattern, FockState target, Loss loss) {
        requireModes(setup.modes() == target.modes() + pattern.detectors(), setup.modes(), target.modes(), pattern);
        return herald(setup, pattern, counters(loss)).performance(new FigureOfMerit.Fidelity(target));
    }

    @Override
    public Performance replay(ChipState chip, DetectionPattern pattern, FockState target, Loss loss) {
        return herald(chip, target.modes(), pattern, counters(loss)).performance(new FigureOfMerit.Fidelity(target));
    }

    @Override
    public HeraldedSignal herald(Setup setup, DetectionPattern reading, Imperfections imperfections) {
        return SimulatedSignal.of(Circuit.of(setup, imperfections), signals(setup, reading), reading, imperfections);
    }

    @Override
    public HeraldedSignal herald(
            ChipState chip, int signalModes, DetectionPattern reading, Imperfections imperfections) {
        return SimulatedSignal.of(
                circuit(chip, signalModes, reading, imperfections), signalModes, reading, imperfections);
    }

    @Override
    public Spread spread(Setup setup, DetectionPattern pattern, FockState target, Loss loss, Sampling sampling)
            throws InterruptedException {
        return spread(setup, pattern, 0, new FigureOfMerit.Fidelity(target), counters(loss), sampling);
    }

    @Override
    public Spread spread(ChipState chip, DetectionPattern pattern, FockState target, Loss loss, Sampling sampling)
            throws InterruptedException {
        return spread(chip, pattern, 0, new FigureOfMerit.Fidelity(target), counters(loss), sampling);
    }

    @Override
    public Spread spread(
            Setup setup,
            DetectionPattern reading,
            double rotation,
            FigureOfMerit figure,
            Imperfections imperfections,
            Sampling sampling)
            throws InterruptedException {
        requireModes(signals(setup, reading) == figure.signalModes(), setup.modes(), figure.signalModes(), reading);
        return spread(Circuit.of(setup, imperfections), reading, rotation, figure, imperfections, sampling);
    }

    @Override
    public Spread spread(
            ChipState chip,
            DetectionPattern reading,
            double rotation,
            FigureOfMerit figure,
            Imperfections imperfections,
            Sampling sampling)
            throws InterruptedException {
        return spread(
                circuit(chip, figure.signalModes(), reading, imperfections),
                reading,
                rotation,
                figure,
                imperfections,
                sampling);
    }

    private static Spread spread(
            Circuit circuit,
            DetectionPattern reading,
            double rotation,
            FigureOfMerit figure,
            Imperfections imperfections,
            Sampling sampling)
            throws InterruptedException {
        return NoiseSampler.spread(
                circuit,
                noisy -> SimulatedSignal.of(noisy, figure.signalModes(), reading, imperfections)
                        .corrected(rotation),
                figure,
                sampling);
    }

    private static Imperfections counters(Loss loss) {
        return new Imperfections(loss, List.of());
    }

    @Override
    public Map<Occupation, Complex> heraldedAmplitudes(Setup setup, DetectionPattern pattern, int maxPhotons) {
        List<Occupation> occupations = occupations(signals(setup, pattern), maxPhotons);
        double probability = idealProbability(setup, pattern);
        GaussianState state = Circuit.of(setup, Imperfections.NONE).state();
        return tabulate(
                SignalAmplitudes.of(state, counts(pattern), maxPhotons, probability),
                occupations,
                1 / Math.sqrt(probability));
    }

    @Override
    public FockCutoff cutoff(Setup setup, DetectionPattern pattern) {
        return TruncatedCircuit.cutoff(
                Circuit.of(setup, Imperfections.NONE), counts(pattern), idealProbability(setup, pattern));
    }

    private double idealProbability(Setup setup, DetectionPattern pattern) {
        double probability = herald(setup, pattern, Imperfections.NONE).probability();
        if (probability == 0) {
            throw new InvalidInputException("this set-up never shows the pattern " + pattern);
        }
        return probability;
    }

    private static int[] counts(DetectionPattern pattern) {
        return pattern.counts().stream().mapToInt(count -> count).toArray();
    }

    @Override
    public Map<Occupation, Complex> amplitudes(FockState state, int maxPhotons) {
        requirePhotons(maxPhotons);
        if (state.squeezing() != 0 || !state.displacement().isZero()) {
            return tabulate(SingleModeState.of(state, maxPhotons), occupations(1, maxPhotons), 1);
        }
        SortedMap<Occupation, Complex> amplitudes = new TreeMap<>(state.amplitudes());
        amplitudes.keySet().removeIf(occupation -> occupation.total() > maxPhotons);
        return Collections.unmodifiableSortedMap(amplitudes);
    }

    @Override
    public PhaseSpace phaseSpace(FockState state) {
        return TruncatedState.of(cutoff -> TruncatedState.reduced(amplitudes(state, cutoff), cutoff));
    }

    private static Map<Occupation, Complex> tabulate(
            SignalAmplitudes state, List<Occupation> occupations, double scale) {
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

    static void requirePhotons(int maxPhotons) {
        if (maxPhotons < 0) {
            throw new InvalidInputException("maxPhotons must be 0 or more; got " + maxPhotons);
        }
        Limits.require("maxPhotons", maxPhotons, Limits.TARGET_PHOTONS);
    }

    private static int signals(Setup setup, DetectionPattern pattern) {
        int signals = setup.modes() - pattern.detectors();
        if (signals < 1) {
            throw new InvalidInputException("pattern " + pattern + " leaves no signal mode among " + setup.modes());
        }
        Limits.require("the number of signal modes", signals, Limits.SIGNAL_MODES);
        return signals;
    }

    private static Circuit circuit(ChipState chip, int signals, DetectionPattern pattern, Imperfections imperfections) {
        requireModes(signals >= 1 && chip.modes() >= signals + pattern.detectors(), chip.modes(), signals, pattern);
        return Circuit.of(chip, imperfections.loss());
    }

    private static void requireModes(boolean fits, int modes, int signals, DetectionPattern pattern) {
        if (!fits) {
            throw new InvalidInputException("the target and pattern " + pattern + " take "
                    + (signals + pattern.detectors()) + " modes, but the set-up has " + modes);
        }
    }
}
