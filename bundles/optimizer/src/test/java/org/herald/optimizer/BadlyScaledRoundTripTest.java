package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.design;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.probability;
import static org.herald.optimizer.Fixtures.randomComplex;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternStatus;
import org.herald.api.design.RunOptions;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.junit.jupiter.api.Test;

/**
 * Draws a control whose entries span ten orders of magnitude or are nearly equal, and designs for the state that it
 * heralds. That control then refutes any claim that the state is out of reach, or that a rarer design is the best.
 * {@code -DroundTrips=20000} makes the long run.
 */
class BadlyScaledRoundTripTest {
    private static final List<DetectionPattern> TWO =
            patterns("3 3; 4 2; 4 3; 5 2; 2 4; 3 4; 4 4; 5 3; 6 2; 5 1; 4 1; 6 5");
    private static final List<DetectionPattern> THREE =
            patterns("4 4 4; 6 3 3; 5 5 2; 7 3 2; 5 4 4; 5 5 1; 6 5 1; 8 2 2");
    private static final List<DetectionPattern> DISPLACED = patterns("2; 3; 3 2; 2 3; 3 3; 4 2; 4 1");
    private static final MathContext DIGITS = new MathContext(60);

    private enum Verdict {
        GLOBAL,
        BEST_FOUND,
        NO_DESIGN,
        WITHHELD,
        UNDRAWABLE
    }

    @Test
    void noClaimIsRefutedByTheDrawnControl() throws Exception {
        int first = Integer.getInteger("firstRoundTrip", 0);
        Map<String, Integer> verdicts = new TreeMap<>();
        List<String> refuted = new ArrayList<>();
        for (int seed = first; seed < first + Integer.getInteger("roundTrips", 240); seed++) {
            List<DetectionPattern> kind = seed % 40 == 0 ? THREE : TWO;
            verdicts.merge(
                    kind.get(0).detectors() + " detectors " + roundTrip(seed, kind, false, refuted), 1, Integer::sum);
        }
        System.out.println(verdicts);
        assertEquals(List.of(), refuted);
        assertTrue(verdicts.get("2 detectors GLOBAL") > 40, "claims are still made: " + verdicts);
    }

    @Test
    void norIsAnyWithDisplacements() throws Exception {
        List<String> refuted = new ArrayList<>();
        int global = 0;
        for (int seed = 0; seed < Integer.getInteger("displacedRoundTrips", 70); seed++) {
            global += roundTrip(seed, DISPLACED, true, refuted) == Verdict.GLOBAL ? 1 : 0;
        }
        assertEquals(List.of(), refuted);
        assertTrue(global > 10, global + " are global");
    }

