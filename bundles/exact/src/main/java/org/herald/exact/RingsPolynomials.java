package org.herald.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herald.api.Limits;
import org.herald.api.solver.Coefficient;
import org.herald.api.solver.Monomial;
import org.herald.api.solver.Polynomial;
import org.herald.api.solver.SolverLimits;

/** Converts between Herald's polynomials and Rings' integer ones. */
final class RingsPolynomials {
    private RingsPolynomials() {}

    /** The polynomial with its denominators cleared. */
    static MultivariatePolynomial<BigInteger> toRings(
            Polynomial polynomial, List<String> variables, Comparator<DegreeVector> order, Deadline deadline) {
        BigInteger common = BigInteger.ONE;
        for (Coefficient value : polynomial.terms().values()) {
            deadline.check();
            common = Rings.Z.lcm(common, new BigInteger(value.denominator()));
        }
        MultivariatePolynomial<BigInteger> converted = MultivariatePolynomial.zero(variables.size(), Rings.Z, order);
        for (Map.Entry<Monomial, Coefficient> term : polynomial.terms().entrySet()) {
            Coefficient value = term.getValue();
            BigInteger whole =
                    common.divide(new BigInteger(value.denominator())).multiply(new BigInteger(value.re()));
            converted.add(
                    new cc.redberry.rings.poly.multivar.Monomial<>(term.getKey().exponents(variables), whole));
        }
        return converted;
    }

    /** A polynomial in one variable, with coprime coefficients and a positive leading one. */
    static Polynomial fromRings(MultivariatePolynomial<BigInteger> polynomial, String variable) {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        for (var term : polynomial.clone().canonical()) {
            var whole = new java.math.BigInteger(term.coefficient.toByteArray());
            Limits.require("the degree of the eliminant", term.totalDegree, SolverLimits.DEGREE);
            terms.put(Monomial.of(variable, term.totalDegree), Coefficient.of(new java.math.BigDecimal(whole)));
        }
        return Polynomial.of(terms);
    }
}
