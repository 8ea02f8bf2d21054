package org.herald.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.benchmarks.Stopwatch.PhcRun;
import org.openjdk.jmh.runner.RunnerException;

/** Runs groups of benchmarks from the project's root, and prints their tables as Markdown. */
public final class Benchmarks {
    private static final List<String> GROUPS = List.of("solver", "design", "damping", "lossy", "paths", "releases");
    private static final String NO_PHC = "no `phc`";

    private final Stopwatch stopwatch;

    private Benchmarks(Stopwatch stopwatch) {
        this.stopwatch = stopwatch;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        List<String> groups = arguments.length == 0 ? GROUPS : List.of(arguments);
        if (!GROUPS.containsAll(groups)) {
            System.err.println("Usage: benchmarks/run [GROUP]...   where the groups are " + GROUPS);
            System.exit(2);
        }
        Benchmarks benchmarks = new Benchmarks(new Stopwatch(Path.of("benchmarks", "target", "work")));
        System.out.printf(
                "Java %s on %s %s, %d processors.%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        for (String group : groups) {
            switch (group) {
                case "solver" -> benchmarks.solver();
                case "design" -> benchmarks.design();
                case "damping" -> benchmarks.damping();
                case "lossy" -> lossy();
                case "paths" -> paths();
                default -> benchmarks.releases();
            }
        }
    }

    private void solver() throws IOException, InterruptedException, RunnerException {
        List<List<String>> rows = new ArrayList<>();
        for (KnownSystem system : KnownSystem.values()) {
            Optional<PhcRun> phc = stopwatch.phc(system.label(), system.equations());
            double warm = stopwatch.warm("solve", Map.of("system", system.name()));
            rows.add(List.of(
                    system.label(),
                    String.valueOf(system.roots()),
                    duration(warm),
                    phc.map(run -> String.valueOf(run.roots())).orElse(NO_PHC),
                    phc.map(run -> duration(run.seconds())).orElse(NO_PHC),
                    speedUp(phc, warm)));
        }
        print(List.of("System", "Roots", "Herald, warm, one thread", "PHCpack's roots", "`phc -b`", "Ratio"), rows);
        System.out.printf(
                Locale.ROOT,
                "%nEach further predictor step on katsura-8 allocates %.1f bytes.%n",
                Allocation.bytesPerStep());
    }

    private void design() throws IOException, InterruptedException, RunnerException {
        List<PhcRun> runs = new ArrayList<>();
        List<Double> warm = new ArrayList<>();
        for (List<Integer> pattern : TwelvePhotons.PATTERNS) {
            String name = pattern.stream().map(String::valueOf).collect(Collectors.joining("", "psi12-", ""));
            stopwatch.phc(name, TwelvePhotons.equations(pattern)).ifPresent(runs::add);
            // In turn with PHCpack's minutes, so that a busy spell slows both.
            if (TwelvePhotons.PATTERNS.indexOf(pattern) % 2 == 0) {
                warm.add(stopwatch.warm("design", Map.of("threads", "1")));
            }
        }
        Optional<PhcRun> phc =
                runs.stream().reduce((a, b) -> new PhcRun(a.seconds() + b.seconds(), a.roots() + b.roots()));
        double one = warm.stream().sorted().toList().get(warm.size() / 2);
        double two = stopwatch.warm("design", Map.of("threads", "2"));
        double certified = stopwatch.warm("certifiedDesign", Map.of());
        double process = stopwatch.design("psi12", TwelvePhotons.REQUEST_TEXT);
        List<List<String>> rows = new ArrayList<>();
        phc.ifPresent(run -> rows.add(List.of(
                "`phc -b` on the six systems: " + run.roots() + " of " + TwelvePhotons.ROOTS + " roots",
                duration(run.seconds()),
                "1")));
        rows.add(List.of("Herald, warm, one thread", duration(one), speedUp(phc, one)));
        rows.add(List.of(
                "Herald, warm, two threads (" + rounded(one / two) + " times one thread)",
                duration(two),
                speedUp(phc, two)));
        rows.add(List.of(
                "Herald, warm, one thread, all roots certified (" + rounded(certified / one) + " times as long)",
                duration(certified),
                speedUp(phc, certified)));
        rows.add(List.of("`./herald design`, whole process", duration(process), speedUp(phc, process)));
        print(List.of("The 12-photon design", "Time", "Ratio"), rows);
    }

