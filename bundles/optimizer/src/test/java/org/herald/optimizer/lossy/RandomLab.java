package org.herald.optimizer.lossy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.hardware.CellPosition;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Detector;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;
import org.herald.api.optics.Occupation;
import org.herald.exporter.DefaultHardwareExporter;

/** Draws experiments with every kind of loss, detector and figure of merit. */
record RandomLab(SplittableRandom random) {
    /** Transmissions are often a hair below 1, where the model's tables are nearly degenerate. */
    private double share() {
        return random.nextInt(4) == 0 ? 1 - Math.pow(10, -random.nextDouble(3, 12)) : random.nextDouble(0.6, 1);
    }

    private List<Double> shares(int count) {
        return Stream.generate(this::share).limit(count).toList();
    }

    Imperfections imperfections(int signals, int detectors, boolean inMesh) {
        if (random.nextInt(6) == 0) {
            return Imperfections.NONE;
        }
        Loss loss = new Loss(share(), share()).withOutputTransmissions(shares(signals + detectors));
        if (inMesh) {
            loss = random.nextBoolean()
                    ? loss.withCellTransmission(share())
                    : loss.withInputTransmissions(shares(signals + detectors));
        }
        return new Imperfections(
                loss, Stream.generate(this::detector).limit(detectors).toList());
    }

    Imperfections onChip(Imperfections lab, MeshLayout layout, int modes) {
        return new Imperfections(lab.loss(), lab.detectors(), CellPosition.of(layout, modes + random.nextInt(3)));
    }

    private Detector detector() {
        Detector.Builder detector = Detector.builder()
                .efficiency(random.nextBoolean() ? 1 : share())
                .darkCounts(random.nextBoolean() ? 0 : Math.pow(10, -random.nextDouble(1, 8)));
        return switch (random.nextInt(5)) {
            case 0 -> detector.resolution(random.nextInt(1, 4)).build();
            case 1 ->
                detector.bins(List.of(2, 4, 16, 500).get(random.nextInt(4))).build();
            case 2 ->
                detector.response(List.of(
                                List.of(0.99, 0.1, 0.02, 0.0),
                                List.of(0.01, 0.85, 0.2, 0.1),
                                List.of(0.0, 0.05, 0.78, 0.9)))
                        .build();
            default -> detector.build();
        };
    }

    DetectionPattern pattern(Imperfections lab, int detectors, int highest) {
        return DetectionPattern.of(IntStream.range(0, detectors)
                .map(at -> random.nextInt(
                        1 + Math.min(highest, lab.detector(at).highestReading().orElse(highest))))
                .toArray());
    }

    FigureOfMerit figure(int signals) {
        int kind = signals > 1 ? 0 : random.nextInt(4);
        if (kind == 2) {
            return new FigureOfMerit.EffectiveSqueezing(random.nextBoolean() ? Lattice.QUBIT : Lattice.QUNAUGHT);
        }
        if (kind == 3) {
            return new FigureOfMerit.NonlinearSqueezing();
        }
        Map<Occupation, Complex> amplitudes = new HashMap<>();
        for (int term = 0; term < 12; term++) {
            int[] photons = random.ints(signals, 0, signals == 1 ? 5 : 3).toArray();
            amplitudes.put(Occupation.of(photons), complex(1));
        }
        amplitudes.put(Occupation.of(new int[signals]), complex(1));
        amplitudes.put(
                Occupation.of(IntStream.range(0, signals)
                        .map(mode -> mode == 0 ? 1 : 0)
                        .toArray()),
                complex(1));
        return new FigureOfMerit.Fidelity(
                kind == 1
                        ? new FockState(amplitudes, random.nextDouble(-0.3, 0.3), complex(0.3))
                        : new FockState(amplitudes, 0));
    }

    private Complex complex(double size) {
        return Complex.polar(size * random.nextDouble(0.3, 1), random.nextDouble(2 * Math.PI));
    }

    AllowedOptics source(double limit, MeshLayout layout) {
        return new AllowedOptics(limit, random.nextBoolean(), a -> new DefaultHardwareExporter().decompose(a, layout));
    }

    MeshLayout layout() {
        return random.nextBoolean() ? MeshLayout.CLEMENTS : MeshLayout.RECK;
    }
}
