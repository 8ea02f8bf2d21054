package org.herald.solver.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.solver.program.BatchEvaluator;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.Kernel;
import org.herald.solver.program.Kernels;
import org.herald.solver.program.Lanes;

/**
 * One Newton step on each of many paths, in loops that the JIT vectorises. Gaussian elimination runs on all lanes at
 * once; only a lane whose pivot is poor has its rows exchanged, on its own. For one thread's use.
 */
final class BatchNewton {
    /** A pivot is kept while it has this share of its column's total size. */
    private static final double PIVOT_SHARE = 0.02;

    private final int size;
    private final BatchEvaluator evaluator;
    private final Lanes[] inputs;
    private final BatchInputs timeInputs;
    /** The Jacobian, with the values and the rates as two more columns. A step leaves their solutions there, negated. */
    private final Lanes[][] matrix;

    private final double[][] pointParts;
    private final double[][] tangentParts;
    private final double[][] weights;
    private final double[][] rowScales;
    private final double[] scratch;
    private final double[] zeros;
    private final double[] squaredSteps;
    private final Lanes factor;
    private final Kernel[] solution;

    BatchNewton(Homotopy homotopy, int width) {
        CompiledProgram program = homotopy.program().orElseThrow();
        size = homotopy.size();
        evaluator = new BatchEvaluator(program, width);
        inputs = IntStream.range(0, size).mapToObj(evaluator::input).toArray(Lanes[]::new);
        timeInputs = homotopy.newBatchInputs(IntStream.range(size, program.inputCount())
                .mapToObj(evaluator::input)
                .toArray(Lanes[]::new));
        matrix = new Lanes[size][size + 2];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = evaluator.output(size + i * size + j);
            }
            matrix[i][size] = evaluator.output(i);
            matrix[i][size + 1] = evaluator.output(size + size * size + i);
        }
        pointParts = parts(Arrays.stream(inputs));
        tangentParts = parts(Arrays.stream(matrix).map(row -> row[size + 1]));
        weights = new double[size][width];
        rowScales = new double[size][width];
        scratch = new double[width];
        zeros = new double[width];
        squaredSteps = new double[width];
        factor = Lanes.of(width);
        List<Kernel> work = new ArrayList<>();
        scaleRows(work);
        for (int k = 0; k < size; k++) {
            choosePivots(k, work);
            eliminate(k, work);
        }
        substituteBack(work);
        solution = work.toArray(new Kernel[0]);
    }

    private static double[][] parts(Stream<Lanes> numbers) {
        return numbers.flatMap(number -> Stream.of(number.re(), number.im())).toArray(double[][]::new);
    }

    void load(int lane, double[] x, Time s, PathStart path, double[] pointWeights) {
        for (int j = 0; j != size; j++) {
            pointParts[2 * j][lane] = x[2 * j];
            pointParts[2 * j + 1][lane] = x[2 * j + 1];
            weights[j][lane] = pointWeights[j];
        }
        timeInputs.load(lane, s, path);
    }

    /** Copies what {@link #load} and the steps since have left in a lane. */
    void copyLane(int from, int to) {
        for (Lanes input : inputs) {
            input.copyLane(from, to);
        }
        timeInputs.copyLane(from, to);
        for (double[] weight : weights) {
            weight[to] = weight[from];
        }
    }

    /** The size of a lane's last step, which is not finite if its Jacobian was singular. */
    double stepSize(int lane) {
        return Math.sqrt(squaredSteps[lane]);
    }

    /** The lane's point, and −dx/ds from the last step's Jacobian. */
    void unload(int lane, double[] x, double[] tangent) {
        for (int k = 0; k != pointParts.length; k++) {
            x[k] = pointParts[k][lane];
            tangent[k] = -tangentParts[k][lane];
        }
    }

    void step(int count) {
        timeInputs.complete(count);
        evaluator.run(count);
        Kernel.runAll(solution, count);
    }

    private void scaleRows(List<Kernel> work) {
        for (int i = 0; i < size; i++) {
            sumSizes(rowScales[i], Arrays.copyOf(matrix[i], size), weights, work);
            work.add(invert(rowScales[i]));
        }
    }

    private void substituteBack(List<Kernel> work) {
        for (int k = size - 1; k >= 0; k--) {
            for (int i = 0; i < k; i++) {
                work.add(Kernels.addProduct(matrix[i][size], matrix[i][k], matrix[k][size]));
                work.add(Kernels.addProduct(matrix[i][size + 1], matrix[i][k], matrix[k][size + 1]));
            }
            work.add(Kernels.addOne(inputs[k].re(), inputs[k].re(), 1, matrix[k][size].re()));
            work.add(Kernels.addOne(inputs[k].im(), inputs[k].im(), 1, matrix[k][size].im()));
            work.add(addSquaredSize(squaredSteps, k == size - 1 ? zeros : squaredSteps, matrix[k][size], weights[k]));
        }
    }

    private void choosePivots(int k, List<Kernel> work) {
        if (k == size - 1) {
            return;
        }
        Lanes[] below = IntStream.range(k + 1, size).mapToObj(i -> matrix[i][k]).toArray(Lanes[]::new);
        sumSizes(scratch, below, Arrays.copyOfRange(rowScales, k + 1, size), work);
        double[] re = matrix[k][k].re();
        double[] im = matrix[k][k].im();
        double[] scales = rowScales[k];
        work.add(new Kernel() {
            @Override
            public void run(int count) {
                for (int lane = 0; lane != count; lane++) {
                    if ((Math.abs(re[lane]) + Math.abs(im[lane])) * scales[lane] < PIVOT_SHARE * scratch[lane]) {
                        exchangeRows(lane, k);
                    }
                }
            }
        });
    }

    private void exchangeRows(int lane, int k) {
        int best = k;
        double largest = 0;
        for (int i = k; i < size; i++) {
            Lanes entry = matrix[i][k];
            double candidate = (Math.abs(entry.re()[lane]) + Math.abs(entry.im()[lane])) * rowScales[i][lane];
            if (candidate > largest) {
                largest = candidate;
                best = i;
            }
        }
        rowScales[best][lane] = rowScales[k][lane];
        for (int j = k; j < size + 2; j++) {
            exchange(matrix[k][j].re(), matrix[best][j].re(), lane);
            exchange(matrix[k][j].im(), matrix[best][j].im(), lane);
        }
    }

    private static void exchange(double[] a, double[] b, int lane) {
        double held = a[lane];
        a[lane] = b[lane];
        b[lane] = held;
    }

    /** Divides the pivot's row by minus the pivot, so that elimination and back substitution only ever add. */
    private void eliminate(int k, List<Kernel> work) {
        Lanes[] pivotRow = matrix[k];
        negatedReciprocal(pivotRow[k], work);
        for (int j = k + 1; j < size + 2; j++) {
            work.add(Kernels.product(pivotRow[j], pivotRow[j], factor));
            for (int i = k + 1; i < size; i++) {
                work.add(Kernels.addProduct(matrix[i][j], matrix[i][k], pivotRow[j]));
            }
        }
    }

    /** Shrinks the number first, so that its square cannot overflow. */
    private void negatedReciprocal(Lanes pivot, List<Kernel> work) {
        double[] re = pivot.re();
        double[] im = pivot.im();
        double[] shrink = scratch;
        double[] outRe = factor.re();
        double[] outIm = factor.im();
        work.add(new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    double inverse = 1 / (Math.abs(re[k]) + Math.abs(im[k]));
                    shrink[k] = inverse;
                    outRe[k] = -re[k] * inverse;
                    outIm[k] = im[k] * inverse;
                }
            }
        });
        work.add(new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    double scale = shrink[k] / (outRe[k] * outRe[k] + outIm[k] * outIm[k]);
                    double scaledRe = outRe[k] * scale;
                    double scaledIm = outIm[k] * scale;
                    outRe[k] = scaledRe;
                    outIm[k] = scaledIm;
                }
            }
        });
    }

    /** sum = Σ |number| · factor. */
    private void sumSizes(double[] sum, Lanes[] numbers, double[][] factors, List<Kernel> work) {
        for (int j = 0; j < numbers.length; j++) {
            work.add(addSize(sum, j == 0 ? zeros : sum, numbers[j], factors[j]));
        }
    }

    private static Kernel addSize(double[] sum, double[] base, Lanes number, double[] weight) {
        double[] re = number.re();
        double[] im = number.im();
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    sum[k] = base[k] + (Math.abs(re[k]) + Math.abs(im[k])) * weight[k];
                }
            }
        };
    }

    private static Kernel addSquaredSize(double[] sum, double[] base, Lanes number, double[] unit) {
        double[] re = number.re();
        double[] im = number.im();
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    double scaled = (Math.abs(re[k]) + Math.abs(im[k])) / unit[k];
                    sum[k] = base[k] + scaled * scaled;
                }
            }
        };
    }

    private static Kernel invert(double[] numbers) {
        return new Kernel() {
            @Override
            public void run(int count) {
                for (int k = 0; k < count; k++) {
                    numbers[k] = 1 / numbers[k];
                }
            }
        };
    }
}
