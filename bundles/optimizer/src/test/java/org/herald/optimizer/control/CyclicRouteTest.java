package org.herald.optimizer.control;

import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.patterns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.herald.api.Complex;
import org.herald.api.solver.PathFate;
import org.herald.api.solver.PathReport;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolveResult;
import org.herald.api.solver.SolvedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclicRouteTest {
    private static final ControlSystems SYSTEMS = ControlSystems.startingFrom(ControlSystem.Start.POWER_SUMS);

    private static ControlSystem system(String counts) {
        return SYSTEMS.of(patterns(counts).get(0), false);
    }

    /** On three detectors the roots are few, and their number is known from computer algebra. */
    @ParameterizedTest
    @CsvSource({"4 4 4, 120, 720", "3 6 3, 360, 720", "5 5 2, 360, 600", "5 4 3, 720, 720", "7 3 2, 720, 300"})
    void onePathForEachSetOfMirrorImagesReachesEveryRoot(String counts, int paths, int roots)
            throws InterruptedException {
        ControlSystem system = system(counts);
        ControlVariables variables = system.variables();
        List<Complex> moments = Moments.generic(Collections.nCopies(6, Complex.ONE), 5);

        SolveResult result = new CyclicRoute(system)
                .track(SOLVER, moments, LongStream.range(0, paths).boxed().toList(), SolveOptions.DEFAULT);
        List<List<Complex>> images = result.solutions().stream()
                .flatMap(root ->
                        variables.mirrorings().stream().map(order -> variables.takenFrom(variables, root.x(), order)))
                .toList();

        assertEquals(paths, system.pathCount());
        assertEquals(paths, result.count(PathFate.REGULAR) + result.count(PathFate.DIVERGED));
        assertEquals(
                roots,
                SOLVER.certify(
                                system.family(),
                                new SolvedInstance(moments, images),
                                Collections.nCopies(6, 0.0),
                                SolveOptions.DEFAULT)
                        .size());
    }

    /** Doubtful paths are repeated on their own, in any order. */
    @Test
    void aPathEndsAlikeWhicheverOthersAreTrackedWithIt() throws InterruptedException {
        CyclicRoute route = new CyclicRoute(system("5 4 3"));
        List<Complex> moments = Moments.generic(Collections.nCopies(6, Complex.ONE), 5);

        SolveResult all =
                route.track(SOLVER, moments, LongStream.range(0, 60).boxed().toList(), SolveOptions.DEFAULT);
        SolveResult few = route.track(SOLVER, moments, List.of(41L, 3L, 40L), SolveOptions.DEFAULT.withCaution(1));

        for (PathReport path : few.paths()) {
            assertArrayEquals(
                    Complex.interleave(all.paths().get((int) path.index()).end()),
                    Complex.interleave(path.end()),
                    1e-9);
        }
        assertEquals(
                List.of(41L, 3L, 40L),
                few.paths().stream().map(PathReport::index).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "5 5 5 5, 151200, 5",
        "6 6 4 4, 907200, 5",
        "6 5 5 4, 1814400, 10",
        "8 4 4 4, 604800, 10",
        "7 6 4 3, 3628800, 10"
    })
    void fourDetectorsTrackOneFirstLegForAllMirrorImagesAndTurns(String counts, long paths, int turns) {
        ControlSystem system = system(counts);
        PowerSumRoots starts = new PowerSumRoots(system.pattern(), system.variables());

        assertEquals(List.of(paths, 3_628_800L), List.of(system.pathCount(), system.rootBound()));
        assertEquals(List.of(paths / turns, (long) turns), List.of(starts.count(), (long) starts.turns()));
        assertEquals(3_628_800L, system.inFormatOne().pathCount());
    }

    @Test
    void noTwoStartsOfFourEqualDetectorsAreImagesOfEachOther() {
        ControlSystem system = system("5 5 5 5");
        PowerSumRoots starts = new PowerSumRoots(system.pattern(), system.variables());
        FingerprintSet seen = new FingerprintSet();

        long distinct = LongStream.range(0, system.pathCount())
                .mapToObj(path -> CyclicBase.turned(starts.root(path / 5), 2 * Math.PI * path / 5))
                .filter(root -> seen.add(system.fingerprint(root).orElseThrow()))
                .count();

        assertEquals(151_200, distinct);
    }
}
