package org.herald.solver.program;

import static org.herald.solver.program.CompiledProgram.FIRST_INPUT;
import static org.herald.solver.program.CompiledProgram.ONE;
import static org.herald.solver.program.CompiledProgram.PRECISE_WIDTH;
import static org.herald.solver.program.CompiledProgram.ZERO;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a program at many points side by side. A sum takes over the storage of one that is no longer needed, which keeps
 * the work in the processor's cache. For one thread's use.
 */
public final class BatchEvaluator {
    private final CompiledProgram program;
    private final Lanes[] nodes;
    private final Lanes[] outputs;

    public BatchEvaluator(CompiledProgram program, int width) {
        this.program = program;
        int[] slots = assignSlots(program);
        Lanes[] storage = new Lanes[program.nodeCount()];
        nodes = new Lanes[program.nodeCount()];
        for (int node = 0; node < nodes.length; node++) {
            if (storage[slots[node]] == null) {
                storage[slots[node]] = Lanes.of(width);
            }
            nodes[node] = storage[slots[node]];
        }
        Arrays.fill(nodes[ONE].re(), 1);
        outputs = new Lanes[program.outputCount()];
        BitSet taken = new BitSet();
        taken.set(0, program.firstSum());
        for (int k = 0; k < outputs.length; k++) {
            outputs[k] = taken.get(program.outputs[k]) ? Lanes.of(width) : nodes[program.outputs[k]];
            taken.set(program.outputs[k]);
        }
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
        for (int sum = 0, product = 0; sum < program.sumCount(); sum++) {
            Lanes out = nodes[program.firstSum() + sum];
            Lanes base = nodes[ZERO];
            for (int end = program.productEnds[sum]; product != end; product++) {
                Lanes left = nodes[program.factors[2 * product]];
                Lanes right = nodes[program.factors[2 * product + 1]];
                if (base == out) {
                    Kernels.addProduct(count, out, left, right);
                } else {
                    Kernels.product(count, out, left, right);
                }
                base = out;
            }
            for (int multiple = program.firstMultiple(sum), end = program.multipleEnds[sum]; multiple != end; ) {
                multiple += addMultiples(count, out, base, multiple, end);
                base = out;
            }
        }
        for (int k = 0; k < outputs.length; k++) {
            Lanes source = nodes[program.outputs[k]];
            if (source != outputs[k]) {
                System.arraycopy(source.re(), 0, outputs[k].re(), 0, count);
                System.arraycopy(source.im(), 0, outputs[k].im(), 0, count);
            }
        }
    }

    /** Adds as many of the multiples as one pass over the lanes can take, and returns their number. */
    private int addMultiples(int count, Lanes out, Lanes base, int first, int end) {
        double[] factors = program.coefficients;
        int at = PRECISE_WIDTH * first;
        int real = 0;
        while (real < 4 && first + real < end && factors[at + PRECISE_WIDTH * real + 2] == 0) {
            real++;
        }
        Lanes a = nodes[program.operands[first]];
        if (real == 0) {
            Kernels.addMultiple(count, out, base, factors[at], factors[at + 2], a);
            return 1;
        }
        if (real == 1) {
            Kernels.addOne(count, out.re(), base.re(), factors[at], a.re());
            Kernels.addOne(count, out.im(), base.im(), factors[at], a.im());
            return 1;
        }
        Lanes b = nodes[program.operands[first + 1]];
        if (real < 4) {
            Kernels.addTwo(count, out.re(), base.re(), factors[at], a.re(), factors[at + PRECISE_WIDTH], b.re());
            Kernels.addTwo(count, out.im(), base.im(), factors[at], a.im(), factors[at + PRECISE_WIDTH], b.im());
            return 2;
        }
        Lanes c = nodes[program.operands[first + 2]];
        Lanes d = nodes[program.operands[first + 3]];
        Kernels.addFour(count, out.re(), base.re(), factors, at, a.re(), b.re(), c.re(), d.re());
        Kernels.addFour(count, out.im(), base.im(), factors, at, a.im(), b.im(), c.im(), d.im());
        return 4;
    }
}
