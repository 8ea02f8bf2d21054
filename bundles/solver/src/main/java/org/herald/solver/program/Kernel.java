package org.herald.solver.program;

/**
 * One loop over the first lanes of arrays that were chosen beforehand. A batch is a list of kernels of many classes, so
 * the JIT compiles each loop once and alone. Inlined into a common caller, they keep it busy for tenths of a second, and a
 * short run would end before they are fast. A call through an interface would take as long as a short loop.
 */
public abstract class Kernel {
    public abstract void run(int count);

    public static void runAll(Kernel[] kernels, int count) {
        for (Kernel kernel : kernels) {
            kernel.run(count);
        }
    }
}
