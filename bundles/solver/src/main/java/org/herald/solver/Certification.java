package org.herald.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.solver.Certificate;
import org.herald.api.solver.Equations;
import org.herald.api.solver.PolynomialFamily;
import org.herald.api.solver.PolynomialSystem;
import org.herald.api.solver.StraightLineProgram;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.ScaledEquations;
import org.herald.solver.certify.Enclosure;
import org.herald.solver.certify.Krawczyk;
import org.herald.solver.certify.ParametrisedEquations;
import org.herald.solver.path.ParameterHomotopy;
import org.herald.solver.program.CompiledProgram;

/** Proves that points approximate simple roots, and that those roots are distinct. */
final class Certification {
    private final SolverCall call;
    private final ParametrisedEquations equations;
    /** The powers of two that undo the scaling of the variables. */
    private final int[] variableBits;

    private Certification(SolverCall call, ParametrisedEquations equations, int[] variableBits) {
        this.call = call;
        this.equations = equations;
        this.variableBits = variableBits;
    }

    static Certification of(SolverCall call, PolynomialSystem system) {
        int size = system.variableCount();
        double[] none = {};
        if (system instanceof Equations given) {
            ScaledEquations scaled = ScaledEquations.of(given);
            requireSquare(scaled.rows().size(), size);
            boolean real = scaled.rows().stream()
                    .flatMap(List::stream)
                    .allMatch(term -> term.coefficient().isReal());
            CompiledProgram program = CompiledSystem.of(size, scaled.rows()).compiled();
            return new Certification(
                    call, new ParametrisedEquations(size, program, none, none, real), scaled.variableBits());
        }
        requireSquare(system.degrees().size(), size);
        StraightLineProgram offered = required(system.program());
        CompiledProgram program = CompiledProgram.of(offered, size, size * (size + 1));
        return new Certification(
                call, new ParametrisedEquations(size, program, none, none, isReal(offered)), new int[size]);
    }

    static Certification of(SolverCall call, PolynomialFamily family, List<Complex> parameters, List<Double> errors) {
        int size = family.variableCount();
        int count = family.parameterCount();
        requireSquare(family.degrees().size(), size);
        double[] centres = FamilySolve.checked("the list of parameters", parameters, count);
        if (errors.size() != count || !errors.stream().allMatch(error -> error >= 0 && Double.isFinite(error))) {
            throw new InvalidInputException(
                    "each of the " + count + " parameters needs a finite error of 0 or more; got " + errors);
        }
        StraightLineProgram offered = required(family.program());
        CompiledProgram program = ParameterHomotopy.compile(family, offered).firstOutputs(size * (size + 1));
        boolean real = isReal(offered)
                && parameters.stream().allMatch(parameter -> parameter.im() == 0)
                && errors.stream().allMatch(error -> error == 0);
        double[] radii = errors.stream().mapToDouble(Double::doubleValue).toArray();
        return new Certification(call, new ParametrisedEquations(size, program, centres, radii, real), new int[size]);
    }

    private static void requireSquare(int rows, int size) {
        if (rows != size) {
            throw new InvalidInputException(
                    "roots can be certified only with as many equations as variables; there are " + rows + " and "
                            + size);
        }
    }

    private static StraightLineProgram required(Optional<StraightLineProgram> program) {
        return program.orElseThrow(() -> new InvalidInputException(
                "roots cannot be certified with an evaluator alone; give Equations, or offer a program()"));
    }

    private static boolean isReal(StraightLineProgram program) {
        for (List<StraightLineProgram.Summand> sum : program.sums()) {
            for (StraightLineProgram.Summand summand : sum) {
                if (summand instanceof StraightLineProgram.Multiple multiple
                        && !multiple.factor().isReal()) {
                    return false;
                }
            }
        }
        return true;
    }

    List<Certificate> certify(List<List<Complex>> points) {
        List<double[]> scaled = new ArrayList<>();
        for (List<Complex> point : points) {
            double[] x = FamilySolve.checked("a point", point, equations.size());
            Arrays.setAll(x, k -> Math.scalb(x[k], -variableBits[k / 2]));
            scaled.add(x);
        }
        List<Optional<Enclosure>> enclosures = new ArrayList<>(Collections.nCopies(points.size(), Optional.empty()));
        call.forEach("certifying roots", points.size(), () -> {
            Krawczyk test = new Krawczyk(equations);
            return point -> enclosures.set(point, test.enclose(scaled.get(point)));
        });
        List<List<Integer>> overlaps = overlaps(enclosures);
        if (!overlaps.isEmpty()) {
            Krawczyk test = new Krawczyk(equations);
            for (int point :
                    new TreeSet<>(overlaps.stream().flatMap(List::stream).toList())) {
                call.check();
                test.encloseTightly(scaled.get(point)).ifPresent(discs -> enclosures.set(point, Optional.of(discs)));
            }
            overlaps(enclosures).forEach(pair -> enclosures.set(Collections.max(pair), Optional.empty()));
        }
        List<Certificate> certificates = new ArrayList<>();
        for (int point = 0; point < points.size(); point++) {
            int position = point;
            enclosures.get(point).flatMap(discs -> unscaled(position, discs)).ifPresent(certificates::add);
        }
        return certificates;
    }

    /**
     * Every pair of enclosures that may share a point. They are swept along a fixed direction, with their extents there
     * widened by far more than the rounding of that projection.
     */
    private List<List<Integer>> overlaps(List<Optional<Enclosure>> enclosures) {
        record Extent(int point, Enclosure discs, double low, double high) {}
        List<Extent> extents = new ArrayList<>();
        for (int point = 0; point < enclosures.size(); point++) {
            if (enclosures.get(point).isPresent()) {
                Enclosure discs = enclosures.get(point).get();
                double middle = 0;
                double radius = 0;
                for (int k = 0; k < discs.centre().length; k++) {
                    middle += discs.centre()[k] / (k + Math.PI);
                    radius += discs.radii()[k / 2] + 1e-12 * Math.abs(discs.centre()[k]);
                }
                extents.add(new Extent(point, discs, middle - radius, middle + radius));
            }
        }
        extents.sort(Comparator.comparingDouble(Extent::low));
        List<List<Integer>> pairs = new ArrayList<>();
        for (int k = 0; k < extents.size(); k++) {
            Extent first = extents.get(k);
            for (int other = k + 1; other < extents.size() && extents.get(other).low() <= first.high(); other++) {
                if (!first.discs().isApartFrom(extents.get(other).discs())) {
                    pairs.add(List.of(first.point(), extents.get(other).point()));
                }
            }
        }
        return pairs;
    }

    /** Empty if undoing the scaling would not be exact. */
    private Optional<Certificate> unscaled(int point, Enclosure discs) {
        double[] centre = new double[discs.centre().length];
        List<Double> radii = new ArrayList<>();
        for (int k = 0; k < centre.length; k++) {
            centre[k] = Math.scalb(discs.centre()[k], variableBits[k / 2]);
            if (Math.scalb(centre[k], -variableBits[k / 2]) != discs.centre()[k]) {
                return Optional.empty();
            }
        }
        for (int j = 0; j < variableBits.length; j++) {
            radii.add(Math.nextUp(Math.scalb(discs.radii()[j], variableBits[j])));
        }
        return Optional.of(new Certificate(point, Complex.fromInterleaved(centre), radii, discs.reality()));
    }
}
