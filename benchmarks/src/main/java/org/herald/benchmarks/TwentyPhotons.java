package org.herald.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.exporter.DefaultHardwareExporter;
import org.herald.optimizer.DefaultHeraldingOptimizer;
import org.herald.simulator.FockSimulator;
import org.herald.solver.HomotopySolver;

/** How fast one thread gets through the paths of the balanced 20-photon state on four detectors. */
final class TwentyPhotons {
    /** Of each square pattern, with their mirror images: 10!. */
    private static final long PATHS = 3_628_800;

    private static final int PHOTONS = 20;
    private static final int SAMPLE = 4_320;

    private TwentyPhotons() {}

    /** @param paths all that the pattern's exhaustive run would track; only a loose bound if it starts by monodromy */
    record Sample(long paths, boolean byMonodromy, double secondsPerPath) {}

    /** For each square pattern, from the first paths of its exhaustive run. */
    static List<Sample> samples() throws InterruptedException {
        HeraldingOptimizer optimizer =
                new DefaultHeraldingOptimizer(new HomotopySolver(), new DefaultHardwareExporter(), new FockSimulator());
        FockState target = FockState.of(
                IntStream.rangeClosed(0, PHOTONS).mapToDouble(k -> 1 - k % 2).toArray());
        List<Sample> samples = new ArrayList<>();
        for (DetectionPattern pattern : patterns()) {
            SampleTimer timer = new SampleTimer(PATHS / mirrorImages(pattern));
            DesignRequest request = DesignRequest.builder(target)
                    .patterns(List.of(pattern))
                    .exhaustive(true)
                    .effort(1e-3)
                    .build();
            try {
                optimizer.design(request, RunOptions.DEFAULT.withThreads(1).withMonitor(timer));
            } catch (UnreachableTargetException noDesignYet) {
                System.err.println(pattern + ": no design within the sample");
            }
            boolean byMonodromy = Collections.frequency(pattern.counts(), 2) >= 2;
            timer.sample(byMonodromy).ifPresent(samples::add);
        }
        return samples;
    }

    private static long mirrorImages(DetectionPattern pattern) {
        long images = 1;
        for (int j = 0; j < pattern.detectors(); j++) {
            images *= Collections.frequency(pattern.counts().subList(0, j + 1), pattern.count(j));
        }
        return images;
    }

    private static List<DetectionPattern> patterns() {
        List<DetectionPattern> patterns = new ArrayList<>();
        for (int fourth = 2; 4 * fourth <= PHOTONS; fourth++) {
            for (int third = fourth; fourth + 3 * third <= PHOTONS; third++) {
                for (int second = third; fourth + third + 2 * second <= PHOTONS; second++) {
                    patterns.add(DetectionPattern.of(PHOTONS - second - third - fourth, second, third, fourth));
                }
            }
        }
        return patterns;
    }

    /** Times from the end of the first range, and stops a pattern that is not square at once. */
    private static final class SampleTimer implements Monitor {
        private final long squarePaths;
        private long firstPaths;
        private long firstNanos;
        private long paths;
        private long nanos;
        private boolean finished;

        SampleTimer(long squarePaths) {
            this.squarePaths = squarePaths;
        }

        @Override
        public void progress(Progress progress) {
            if (!progress.stage().equals("tracking paths") || finished) {
                return;
            }
            if (firstPaths == 0) {
                firstPaths = progress.done();
                firstNanos = System.nanoTime();
            }
            paths = progress.done() - firstPaths;
            nanos = System.nanoTime() - firstNanos;
            finished = paths >= SAMPLE || progress.total() != squarePaths;
        }

        @Override
        public boolean isStopRequested() {
            return finished;
        }

        Optional<Sample> sample(boolean byMonodromy) {
            return paths == 0
                    ? Optional.empty()
                    : Optional.of(new Sample(squarePaths, byMonodromy, nanos / 1e9 / paths));
        }
    }
}
