package org.herald.solver.modular;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.herald.solver.algebra.Term;
import org.herald.solver.modular.PolynomialRing.Element;

/**
 * What a Gröbner basis modulo a random prime says of a system's solutions. No tolerance enters it, so it tells a curve
 * from a valley in which the equations only vanish to rounding.
 *
 * @param hasCurve whether any solution is not isolated
 * @param isolatedRoots how many distinct ones there are; empty if the system is over-determined, or the work ran out
 */
public record RootCensus(boolean hasCurve, OptionalInt isolatedRoots) {
    /** In terms handled: a few tenths of a second. */
    private static final long MOST_WORK = 100_000_000;

    /**
     * Empty if the basis takes too much work.
     *
     * @param cancellationCheck throws to abandon the work
     */
    public static Optional<RootCensus> of(
            int variables, List<List<Term>> rows, SplittableRandom random, Runnable cancellationCheck) {
        Optional<RootCensus> known = Optional.empty();
        try {
            PolynomialRing ring = new PolynomialRing(
                    Residues.random(random), new PackedMonomials(variables), MOST_WORK, cancellationCheck);
            List<Element> equations = rows.stream().map(ring::of).toList();
            GroebnerBasis basis = new GroebnerBasis(ring, equations);
            boolean hasCurve = !basis.isZeroDimensional();
            known = Optional.of(new RootCensus(hasCurve, OptionalInt.empty()));
            return rows.size() > variables
                    ? known
                    : Optional.of(new RootCensus(hasCurve, OptionalInt.of(count(ring, basis, equations, random))));
        } catch (OutOfReach e) {
            return known;
        }
    }

    /**
     * Near a solution of a square system, the Jacobian determinant lies in the ideal exactly if the solution is not
     * isolated. At an isolated root it spans the socle. Its multiples therefore have one dimension for each such root,
     * and the powers of a linear form that separates the roots reach them all.
     */
    private static int count(
            PolynomialRing ring, GroebnerBasis basis, List<Element> equations, SplittableRandom random) {
        Element form = Element.ZERO;
        for (int j = 0; j < equations.size(); j++) {
            form = ring.plusMultiple(
                    form, random.nextInt(ring.field().prime()), ring.monomials().variable(j), Element.ONE);
        }
        Map<Long, Element> echelon = new HashMap<>();
        Element next = jacobianDeterminant(ring, basis, equations);
        while (!next.isZero()) {
            Element pivot = echelon.get(next.leading());
            if (pivot == null) {
                echelon.put(next.leading(), ring.monic(next));
                next = basis.normalForm(ring.plusProduct(Element.ZERO, 1, form, next));
            } else {
                next = ring.cancel(next, 0, pivot);
            }
        }
        return echelon.size();
    }

    /** Laplace's expansion, which needs no division: the minors of the rows so far, by the bits of their columns. */
    private static Element jacobianDeterminant(PolynomialRing ring, GroebnerBasis basis, List<Element> equations) {
        Map<Integer, Element> minors = Map.of(0, Element.ONE);
        for (Element equation : equations) {
            Map<Integer, Element> larger = new HashMap<>();
            for (int j = 0; j < equations.size(); j++) {
                Element entry = ring.derivative(equation, j);
                for (Map.Entry<Integer, Element> minor : minors.entrySet()) {
                    int columns = minor.getKey();
                    if (!entry.isZero() && (columns & (1 << j)) == 0) {
                        int sign = Integer.bitCount(columns >> j) % 2 == 0
                                ? 1
                                : ring.field().negate(1);
                        Element sum = larger.getOrDefault(columns | (1 << j), Element.ZERO);
                        larger.put(columns | (1 << j), ring.plusProduct(sum, sign, entry, minor.getValue()));
                    }
                }
            }
            larger.replaceAll((columns, minor) -> basis.normalForm(minor));
            larger.values().removeIf(Element::isZero);
            minors = larger;
        }
        return minors.values().stream().findFirst().orElse(Element.ZERO);
    }
}
