package org.herald.solver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Equations;
import org.herald.solver.program.Monomials;

/**
 * All square systems whose equations combine the same few polynomials, as those of pole placement combine the minors of
 * one matrix. Such a system can have far fewer roots than its mixed volume. None has more isolated roots than a random
 * member, whose roots therefore lead to them all. Immutable.
 */
public final class LinearFamily {
    private final int size;
    /** By falling degree. No two share a monomial. */
    private final List<List<Term>> basis;

    private final CoefficientRange coefficients;

    private LinearFamily(int size, List<List<Term>> basis) {
        this.size = size;
        this.basis = basis;
        this.coefficients = CoefficientRange.of(basis, false);
    }

    /**
     * The family of a square system whose equations have the same monomials. Those whose coefficients are proportional
     * from one equation to the next form one polynomial of the basis.
     *
     * @return empty if no two do, or unless the basis is like minors: see {@link #isPlain}
     */
    public static Optional<LinearFamily> of(Equations system) {
        List<List<Term>> rows = system.polynomials().stream()
                .map(polynomial -> Term.allOf(polynomial, system.variables()))
                .toList();
        List<Term> first = rows.get(0);
        if (rows.size() != system.variableCount() || !rows.stream().allMatch(row -> haveSameMonomials(row, first))) {
            return Optional.empty();
        }
        Map<List<Coefficient>, List<Term>> byColumn = new LinkedHashMap<>();
        for (int k = 0; k < first.size(); k++) {
            Coefficient unit = first.get(k).coefficient().reciprocal();
            List<Coefficient> column = new ArrayList<>();
            for (List<Term> row : rows) {
                column.add(row.get(k).coefficient().times(unit));
            }
            byColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(first.get(k));
        }
        List<List<Term>> basis = byColumn.values().stream()
                .map(LinearFamily::withLargestCoefficientOne)
                .sorted(Comparator.comparingInt(LinearFamily::degree).reversed())
                .toList();
        return Optional.of(new LinearFamily(rows.size(), basis))
                .filter(family -> basis.size() < first.size()
                        && basis.size() > rows.size()
                        && basis.stream().flatMap(List::stream).allMatch(LinearFamily::isPlain));
    }

    /** Other coefficients, or powers, could give a member a root so large that it passes for infinity. */
    private static boolean isPlain(Term term) {
        return (term.coefficient().equals(Coefficient.ONE) || term.coefficient().equals(Coefficient.ONE.negate()))
                && Arrays.stream(term.exponents()).allMatch(exponent -> exponent <= 1);
    }

    private static boolean haveSameMonomials(List<Term> row, List<Term> other) {
        boolean same = row.size() == other.size();
        for (int k = 0; same && k < row.size(); k++) {
            same = Arrays.equals(row.get(k).exponents(), other.get(k).exponents());
        }
        return same;
    }

    private static List<Term> withLargestCoefficientOne(List<Term> polynomial) {
        Term largest = polynomial.stream()
                .max(Comparator.comparingInt(Term::magnitudeBits))
                .orElseThrow();
        return times(polynomial, largest.coefficient().reciprocal());
    }

    private static List<Term> times(List<Term> polynomial, Coefficient factor) {
        return polynomial.stream()
                .map(term -> new Term(term.exponents(), term.coefficient().times(factor)))
                .toList();
    }

    private static int degree(List<Term> polynomial) {
        return polynomial.stream()
                .mapToInt(term -> Monomials.degree(term.exponents()))
                .max()
                .orElse(0);
    }

    /**
     * A random member in reduced echelon form: each of the highest polynomials is in one equation only, which lowers the
     * mixed volume. Its random digits hide no degeneracy, so its paths to infinity are judged as those of short coefficients.
     */
    public ScaledEquations randomMember(SplittableRandom random) {
        List<List<Term>> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            List<List<Term>> used = new ArrayList<>(basis.subList(size, basis.size()));
            used.add(basis.get(i));
            rows.add(atRandomPhases(used, random).stream().flatMap(List::stream).toList());
        }
        return new ScaledEquations(rows, new int[size], coefficients, false);
    }

    /** Each polynomial times a phase of its own. As a start system they keep their roots, and lead other ways. */
    public static List<List<Term>> atRandomPhases(List<List<Term>> polynomials, SplittableRandom random) {
        List<Complex> phases = Complex.fromInterleaved(Points.phases(polynomials.size(), random));
        return IntStream.range(0, phases.size())
                .mapToObj(k -> times(
                        polynomials.get(k),
                        Term.nearUnitCircle(new int[0], phases.get(k)).coefficient()))
                .toList();
    }
}