    private void damping() throws IOException, InterruptedException, RunnerException {
        double convex = stopwatch.warm("convex", Map.of());
        double polynomial = stopwatch.warm("polynomial", Map.of());
        double convexProcess = stopwatch.design("convex", FourDetectors.requestText("convex"));
        double polynomialProcess = stopwatch.design("polynomial", FourDetectors.requestText("polynomial"));
        print(
                List.of("Four detectors, given B", "Convex", "Polynomial", "Ratio"),
                List.of(
                        comparison("The damping, warm, one thread", convex, polynomial),
                        comparison("`./herald design`, whole process", convexProcess, polynomialProcess)));
    }

    private static void lossy() {
        List<LossyEvaluations.Row> rows = LossyEvaluations.measure();
        print(
                List.of("One lossy evaluation with its gradients", "Coordinates", "Time", "Ratio to the first"),
                rows.stream()
                        .map(row -> List.of(
                                row.label(),
                                String.valueOf(row.coordinates()),
                                duration(row.seconds()),
                                rounded(row.seconds() / rows.get(0).seconds())))
                        .toList());
    }

    private static void paths() throws InterruptedException {
        List<TwentyPhotons.Sample> samples = TwentyPhotons.samples();
        DoubleSummaryStatistics seconds = samples.stream()
                .mapToDouble(TwentyPhotons.Sample::secondsPerPath)
                .summaryStatistics();
        List<TwentyPhotons.Sample> counted =
                samples.stream().filter(sample -> !sample.byMonodromy()).toList();
        long paths = counted.stream().mapToLong(TwentyPhotons.Sample::paths).sum();
        double projected = counted.stream()
                .mapToDouble(sample -> sample.paths() * sample.secondsPerPath())
                .sum();
        print(
                List.of("20 photons on four detectors, one thread", "Value"),
                List.of(
                        List.of("Square patterns", String.valueOf(seconds.getCount())),
                        List.of("Paths per second, over all", rounded(1 / seconds.getAverage())),
                        List.of("Paths per second, slowest pattern", rounded(1 / seconds.getMax())),
                        List.of("Paths per second, fastest pattern", rounded(1 / seconds.getMin())),
                        List.of("Patterns that do not start by monodromy", String.valueOf(counted.size())),
                        List.of("Their paths, one for each set of mirror images", String.valueOf(paths)),
                        List.of("Core-hours for all their paths, projected", rounded(projected / 3_600))));
    }

    private void releases() throws IOException, InterruptedException {
        Releases releases = new Releases(stopwatch);
        List<String> header = List.of("This checkout", "Probability", "Baseline", "Its probability", "Ratio");
        print(
                Stream.concat(Stream.of("Design, whole process"), header.stream())
                        .toList(),
                Stream.concat(releases.shortDesigns().stream(), releases.searches().stream())
                        .map(row -> besideBaseline(row, speed -> duration(1 / speed)))
                        .toList());
        print(
                Stream.concat(Stream.of("Paths per second, whole process"), header.stream())
                        .toList(),
                releases.paths().stream()
                        .map(row -> besideBaseline(row, Benchmarks::rounded))
                        .toList());
    }

    private static List<String> besideBaseline(Releases.Row row, DoubleFunction<String> speed) {
        Function<Releases.Measured, String> probability = run -> String.format(Locale.ROOT, "%.6e", run.probability());
        return List.of(
                row.label(),
                speed.apply(row.own().speed()),
                probability.apply(row.own()),
                row.baseline().map(run -> speed.apply(run.speed())).orElse("none"),
                row.baseline().map(probability).orElse(""),
                row.baseline()
                        .map(run -> rounded(row.own().speed() / run.speed()))
                        .orElse(""));
    }

    private static List<String> comparison(String label, double fast, double slow) {
        return List.of(label, duration(fast), duration(slow), rounded(slow / fast));
    }

    private static String speedUp(Optional<PhcRun> phc, double seconds) {
        return phc.map(run -> rounded(run.seconds() / seconds)).orElse(NO_PHC);
    }

    private static String duration(double seconds) {
        if (seconds >= 1) {
            return rounded(seconds) + " s";
        }
        return seconds >= 1e-3 ? rounded(seconds * 1e3) + " ms" : rounded(seconds * 1e6) + " µs";
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }

    private static void print(List<String> header, List<List<String>> rows) {
        System.out.println("\n| " + String.join(" | ", header) + " |\n|---|" + "---:|".repeat(header.size() - 1));
        rows.forEach(row -> System.out.println("| " + String.join(" | ", row) + " |"));
    }
}
