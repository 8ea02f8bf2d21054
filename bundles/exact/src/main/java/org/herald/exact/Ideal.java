package org.herald.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.Util;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.GroebnerBases.HilbertSeries;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.herald.api.Limits;
import org.herald.api.exact.ExactResult;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.SolverLimits;

/** The ideal of a system, held as a Gröbner basis over the integers in graded reverse lexicographic order. */
final class Ideal {
    /** A normal form, and the polynomial in one variable that it is the normal form of. */
    private record Row(MultivariatePolynomial<BigInteger> form, MultivariatePolynomial<BigInteger> source) {
        /** Cancels this row's leading term with a row that has the same one. */
        Row reducedBy(Row pivot) {
            BigInteger common = form.lc().gcd(pivot.form.lc());
            BigInteger own = pivot.form.lc().divide(common);
            BigInteger other = form.lc().divide(common);
            form.multiply(own).subtract(pivot.form.clone().multiply(other));
            source.multiply(own).subtract(pivot.source.clone().multiply(other));
            BigInteger content =
                    form.isZero() ? BigInteger.ONE : source.content().gcd(form.content());
            return new Row(form.divideExact(content), source.divideExact(content));
        }
    }

    private final List<String> variables;
    private final Deadline deadline;
    private final Comparator<DegreeVector> order;
    private final List<MultivariatePolynomial<BigInteger>> basis;

    Ideal(Equations system, Deadline deadline) {
        this.deadline = deadline;
        variables = system.variables();
        order = deadline.on(MonomialOrder.GREVLEX);
        deadline.report("computing a Gröbner basis", 0, 1);
        basis = groebnerBasis(
                system.polynomials().stream()
                        .filter(polynomial -> !polynomial.isZero())
                        .map(polynomial -> RingsPolynomials.toRings(polynomial, variables, order, deadline))
                        .toList(),
                order);
        deadline.report("computing a Gröbner basis", 1, 1);
    }

    /** Buchberger's algorithm, since Rings' faster ones accept only its own orders, which cannot be watched. */
    private static List<MultivariatePolynomial<BigInteger>> groebnerBasis(
            List<MultivariatePolynomial<BigInteger>> generators, Comparator<DegreeVector> order) {
        return generators.isEmpty()
                ? generators
                : GroebnerBases.BuchbergerGB(generators, order, GroebnerBases.normalSelectionStrategy(order));
    }

    ExactResult describe(String variable) {
        if (basis.isEmpty()) {
            return new ExactResult(variables.size(), OptionalLong.empty(), variable, Optional.empty());
        }
        if (basis.stream().anyMatch(MultivariatePolynomial::isConstant)) {
            return new ExactResult(-1, OptionalLong.of(0), variable, Optional.of(Polynomial.ONE));
        }
        HilbertSeries series = GroebnerBases.HilbertSeries(GroebnerBases.leadTermsSet(basis));
        int index = variables.indexOf(variable);
        if (series.dimension() > 0) {
            Optional<Polynomial> eliminant = eliminate(index).map(found -> RingsPolynomials.fromRings(found, variable));
            return new ExactResult(series.dimension(), OptionalLong.empty(), variable, eliminant);
        }
        BigInteger roots = series.numerator.evaluate(1).numerator();
        Limits.require("the number of roots", roots.doubleValue(), Long.MAX_VALUE / 2);
        Polynomial eliminant = RingsPolynomials.fromRings(minimalPolynomial(index, roots.longValue()), variable);
        return new ExactResult(0, OptionalLong.of(roots.longValue()), variable, Optional.of(eliminant));
    }

    /** The first linear relation among the normal forms of 1, x, x², … (as in the FGLM algorithm). */
    private MultivariatePolynomial<BigInteger> minimalPolynomial(int variable, long roots) {
        List<MultivariatePolynomial<Rational<BigInteger>>> divisors = basis.stream()
                .map(polynomial -> polynomial
                        .mapCoefficients(Rings.Q, Rings.Q::mkNumerator)
                        .monic())
                .toList();
        MultivariatePolynomial<BigInteger> power = basis.get(0).createOne();
        MultivariatePolynomial<Rational<BigInteger>> form = divisors.get(0).createOne();
        Map<DegreeVector, Row> pivots = new TreeMap<>(order);
        while (true) {
            deadline.report("finding the eliminant", pivots.size(), roots);
            var cleared = Util.toCommonDenominator(form);
            Row row = new Row(cleared._1, power.clone().multiply(cleared._2));
            while (!row.form().isZero() && pivots.containsKey(row.form().lt())) {
                deadline.check();
                row = row.reducedBy(Objects.requireNonNull(pivots.get(row.form().lt())));
            }
            if (row.form().isZero()) {
                return row.source();
            }
            pivots.put(row.form().lt(), row);
            Limits.require("the degree of the eliminant", pivots.size(), SolverLimits.DEGREE);
            power.multiply(power.createMonomial(variable, 1));
            form = MultivariateDivision.remainder(form.multiply(form.createMonomial(variable, 1)), divisors);
        }
    }

    /** With infinitely many solutions, an eliminant exists only if the variable takes finitely many values on them. */
    private Optional<MultivariatePolynomial<BigInteger>> eliminate(int variable) {
        if (basis.stream().noneMatch(polynomial -> othersDegree(polynomial.lt(), variable) == 0)) {
            return Optional.empty();
        }
        Comparator<DegreeVector> othersFirst = Comparator.<DegreeVector>comparingInt(
                        term -> othersDegree(term, variable))
                .thenComparing(order);
        return groebnerBasis(basis, deadline.on(othersFirst)).stream()
                .filter(polynomial -> othersDegree(polynomial.lt(), variable) == 0)
                .findFirst();
    }

    private static int othersDegree(DegreeVector term, int variable) {
        return term.totalDegree - term.exponents[variable];
    }
}
