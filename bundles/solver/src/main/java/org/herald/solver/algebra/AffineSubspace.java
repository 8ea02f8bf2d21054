package org.herald.solver.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.herald.solver.program.CompiledProgram;
import org.herald.solver.program.ProgramBuilder;

/** The points origin + Σ y_k directions_k. */
public record AffineSubspace(double[] origin, double[][] directions) {
    /** @param units the size of each coordinate of a direction */
    public static AffineSubspace random(double[] origin, double[] units, int dimension, SplittableRandom random) {
        double[][] directions = new double[dimension][];
        for (int k = 0; k < dimension; k++) {
            directions[k] = Points.phases(units.length, random);
            for (int j = 0; j < origin.length; j++) {
                directions[k][j] *= units[j / 2] * random.nextDouble(0.5, 1);
            }
        }
        return new AffineSubspace(origin, directions);
    }

    public double[] embed(double[] y) {
        double[] x = origin.clone();
        for (int k = 0; k < directions.length; k++) {
            for (int j = 0; j < x.length; j += 2) {
                x[j] += y[2 * k] * directions[k][j] - y[2 * k + 1] * directions[k][j + 1];
                x[j + 1] += y[2 * k] * directions[k][j + 1] + y[2 * k + 1] * directions[k][j];
            }
        }
        return x;
    }

    /** The system's equations in the variables y. */
    public CompiledSystem restrict(CompiledSystem system) {
        int size = system.variableCount();
        int rows = system.degrees().size();
        ProgramBuilder builder = new ProgramBuilder(directions.length);
        int[] x = new int[size];
        for (int j = 0; j < size; j++) {
            builder.addMultiple(CompiledProgram.ONE, origin[2 * j], origin[2 * j + 1]);
            for (int k = 0; k < directions.length; k++) {
                builder.addMultiple(builder.input(k), directions[k][2 * j], directions[k][2 * j + 1]);
            }
            x[j] = builder.endSum();
        }
        int[] full = builder.call(system.compiled(), x);
        int[] outputs = Arrays.copyOf(full, rows * (directions.length + 1));
        for (int i = 0, at = rows; i < rows; i++) {
            for (double[] direction : directions) {
                for (int j = 0; j < size; j++) {
                    builder.addMultiple(full[rows + i * size + j], direction[2 * j], direction[2 * j + 1]);
                }
                outputs[at++] = builder.endSum();
            }
        }
        return new CompiledSystem(system.degrees(), builder.build(outputs));
    }
}
