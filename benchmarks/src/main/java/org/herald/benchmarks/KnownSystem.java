package org.herald.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.herald.api.solver.Equations;
import org.herald.api.solver.Polynomial;

/** Standard test systems of polynomial system solving, with their known numbers of roots. */
public enum KnownSystem {
    KATSURA_8(256, () -> katsura(8)),
    CYCLIC_7(924, () -> cyclic(7)),
    NOON_5(233, () -> noon(5)),
    ECO_8(64, () -> eco(8)),
    REIMER_5(144, () -> reimer(5));

    private final int roots;
    private final Supplier<List<Polynomial>> polynomials;

    KnownSystem(int roots, Supplier<List<Polynomial>> polynomials) {
        this.roots = roots;
        this.polynomials = polynomials;
    }

    int roots() {
        return roots;
    }

    Equations equations() {
        return Equations.of(polynomials.get().toArray(Polynomial[]::new));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<Polynomial> katsura(int n) {
        IntFunction<Polynomial> u = k -> Math.abs(k) > n ? Polynomial.ZERO : x(Math.abs(k));
        return each(
                n + 1,
                m -> m == n
                        ? sum(-n, n + 1, u).minus(1)
                        : sum(-n, n + 1, k -> u.apply(k).times(u.apply(m - k))).minus(x(m)));
    }

    private static List<Polynomial> cyclic(int n) {
        return each(n, m -> m == 0 ? run(0, n, n).minus(1) : sum(0, n, first -> run(first, m, n)));
    }

    private static Polynomial run(int first, int length, int n) {
        return IntStream.range(first, first + length).mapToObj(j -> x(j % n)).reduce(Polynomial.ONE, Polynomial::times);
    }

    private static List<Polynomial> noon(int n) {
        return each(
                n,
                m -> x(m).times(sum(0, n, j -> x(j).pow(2)).minus(x(m).pow(2)).minus(1.1))
                        .plus(1));
    }

    private static List<Polynomial> eco(int n) {
        return each(
                n,
                m -> m == 0
                        ? sum(1, n, KnownSystem::x).plus(1)
                        : x(m).plus(sum(1, n - m, j -> x(j).times(x(j + m))))
                                .times(x(n))
                                .minus(m));
    }

    private static List<Polynomial> reimer(int n) {
        return each(
                n,
                m -> sum(0, n, j -> x(j).pow(m + 2).times(j % 2 == 0 ? 2 : -2)).minus(1));
    }

    private static Polynomial x(int index) {
        return Polynomial.variable("x" + index);
    }

    private static Polynomial sum(int from, int to, IntFunction<Polynomial> terms) {
        return IntStream.range(from, to).mapToObj(terms).reduce(Polynomial.ZERO, Polynomial::plus);
    }

    private static List<Polynomial> each(int count, IntFunction<Polynomial> equations) {
        return IntStream.range(0, count).mapToObj(equations).toList();
    }
}
