package org.herald.solver.program;

import static org.herald.solver.program.CompiledProgram.FIRST_INPUT;
import static org.herald.solver.program.CompiledProgram.ONE;
import static org.herald.solver.program.CompiledProgram.PRECISE_WIDTH;
import static org.herald.solver.program.CompiledProgram.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a program at many points side by side. A sum takes over the storage of one that is no longer needed, which keeps
 * the work in the processor's cache. For one thread's use.
 */
public final class BatchEvaluator {
    private static final int TERMS_PER_KERNEL = 4;

    private final Lanes[] nodes;
    private final Lanes[] outputs;
    private final Kernel[] kernels;

    public BatchEvaluator(CompiledProgram program, int width) {
        int[] slots = assignSlots(program);
        Lanes[] storage = Lanes.of(Arrays.stream(slots).max().orElse(0) + 1, width);
        nodes = new Lanes[program.nodeCount()];
        Arrays.setAll(nodes, node -> storage[slots[node]]);
        List<Kernel> work = new ArrayList<>();
        for (int sum = 0; sum < program.sumCount(); sum++) {
            addSum(program, sum, work);
        }
        Arrays.fill(nodes[ONE].re(), 1);
        outputs = new Lanes[program.outputCount()];
        BitSet taken = new BitSet();
        taken.set(0, program.firstSum());
        for (int k = 0; k < outputs.length; k++) {
            Lanes source = nodes[program.outputs[k]];
            outputs[k] = taken.get(program.outputs[k]) ? Lanes.of(width) : source;
            if (taken.get(program.outputs[k])) {
                work.add(Kernels.copy(outputs[k].re(), source.re()));
                work.add(Kernels.copy(outputs[k].im(), source.im()));
            }
            taken.set(program.outputs[k]);
        }
        kernels = work.toArray(new Kernel[0]);
    }

    /** A bound on the complex numbers that one lane takes. */
    public static int storagePerLane(CompiledProgram program) {
        return Arrays.stream(assignSlots(program)).max().orElse(0) + 1 + program.outputCount();
    }

    private static int[] assignSlots(CompiledProgram program) {
        int[] uses = new int[program.nodeCount()];
        for (int[] references : List.of(program.factors, program.operands, program.outputs)) {
            for (int node : references) {
                uses[node]++;
            }
        }
        int[] slots = new int[uses.length];
        int[] free = new int[uses.length];
        int freeCount = 0;
        int used = 0;
        for (int node = 0; node < slots.length; node++) {
            slots[node] = freeCount > 0 ? free[--freeCount] : used++;
            int sum = node - program.firstSum();
            if (sum >= 0) {
                int factors = 2 * (program.productEnds[sum] - program.firstProduct(sum));
                for (int k = -factors; k < program.multipleEnds[sum] - program.firstMultiple(sum); k++) {
                    int read = k < 0
                            ? program.factors[2 * program.productEnds[sum] + k]
                            : program.operands[program.firstMultiple(sum) + k];
                    if (--uses[read] == 0 && read >= program.firstSum()) {
                        free[freeCount++] = slots[read];
                    }
                }
            }
        }
        return slots;
    }

    /** The storage of an input, which a run leaves as it is. */
    public Lanes input(int position) {
        return nodes[FIRST_INPUT + position];
    }

    /** The storage of an output, which the caller may overwrite between runs. */
    public Lanes output(int position) {
        return outputs[position];
    }

    public void run(int count) {
        Kernel.runAll(kernels, count);
    }

    private void addSum(CompiledProgram program, int sum, List<Kernel> work) {
        Lanes out = nodes[program.firstSum() + sum];
        int first = program.firstProduct(sum);
        for (int product = first; product < program.productEnds[sum]; product++) {
            Lanes left = nodes[program.factors[2 * product]];
            Lanes right = nodes[program.factors[2 * product + 1]];
            work.add(product == first ? Kernels.product(out, left, right) : Kernels.addProduct(out, left, right));
        }
        // A complex multiple is two real ones of the node's parts.
        int most = 2 * (program.multipleEnds[sum] - program.firstMultiple(sum));
        double[] reFactors = new double[most];
        double[] imFactors = new double[most];
        double[][] reTerms = new double[most][];
        double[][] imTerms = new double[most][];
        int terms = 0;
        for (int multiple = program.firstMultiple(sum); multiple < program.multipleEnds[sum]; multiple++) {
            Lanes node = nodes[program.operands[multiple]];
            double re = program.coefficients[PRECISE_WIDTH * multiple];
            double im = program.coefficients[PRECISE_WIDTH * multiple + 2];
            reFactors[terms] = re;
            imFactors[terms] = re;
            reTerms[terms] = node.re();
            imTerms[terms++] = node.im();
            if (im != 0) {
                reFactors[terms] = -im;
                imFactors[terms] = im;
                reTerms[terms] = node.im();
                imTerms[terms++] = node.re();
            }
        }
        for (int from = 0; from < terms; from += TERMS_PER_KERNEL) {
            int to = Math.min(terms, from + TERMS_PER_KERNEL);
            Lanes base = from == 0 && first == program.productEnds[sum] ? nodes[ZERO] : out;
            work.add(Kernels.addMultiples(
                    out.re(),
                    base.re(),
                    Arrays.copyOfRange(reFactors, from, to),
                    Arrays.copyOfRange(reTerms, from, to)));
            work.add(Kernels.addMultiples(
                    out.im(),
                    base.im(),
                    Arrays.copyOfRange(imFactors, from, to),
                    Arrays.copyOfRange(imTerms, from, to)));
        }
    }
}
