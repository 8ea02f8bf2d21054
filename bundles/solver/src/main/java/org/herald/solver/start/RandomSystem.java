package org.herald.solver.start;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.solver.algebra.CompiledSystem;
import org.herald.solver.algebra.Points;
import org.herald.solver.algebra.Term;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.Monomials;
import org.herald.solver.program.ProgramBuilder;

/** A system with given supports and coefficients of magnitude 1 and random phase. */
final class RandomSystem {
    private final Supports supports;
    private final int size;
    private final int degree;
    private final double[] coefficients;
    private final int[] firstTerms;
    private final CompiledProgram varying;

    RandomSystem(Supports supports, SplittableRandom random) {
        this.supports = supports;
        size = supports.size();
        degree = IntStream.range(0, size).map(supports::degree).max().orElse(1);
        firstTerms = new int[size + 1];
        for (int i = 0; i < size; i++) {
            firstTerms[i + 1] = firstTerms[i] + supports.points()[i].length;
        }
        List<int[]> terms =
                Arrays.stream(supports.points()).flatMap(Arrays::stream).toList();
        coefficients = Points.phases(terms.size(), random);
        varying = compileVarying(terms);
    }

    private CompiledProgram compileVarying(List<int[]> terms) {
        ProgramBuilder builder = new ProgramBuilder(size + 2 * terms.size() + 1);
        Monomials monomials = new Monomials(builder, size, terms);
        int[] outputs = new int[size * (size + 2)];
        int[] nodes = new int[terms.size()];
        for (int i = 0; i < size; i++) {
            int first = firstTerms[i];
            int end = firstTerms[i + 1];
            for (int j = 0; j < size; j++) {
                for (int k = first; k < end; k++) {
                    int exponent = terms.get(k)[j];
                    nodes[k] = builder.addMultiple(builder.input(size + k), exponent, 0)
                            .endSum();
                }
                for (int k = first; k < end; k++) {
                    if (terms.get(k)[j] > 0) {
                        builder.addProduct(nodes[k], monomials.over(terms.get(k), j));
                    }
                }
                outputs[size + i * size + j] = builder.endSum();
            }
            for (int k = first; k < end; k++) {
                nodes[k] = builder.addProduct(builder.input(size + k), monomials.of(terms.get(k)))
                        .endSum();
            }
            for (int k = first; k < end; k++) {
                builder.addMultiple(nodes[k], 1, 0);
            }
            outputs[i] = builder.endSum();
            for (int k = first; k < end; k++) {
                builder.addProduct(nodes[k], builder.input(size + terms.size() + k));
            }
            int moment = builder.endSum();
            outputs[size + size * size + i] = builder.addProduct(moment, builder.input(size + 2 * terms.size()))
                    .endSum();
        }
        return builder.build(outputs);
    }

    int variableCount() {
        return size;
    }

    int degree() {
        return degree;
    }

    int termCount() {
        return firstTerms[size];
    }

    int term(int equation, int point) {
        return firstTerms[equation] + point;
    }

    Complex coefficient(int equation, int point) {
        int at = 2 * term(equation, point);
        return new Complex(coefficients[at], coefficients[at + 1]);
    }

    double[] coefficients() {
        return coefficients;
    }

    /** A homotopy's program whose time inputs are each term's coefficient, each term's slack, and −dσ/ds. */
    CompiledProgram withVaryingCoefficients() {
        return varying;
    }

    CompiledSystem compile() {
        return CompiledSystem.of(
                size,
                IntStream.range(0, size)
                        .mapToObj(i -> IntStream.range(0, supports.points()[i].length)
                                .mapToObj(k -> Term.nearUnitCircle(supports.points()[i][k], coefficient(i, k)))
                                .toList())
                        .toList());
    }
}