    private static Verdict roundTrip(int seed, List<DetectionPattern> patterns, boolean displaced, List<String> refuted)
            throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        List<DetectionPattern> pattern = List.of(patterns.get(random.nextInt(patterns.size())));
        Goal.Control control = draw(pattern.get(0).detectors(), displaced, random);
        Double limit = random.nextInt(4) == 0 ? random.nextDouble(3, 15) : null;
        DesignResult given;
        try {
            given = design(DesignRequest.builder(control).patterns(pattern).maxSqueezingDb(limit));
        } catch (IllegalStateException beyondDoubles) {
            return Verdict.UNDRAWABLE;
        }
        FockState target = random.nextBoolean() ? given.target() : heralded(control, pattern.get(0));
        DesignRequest request = DesignRequest.builder(target)
                .patterns(pattern)
                .maxSqueezingDb(limit)
                .seed(seed)
                .effort(0.01)
                .build();
        try {
            DesignResult result =
                    OPTIMIZER.design(request, RunOptions.DEFAULT.withThreads(1).withMonitor(untilASearch()));
            boolean global = result.best().optimality() == Optimality.GLOBAL;
            if (global && probability(result) < probability(given) * (1 - 1e-6)) {
                refuted.add("seed " + seed + " " + pattern + ": global at " + probability(result) + " below "
                        + probability(given));
            }
            return global ? Verdict.GLOBAL : Verdict.BEST_FOUND;
        } catch (UnreachableTargetException e) {
            if (e.patterns().stream().allMatch(row -> row.status() == PatternStatus.UNREACHABLE)) {
                refuted.add("seed " + seed + ": " + e.getMessage());
            }
            return Verdict.NO_DESIGN;
        } catch (IllegalStateException unconfirmed) {
            return Verdict.WITHHELD;
        }
    }

    /** Once a search begins no claim can follow, and the rest of the run would only take time. */
    private static Monitor untilASearch() {
        AtomicBoolean searching = new AtomicBoolean();
        return new Monitor() {
            @Override
            public void progress(Progress progress) {
                searching.compareAndSet(false, progress.stage().startsWith("searching"));
            }

            @Override
            public boolean isStopRequested() {
                return searching.get();
            }
        };
    }

    private static Goal.Control draw(int detectors, boolean displaced, SplittableRandom random) {
        int kind = random.nextInt(4);
        boolean real = random.nextBoolean();
        Supplier<Complex> plain = () -> real ? Complex.of(random.nextGaussian()) : randomComplex(random);
        Supplier<Complex> spread = () -> plain.get().times(Math.pow(10, random.nextDouble(-5, 5)));
        Complex common = kind == 3 ? spread.get() : plain.get();
        double closeness = Math.pow(10, random.nextDouble(-10, 0));
        Supplier<Complex> nearlyEqual =
                () -> common.times(Complex.ONE.plus(plain.get().times(closeness)));
        Supplier<Complex> entry = () -> switch (kind) {
            case 0 -> spread.get();
            case 1 -> random.nextInt(3) == 0 ? spread.get() : plain.get();
            case 2 -> random.nextInt(3) == 0 ? plain.get() : nearlyEqual.get();
            default -> random.nextInt(6) == 0 ? spread.get() : nearlyEqual.get();
        };
        ComplexMatrix drawn = ComplexMatrix.of(detectors + 1, (row, column) -> entry.get());
        ComplexMatrix b = ComplexMatrix.of(
                detectors + 1,
                (row, column) -> row == 0 || column == 0
                        ? Complex.of(row == column ? 0 : 1)
                        : drawn.get(Math.min(row, column), Math.max(row, column)));
        // A mean counts as the square root of an entry.
        return new Goal.Control(
                b,
                !displaced
                        ? List.of()
                        : IntStream.rangeClosed(0, detectors)
                                .mapToObj(mode -> mode == 0
                                        ? Complex.ZERO
                                        : Complex.polar(
                                                Math.sqrt(drawn.get(0, mode).abs()),
                                                drawn.get(0, mode).arg()))
                                .toList());
    }

    /** The heralded state from the paper's recurrence in 60 digits, so that only its last rounding is an error. */
    private static FockState heralded(Goal.Control control, DetectionPattern pattern) {
        BigDecimal[][] d = polynomial(control, pattern.counts(), new HashMap<>());
        List<Complex> amplitudes = new ArrayList<>();
        double factorial = 1;
        for (int k = 0; k < d.length; factorial *= ++k) {
            amplitudes.add(new Complex(d[k][0].doubleValue(), d[k][1].doubleValue()).times(Math.sqrt(factorial)));
        }
        return FockState.of(amplitudes, 0);
    }

    private static BigDecimal[][] polynomial(
            Goal.Control control, List<Integer> counts, Map<List<Integer>, BigDecimal[][]> known) {
        if (known.containsKey(counts)) {
            return known.get(counts);
        }
        BigDecimal[][] sum =
                new BigDecimal[counts.stream().mapToInt(count -> count).sum() + 1][];
        Arrays.setAll(sum, k -> new BigDecimal[] {sum.length == 1 ? BigDecimal.ONE : BigDecimal.ZERO, BigDecimal.ZERO});
        OptionalInt occupied = IntStream.range(0, counts.size())
                .filter(at -> counts.get(at) > 0)
                .findFirst();
        if (occupied.isPresent()) {
            int i = occupied.getAsInt();
            List<Integer> fewer = lowered(counts, i);
            add(sum, polynomial(control, fewer, known), 1, Complex.ONE, 1);
            add(
                    sum,
                    polynomial(control, fewer, known),
                    0,
                    control.beta().isEmpty() ? Complex.ZERO : control.beta().get(i + 1),
                    1);
            for (int j = 0; j < counts.size(); j++) {
                if (fewer.get(j) > 0) {
                    add(
                            sum,
                            polynomial(control, lowered(fewer, j), known),
                            0,
                            control.b().get(i + 1, j + 1),
                            fewer.get(j));
                }
            }
        }
        known.put(counts, sum);
        return sum;
    }

    private static List<Integer> lowered(List<Integer> counts, int detector) {
        List<Integer> fewer = new ArrayList<>(counts);
        fewer.set(detector, counts.get(detector) - 1);
        return fewer;
    }

    private static void add(BigDecimal[][] sum, BigDecimal[][] terms, int shift, Complex factor, int times) {
        BigDecimal re = new BigDecimal(factor.re()).multiply(BigDecimal.valueOf(times));
        BigDecimal im = new BigDecimal(factor.im()).multiply(BigDecimal.valueOf(times));
        for (int k = 0; k < terms.length; k++) {
            BigDecimal[] to = sum[k + shift];
            to[0] = to[0].add(re.multiply(terms[k][0]).subtract(im.multiply(terms[k][1])), DIGITS);
            to[1] = to[1].add(re.multiply(terms[k][1]).add(im.multiply(terms[k][0])), DIGITS);
        }
    }
}
