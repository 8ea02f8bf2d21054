package org.herald.optimizer.control;

import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolvedInstance;
import org.herald.solver.HomotopySolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricStartTest {
    private static List<Long> first(long count) {
        return LongStream.range(0, count).boxed().toList();
    }

    /** On three detectors the roots are few, and their number is known from computer algebra. */
    @ParameterizedTest
    @CsvSource({"4 4 4, 120, 720", "3 6 3, 360, 720", "5 5 2, 360, 600"})
    void oneStartForEachSetOfMirrorImagesReachesEveryRoot(String counts, int paths, int roots)
            throws InterruptedException {
        DetectionPattern pattern = patterns(counts).get(0);
        ControlVariables variables = new ControlVariables(pattern, false);
        SymmetricStart start = new SymmetricStart(pattern, variables);
        List<Complex> moments = Moments.generic(Collections.nCopies(6, Complex.ONE), 5);
        PolynomialSolver solver = new HomotopySolver();
        List<List<Complex>> images = solver
                .track(start, start.start(first(paths), 1), start.target(moments), SolveOptions.DEFAULT)
                .solutions()
                .stream()
                .flatMap(root ->
                        variables.mirrorings().stream().map(order -> variables.takenFrom(variables, root.x(), order)))
                .toList();
        ControlFamily family = ControlSystems.fromScratch().of(pattern, false).family();
        assertEquals(
                roots,
                solver.certify(
                                family,
                                new SolvedInstance(moments, images),
                                Collections.nCopies(6, 0.0),
                                SolveOptions.DEFAULT)
                        .size());
    }

    @ParameterizedTest
    @CsvSource({"5 5 5 5, 151200", "6 6 4 4, 907200", "6 5 5 4, 1814400", "8 4 4 4, 604800", "7 6 4 3, 3628800"})
    void fourDetectorsTrackOnePathForAllMirrorImages(String counts, long paths) {
        ControlSystem system =
                ControlSystems.withStartRoots().of(patterns(counts).get(0), false);
        assertEquals(List.of(paths, 3_628_800L), List.of(system.pathCount(), system.rootBound()));
        assertEquals(3_628_800L, system.inFormatOne().pathCount());
    }
}
