package org.herald.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveOptions;
import org.herald.api.solver.SolvedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificationTest {
    private final PolynomialSolver solver = new HomotopySolver();

    private List<List<Complex>> roots(Equations system) throws InterruptedException {
        return solver.solve(system, SolveOptions.DEFAULT).solutions().stream()
                .map(Solution::x)
                .toList();
    }

    private List<Certificate> certify(String text, double... points) throws InterruptedException {
        return solver.certify(
                Equations.parse(text),
                Arrays.stream(points).mapToObj(x -> List.of(Complex.of(x))).toList(),
                SolveOptions.DEFAULT);
    }

    private static long count(List<Certificate> certificates, Certificate.Reality reality) {
        return certificates.stream().filter(proof -> proof.reality() == reality).count();
    }

    @ParameterizedTest
    @CsvSource({
        "x^2 + y^2 - 25; x - y - 1;, 2, 0",
        "x + y^2; y - x^2 + x*y;, 2, 2",
        "(x-1)^2 + 1e-20; y - 1;, 0, 2",
        "(x-1)*(x-1.0000000001); y - x;, 2, 0",
        "(1e-10*x - 1)*(x - 1e-10); (1e10*y - 3)*(y - x);, 4, 0",
        "x^2 - i;, 0, 2"
    })
    void provesEachRootAndWhetherItIsReal(String text, int real, int notReal) throws InterruptedException {
        Equations system = Equations.parse(text);
        List<Certificate> proofs = solver.certify(system, roots(system), SolveOptions.DEFAULT);
        assertEquals(real, count(proofs, Certificate.Reality.REAL));
        assertEquals(notReal, count(proofs, Certificate.Reality.NOT_REAL));
    }

    @Test
    void refusesAPlantedRootAndACopy() throws InterruptedException {
        Equations system = Equations.parse(Systems.cyclic(5));
        List<List<Complex>> points = new ArrayList<>(roots(system));
        points.add(points.get(3));
        points.add(points.get(4).stream().map(x -> x.times(1 + 1e-12)).toList());
        points.set(0, points.get(0).stream().map(x -> x.times(1.001)).toList());
        assertEquals(
                IntStream.range(1, 70).boxed().toList(),
                solver.certify(system, points, SolveOptions.DEFAULT).stream()
                        .map(Certificate::point)
                        .toList());
    }

    @Test
    void provesNothingWhereThereIsNoSimpleRoot() throws InterruptedException {
        assertEquals(List.of(), certify("(x-1)^2;", 1, 1 + 1e-9, 1 - 1e-15));
        assertEquals(List.of(), certify("x^3;", 0, 1e-200, 1e-30));
        assertEquals(List.of(), certify("x^7 - 1;", 1e300, 0));
        assertEquals(0, count(certify("(x-1)^2 + 1e-40;", 1, 1 + 1e-15), Certificate.Reality.REAL));
        assertEquals(0, count(certify("x - 1 - 1e-50*i;", 1), Certificate.Reality.REAL));
        List<List<Complex>> onLine = List.of(List.of(Complex.ONE, Complex.ONE));
        assertEquals(List.of(), solver.certify(Equations.parse("x-y; x^2-y^2;"), onLine, SolveOptions.DEFAULT));
    }

    /** The roots are known exactly, and some lie so close that double precision sees nothing but noise between them. */
    @Test
    void everyDiscHoldsExactlyOneOfTheKnownRoots() throws InterruptedException {
        SplittableRandom random = new SplittableRandom(1);
        int proven = 0;
        for (int trial = 0; trial < 200; trial++) {
            int scale = random.nextInt(-30, 30);
            BigDecimal first = BigDecimal.valueOf(random.nextInt(1, 999), scale);
            List<BigDecimal> exact = List.of(
                    first,
                    first.add(first.movePointLeft(random.nextInt(1, 20))),
                    first.multiply(BigDecimal.valueOf(-random.nextInt(1, 99), random.nextInt(-5, 5))));
            String text = exact.stream().map(root -> "(x - " + root + ")").collect(Collectors.joining("*", "", ";"));
            for (Certificate proof : certify(
                    text, exact.stream().mapToDouble(BigDecimal::doubleValue).toArray())) {
                BigDecimal centre = new BigDecimal(proof.centre().get(0).re());
                BigDecimal radius = new BigDecimal(proof.radii().get(0));
                assertEquals(
                        1,
                        exact.stream()
                                .filter(root -> root.subtract(centre).abs().compareTo(radius) <= 0)
                                .count(),
                        text);
                assertEquals(Certificate.Reality.REAL, proof.reality(), text);
                proven++;
            }
        }
        assertTrue(proven > 450 && proven < 600, proven + " proofs");
    }

    @Test
    void aFamilysProofCoversTheErrorsOfItsParameters() throws InterruptedException {
        SolvedInstance instance = new SolvedInstance(
                List.of(Complex.ONE, Complex.ZERO, Complex.of(-16)),
                List.of(List.of(Complex.of(2)), List.of(new Complex(0, 2))));
        List<Certificate> exact =
                solver.certify(Quartics.WITH_PROGRAM, instance, List.of(0.0, 0.0, 0.0), SolveOptions.DEFAULT);
        assertEquals(
                List.of(Certificate.Reality.REAL, Certificate.Reality.NOT_REAL),
                exact.stream().map(Certificate::reality).toList());
        Certificate loose = solver.certify(
                        Quartics.WITH_PROGRAM, instance, List.of(0.0, 0.0, 32e-9), SolveOptions.DEFAULT)
                .get(0);
        assertTrue(loose.radii().get(0) >= 1e-9 && loose.radii().get(0) < 2e-9, loose::toString);
        assertEquals(Certificate.Reality.UNDECIDED, loose.reality());
        assertEquals(
                2,
                solver.certify(Quartics.WITH_PROGRAM.at(instance.parameters()), instance.roots(), SolveOptions.DEFAULT)
                        .size());
    }

    @Test
    void refusesWhatItCannotProve() {
        List<List<Complex>> one = List.of(List.of(Complex.ONE));
        for (PolynomialSystem system : List.of(
                Systems.bare(Equations.parse("x - 1;")),
                Equations.parse("x - 1; x^2 - 1;"),
                Equations.parse("x - 1; y;"))) {
            assertThrows(InvalidInputException.class, () -> solver.certify(system, one, SolveOptions.DEFAULT));
        }
    }
}
