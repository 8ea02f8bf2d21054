package org.herald.solver.modular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.solver.modular.PolynomialRing.Element;

/** A Gröbner basis by Buchberger's algorithm, with the criteria of Gebauer and Möller (1988). */
final class GroebnerBasis {
    private record Pair(Element first, Element second, long lcm) {
        boolean isCoprime() {
            return lcm == first.leading() + second.leading();
        }
    }

    private final PolynomialRing ring;
    private final PackedMonomials monomials;
    /** Monic, and no leading monomial divides another. */
    private final List<Element> basis = new ArrayList<>();

    private final List<Pair> pairs = new ArrayList<>();

    GroebnerBasis(PolynomialRing ring, List<Element> generators) {
        this.ring = ring;
        monomials = ring.monomials();
        generators.forEach(this::add);
        while (!pairs.isEmpty()) {
            ring.spend(pairs.size());
            Pair pair = Collections.min(pairs, Comparator.comparingLong(Pair::lcm));
            pairs.remove(pair);
            Element multiple =
                    ring.plusMultiple(Element.ZERO, 1, pair.lcm() - pair.first().leading(), pair.first());
            add(ring.cancel(multiple, 0, pair.second()));
        }
    }

    /** Whether the solutions are finitely many, which they are if a power of each variable leads some polynomial. */
    boolean isZeroDimensional() {
        return IntStream.range(0, monomials.variables())
                .allMatch(j -> basis.stream()
                        .anyMatch(g -> monomials.exponent(g.leading(), j) == monomials.degree(g.leading())));
    }

    Element normalForm(Element f) {
        Element rest = f;
        for (int term = 0; term < rest.length(); ) {
            int divisor = 0;
            while (divisor < basis.size()
                    && !monomials.divides(basis.get(divisor).leading(), rest.monomials()[term])) {
                divisor++;
            }
            ring.spend(divisor);
            if (divisor < basis.size()) {
                rest = ring.cancel(rest, term, basis.get(divisor));
            } else {
                term++;
            }
        }
        return rest;
    }

    private void add(Element f) {
        Element rest = normalForm(f);
        if (rest.isZero()) {
            return;
        }
        Element added = ring.monic(rest);
        long leading = added.leading();
        ring.spend((long) basis.size() * basis.size() + pairs.size());
        pairs.removeIf(pair -> monomials.divides(leading, pair.lcm())
                && monomials.lcm(leading, pair.first().leading()) != pair.lcm()
                && monomials.lcm(leading, pair.second().leading()) != pair.lcm());
        pairs.addAll(neededPairs(added));
        basis.removeIf(g -> monomials.divides(leading, g.leading()));
        basis.add(added);
    }

    /** A pair is needless if another's lcm divides its own. A coprime one is needless too, but still rules out others. */
    private List<Pair> neededPairs(Element added) {
        List<Pair> candidates = basis.stream()
                .map(g -> new Pair(g, added, monomials.lcm(g.leading(), added.leading())))
                .sorted(Comparator.comparingLong(Pair::lcm).thenComparing(pair -> !pair.isCoprime()))
                .toList();
        List<Pair> minimal = new ArrayList<>();
        for (Pair pair : candidates) {
            if (minimal.stream().noneMatch(other -> monomials.divides(other.lcm(), pair.lcm()))) {
                minimal.add(pair);
            }
        }
        minimal.removeIf(Pair::isCoprime);
        return minimal;
    }
}
