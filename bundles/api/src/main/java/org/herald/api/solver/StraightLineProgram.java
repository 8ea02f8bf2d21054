package org.herald.api.solver;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;

/**
 * Polynomials written as a sequence of sums of products, with exact coefficients. From this one description the solver
 * evaluates many paths at once in vectorised loops, repeats hard paths in double-double precision, and certifies roots
 * in interval arithmetic.
 *
 * <p>Node 0 is the number 1, the inputs follow, and then come the sums in order. A sum refers to earlier nodes only. An
 * empty sum is 0.
 */
public record StraightLineProgram(int inputCount, List<List<Summand>> sums, List<Node> outputs) {
    /** The number 1. */
    public static final Node ONE = new Node(0);

    /** A value within one program. */
    public record Node(int index) {
        public Summand times(Node other) {
            return new Product(this, other);
        }

        public Summand times(Coefficient factor) {
            return new Multiple(this, factor);
        }
    }

    /** A part of a sum. */
    public sealed interface Summand {}

    /** The product of two nodes. */
    public record Product(Node left, Node right) implements Summand {}

    /** A node times a number. */
    public record Multiple(Node node, Coefficient factor) implements Summand {}

    public StraightLineProgram {
        if (inputCount < 0) {
            throw new InvalidInputException("a program cannot have " + inputCount + " inputs");
        }
        sums = sums.stream().map(List::copyOf).toList();
        outputs = List.copyOf(outputs);
        int known = 1 + inputCount;
        for (List<Summand> sum : sums) {
            for (Summand summand : sum) {
                if (summand instanceof Product product) {
                    requireKnown(product.left(), known);
                    requireKnown(product.right(), known);
                } else {
                    requireKnown(((Multiple) summand).node(), known);
                }
            }
            known++;
        }
        for (Node output : outputs) {
            requireKnown(output, known);
        }
    }

    private static void requireKnown(Node node, int known) {
        if (node.index() < 0 || node.index() >= known) {
            throw new InvalidInputException(
                    "a program uses node " + node.index() + " where only 0 to " + (known - 1) + " are defined");
        }
    }

    public static Builder builder(int inputCount) {
        return new Builder(inputCount);
    }

    /** The outputs for these inputs, plainly and in double precision. The solver compiles something faster. */
    public List<Complex> evaluate(List<Complex> inputs) {
        if (inputs.size() != inputCount) {
            throw new InvalidInputException("the program has " + inputCount + " inputs; got " + inputs.size());
        }
        List<Complex> nodes = new ArrayList<>(List.of(Complex.ONE));
        nodes.addAll(inputs);
        for (List<Summand> sum : sums) {
            Complex total = Complex.ZERO;
            for (Summand summand : sum) {
                if (summand instanceof Product product) {
                    total = total.plus(nodes.get(product.left().index())
                            .times(nodes.get(product.right().index())));
                } else if (summand instanceof Multiple multiple) {
                    total = total.plus(nodes.get(multiple.node().index())
                            .times(multiple.factor().toComplex()));
                }
            }
            nodes.add(total);
        }
        return outputs.stream().map(output -> nodes.get(output.index())).toList();
    }

    /** The program in which the last inputs are these numbers, each taken as the decimal that it prints as. */
    public StraightLineProgram withLastInputs(List<Complex> values) {
        // The constants take the places of the inputs that they replace, so every node keeps its index.
        List<List<Summand>> all = new ArrayList<>();
        for (Complex value : values) {
            all.add(value.isZero() ? List.of() : List.of(ONE.times(Coefficient.of(value))));
        }
        all.addAll(sums);
        return new StraightLineProgram(inputCount - values.size(), all, outputs);
    }

    /** Collects a program's sums. For one thread's use. */
    public static final class Builder {
        private final int inputCount;
        private final List<List<Summand>> sums = new ArrayList<>();

        private Builder(int inputCount) {
            this.inputCount = inputCount;
        }

        /** Inputs count from 0. */
        public Node input(int position) {
            if (position < 0 || position >= inputCount) {
                throw new InvalidInputException("there is no input " + position + " among " + inputCount);
            }
            return new Node(1 + position);
        }

        public Node sum(Summand... summands) {
            return sum(List.of(summands));
        }

        public Node sum(List<Summand> summands) {
            sums.add(List.copyOf(summands));
            return new Node(inputCount + sums.size());
        }

        public StraightLineProgram build(List<Node> outputs) {
            return new StraightLineProgram(inputCount, sums, outputs);
        }
    }
}
