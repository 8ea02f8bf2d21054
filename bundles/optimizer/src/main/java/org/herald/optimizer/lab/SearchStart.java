package org.herald.optimizer.lab;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.ComplexMatrix;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.lossy.CircuitModel;
import org.herald.optimizer.lossy.LossyModel;
import org.herald.optimizer.lossy.PatternFigures;
import org.herald.optimizer.lossy.TrialCircuit;
import org.herald.optimizer.search.MultiStart;
import org.herald.optimizer.state.BargmannState;

/** Where a local search begins. */
sealed interface SearchStart {
    /** A start is often real or symmetric, and descent alone would never leave such a saddle. */
    double NUDGE = 2e-3;

    /** @param model for the patterns, on the optimiser's tables */
    double[] point(
            LocalOptimiser optimiser, LossyModel model, List<DetectionPattern> patterns, SplittableRandom random);

    /** The first cap on the multipliers. Low ones find likely designs, and high ones good states. */
    default double cap(SplittableRandom random) {
        return 1.5 * Math.pow(30, random.nextDouble());
    }

    /** Anywhere. */
    record Drawn() implements SearchStart {
        @Override
        public double[] point(
                LocalOptimiser optimiser, LossyModel model, List<DetectionPattern> patterns, SplittableRandom random) {
            return MultiStart.shaken(model.randomPoint(random), random, NUDGE);
        }
    }

    /** At a state that heralds well on some pattern, such as an exact root. */
    record Seeded(BargmannState state) implements SearchStart {
        @Override
        public double[] point(
                LocalOptimiser optimiser, LossyModel model, List<DetectionPattern> patterns, SplittableRandom random) {
            double[] coordinates =
                    optimiser.circuit(patterns.get(0).detectors()).pointOf(state, random);
            return MultiStart.shaken(
                    model.pointOf(coordinates, Collections.nCopies(patterns.size(), 0.0)), random, NUDGE);
        }

        @Override
        public double cap(SplittableRandom random) {
            return 4 * Math.pow(15, random.nextDouble());
        }
    }

    /** At a trial that accepts the same patterns, to follow it to the nearest optimum. */
    record Continued(TrialCircuit trial) implements SearchStart {
        @Override
        public double[] point(
                LocalOptimiser optimiser, LossyModel model, List<DetectionPattern> patterns, SplittableRandom random) {
            return MultiStart.shaken(model.pointOf(trial), random, NUDGE);
        }

        @Override
        public double cap(SplittableRandom random) {
            return 10;
        }
    }

    /** A hop from a local optimum that accepts the same patterns, far enough to reach another. */
    record Hop(TrialCircuit trial) implements SearchStart {
        @Override
        public double[] point(
                LocalOptimiser optimiser, LossyModel model, List<DetectionPattern> patterns, SplittableRandom random) {
            if (random.nextInt(3) == 0) {
                return MultiStart.shaken(model.pointOf(trial), random, random.nextDouble(0.08, 0.3));
            }
            CircuitModel circuit = optimiser.circuit(trial.detectors());
            BargmannState state = circuit.bargmannStateAt(trial.point());
            int signals = state.modes() - trial.detectors();
            BargmannState changed = trial.detectors() > 1 && random.nextInt(3) == 0
                    ? exchanged(state, signals, random)
                    : redrawn(state, circuit.bargmannStateAt(circuit.randomPoint(random)), random);
            List<Double> angles =
                    trial.outcomes().stream().map(PatternFigures::rotation).toList();
            return MultiStart.shaken(model.pointOf(circuit.pointOf(changed, random), angles), random, 0.02);
        }

        /** Two detectors change places. */
        private static BargmannState exchanged(BargmannState state, int signals, SplittableRandom random) {
            int[] sources = IntStream.range(0, state.modes() - signals).toArray();
            int first = random.nextInt(sources.length);
            int second = (first + random.nextInt(1, sources.length)) % sources.length;
            sources[first] = second;
            sources[second] = first;
            return state.selectDetectors(signals, sources);
        }

        /** One mode's couplings are drawn anew, and the others stay. */
        private static BargmannState redrawn(BargmannState state, BargmannState drawn, SplittableRandom random) {
            int mode = random.nextInt(state.modes());
            ComplexMatrix a = ComplexMatrix.of(
                    state.modes(),
                    (row, column) -> (row == mode || column == mode ? drawn : state)
                            .matrix()
                            .get(row, column));
            return BargmannState.of(a).withLinear(at -> (at == mode ? drawn : state).linear(at));
        }
    }
}
