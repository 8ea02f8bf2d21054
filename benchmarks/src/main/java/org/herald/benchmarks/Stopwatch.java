package org.herald.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.solver.Equations;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures wall time, in seconds: of JMH benchmarks, of whole Herald processes and of PHCpack. */
final class Stopwatch {
    private static final String HEAP = "-Xmx512m";
    private static final int ITERATIONS = 9;
    /** With every core at work, the JIT compiler needs this long to finish. */
    private static final int WARM_UP_ITERATIONS = 12;

    private static final int PROCESS_RUNS = 5;
    private static final Pattern REGULAR_ROOTS = Pattern.compile("Number of regular solutions\\s*:\\s*(\\d+)");

    /** @param roots the regular roots that it reports */
    record PhcRun(double seconds, int roots) {}

    /** @param json the result */
    record DesignRun(double seconds, String json) {}

    private final Path folder;
    private final Set<String> built = new HashSet<>();

    /** @param folder takes the inputs and outputs of the processes */
    Stopwatch(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** The median iteration of one of the {@link WarmBenchmarks}, in a JVM of its own. */
    double warm(String benchmark, Map<String, String> parameters) throws RunnerException {
        System.err.println("JMH: " + benchmark + " " + parameters);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(WarmBenchmarks.class.getName() + "." + benchmark + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(HEAP, "-XX:+UseSerialGC")
                .warmupIterations(WARM_UP_ITERATIONS)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    /** The median run of {@code ./herald design}, after one that builds. Each must give a global design. */
    double design(String name, String request, String... flags) throws IOException, InterruptedException {
        System.err.println("./herald design: " + name + " " + String.join(" ", flags));
        Path file = Files.writeString(folder.resolve(name + ".yaml"), request);
        Path output = folder.resolve(name + ".json");
        List<String> command = new ArrayList<>(List.of("./herald", "design", file.toString(), "--json"));
        command.addAll(List.of(flags));
        double[] seconds = new double[PROCESS_RUNS + 1];
        for (int run = 0; run < seconds.length; run++) {
            ProcessBuilder process = new ProcessBuilder(command).redirectOutput(output.toFile());
            process.environment().put("HERALD_OPTS", HEAP);
            seconds[run] = time(process);
            if (!Files.readString(output).contains("\"global\"")) {
                throw new IOException("the design in " + output + " is not global");
            }
        }
        return Arrays.stream(seconds).skip(1).sorted().toArray()[PROCESS_RUNS / 2];
    }

    /** One run of a launcher's {@code design} from scratch, after a call that builds it. */
    DesignRun designOnce(String launcher, String request) throws IOException, InterruptedException {
        System.err.println(launcher + " design: " + request.replace('\n', ' '));
        Path own = Files.createTempDirectory(folder, "run-");
        Path file = Files.writeString(own.resolve("request.yaml"), request);
        Path output = own.resolve("result.json");
        if (built.add(launcher)) {
            time(new ProcessBuilder(launcher, "--version").redirectOutput(Redirect.DISCARD));
        }
        List<String> command = new ArrayList<>(List.of(launcher, "design", file.toString(), "--json"));
        if (request.contains("exhaustive")) {
            // Its own, or the next run would carry on from this one's.
            command.addAll(List.of("--checkpoint", own.resolve("checkpoint").toString()));
        }
        ProcessBuilder process = new ProcessBuilder(command).redirectOutput(output.toFile());
        process.environment().put("HERALD_OPTS", HEAP);
        return new DesignRun(time(process), Files.readString(output));
    }

    /** One run of {@code phc -b}; empty if PHCpack is not installed. */
    Optional<PhcRun> phc(String name, Equations system) throws IOException, InterruptedException {
        Path input = Files.writeString(folder.resolve(name + ".phc"), system.toText());
        if (!isPhcInstalled()) {
            return Optional.empty();
        }
        System.err.println("phc -b: " + name);
        // PHCpack appends to its input, and asks before it overwrites its output.
        Path copy = Files.copy(input, folder.resolve(name + ".solved"), StandardCopyOption.REPLACE_EXISTING);
        Path output = folder.resolve(name + ".out");
        Files.deleteIfExists(output);
        double seconds = time(
                new ProcessBuilder("phc", "-b", copy.toString(), output.toString()).redirectOutput(Redirect.DISCARD));
        // Roots with a zero coordinate are counted in a list of their own.
        Matcher count = REGULAR_ROOTS.matcher(Files.readString(output, StandardCharsets.ISO_8859_1));
        int roots = count.results()
                .map(found -> Integer.parseInt(found.group(1)))
                .reduce(Integer::sum)
                .orElseThrow(() -> new IOException(output + " does not say how many roots PHCpack found"));
        return Optional.of(new PhcRun(seconds, roots));
    }

    private static boolean isPhcInstalled() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "phc")));
    }

    private double time(ProcessBuilder builder) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        long start = System.nanoTime();
        Process process = builder.redirectError(errors.toFile()).start();
        process.getOutputStream().close();
        if (process.waitFor() != 0) {
            throw new IOException(builder.command() + " failed: " + Files.readString(errors));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
