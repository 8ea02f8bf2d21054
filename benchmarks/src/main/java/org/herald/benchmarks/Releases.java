package org.herald.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole processes of this checkout beside those of another release, whose launcher {@code HERALD_BASELINE} names. */
final class Releases {
    private static final int TRACKING_SECONDS = 20;
    private static final int SHORT_RUNS = 21;
    /** These have no mirror images, so that every release counts the paths that it really tracks. */
    private static final List<String> PATTERNS = List.of("7, 6, 4, 3", "8, 6, 4, 2", "10, 5, 3, 2");

    private static final Pattern PROBABILITY = Pattern.compile("\"best\"(?s:.*?)\"probability\"\\s*:\\s*([-+.0-9eE]+)");
    private static final Pattern TRACKED = Pattern.compile("\"trackedPaths\"\\s*:\\s*([0-9]+)");

    /** @param speed runs or paths in a second */
    record Measured(double speed, double probability) {}

    /** The same job by this checkout and, if there is one, by the baseline. */
    record Row(String label, Measured own, Optional<Measured> baseline) {}

    private final Stopwatch stopwatch;
    private final Optional<String> baseline = Optional.ofNullable(System.getenv("HERALD_BASELINE"));

    Releases(Stopwatch stopwatch) {
        this.stopwatch = stopwatch;
    }

    List<Row> shortDesigns() throws IOException, InterruptedException {
        return List.of(
                medians("Balanced, 12 photons", TwelvePhotons.REQUEST_TEXT),
                medians("Four detectors, given B", FourDetectors.requestText("convex")));
    }

    /** The two launchers take turns, so that a busy spell slows both. */
    private Row medians(String label, String request) throws IOException, InterruptedException {
        List<Row> runs = new ArrayList<>();
        while (runs.size() < SHORT_RUNS) {
            runs.add(compare(label, request, run -> 1 / run.seconds()));
        }
        return new Row(
                label,
                median(runs.stream().map(Row::own)).orElseThrow(),
                median(runs.stream().flatMap(row -> row.baseline().stream())));
    }

    private static Optional<Measured> median(Stream<Measured> runs) {
        return runs.sorted(Comparator.comparingDouble(Measured::speed))
                .skip(SHORT_RUNS / 2)
                .findFirst();
    }

    List<Row> searches() throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (int photons : List.of(14, 16, 20)) {
            rows.add(compare("Balanced, " + photons + " photons", balanced(photons), run -> 1 / run.seconds()));
        }
        rows.add(compare(
                "10 and 12 photons, three detectors",
                "target:\n  fock: {10: 1, 12: 1}\nheraldingModes: 3\n",
                run -> 1 / run.seconds()));
        return rows;
    }

    List<Row> paths() throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (String pattern : PATTERNS) {
            String request = balanced(20) + "patterns: [[" + pattern
                    + "]]\nexhaustive: true\neffort: 0.001\ntimeLimitSeconds: " + TRACKING_SECONDS + "\n";
            rows.add(compare(
                    "(" + pattern.replace(" ", "") + ")", request, run -> number(TRACKED, run) / TRACKING_SECONDS));
        }
        return rows;
    }

    private static String balanced(int photons) {
        return IntStream.rangeClosed(0, photons / 2)
                .mapToObj(k -> 2 * k + ": 1")
                .collect(Collectors.joining(", ", "target:\n  fock: {", "}\n"));
    }

    private Row compare(String label, String request, ToDoubleFunction<Stopwatch.DesignRun> speed)
            throws IOException, InterruptedException {
        Measured own = measure("./herald", request, speed);
        return new Row(
                label,
                own,
                baseline.isPresent() ? Optional.of(measure(baseline.get(), request, speed)) : Optional.empty());
    }

    private Measured measure(String launcher, String request, ToDoubleFunction<Stopwatch.DesignRun> speed)
            throws IOException, InterruptedException {
        Stopwatch.DesignRun run = stopwatch.designOnce(launcher, request);
        return new Measured(speed.applyAsDouble(run), number(PROBABILITY, run));
    }

    private static double number(Pattern key, Stopwatch.DesignRun run) {
        return Double.parseDouble(
                key.matcher(run.json()).results().findFirst().orElseThrow().group(1));
    }
}
