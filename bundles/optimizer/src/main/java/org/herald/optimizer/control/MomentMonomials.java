package org.herald.optimizer.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herald.api.optics.DetectionPattern;

/**
 * The moments' Jacobian from their monomials. A monomial of m_e is a way to form e pairs among the detected photons. Its
 * derivatives are monomials of m_{e−1}, so all entries are real combinations of one table.
 */
final class MomentMonomials implements MomentPolynomials {
    /** The monomial {@code parent · variable}, where the variable is its last one. */
    private record Monomial(int parent, int variable, char[] powers, int[] unpaired, double ways) {}

    private final int[] parent;
    private final int[] lastVariable;
    private final int[] termsEnd;
    private final int[] source;
    private final double[] coefficient;

    MomentMonomials(DetectionPattern pattern, ControlVariables unknowns, List<Integer> degrees) {
        int variables = unknowns.count();

        List<Monomial> table = new ArrayList<>();
        int[] photons = pattern.counts().stream().mapToInt(count -> count).toArray();
        table.add(new Monomial(0, 0, new char[variables], photons, 1));
        int[] levelStart = new int[degrees.isEmpty() ? 2 : degrees.get(degrees.size() - 1) + 1];
        levelStart[1] = 1;
        for (int level = 2; level < levelStart.length; level++) {
            for (int from = levelStart[level - 2]; from < levelStart[level - 1]; from++) {
                addMultiples(table, from, unknowns);
            }
            levelStart[level] = table.size();
        }
        this.parent = table.stream().mapToInt(monomial -> 2 * monomial.parent()).toArray();
        this.lastVariable =
                table.stream().mapToInt(monomial -> 2 * monomial.variable()).toArray();
        this.termsEnd = new int[degrees.size() * variables];
        int[] sources = new int[table.size() * variables];
        double[] coefficients = new double[sources.length];
        int terms = 0;
        for (int cell = 0; cell < termsEnd.length; cell++) {
            int degree = degrees.get(cell / variables);
            double total = Moments.pairings(pattern.photons(), degree);
            for (int from = levelStart[degree - 1]; from < levelStart[degree]; from++) {
                double pairs = pairs(table.get(from).unpaired(), unknowns.entry(cell % variables));
                if (pairs > 0) {
                    sources[terms] = 2 * from;
                    coefficients[terms++] = table.get(from).ways() * pairs / total;
                }
            }
            termsEnd[cell] = terms;
        }
        this.source = Arrays.copyOf(sources, terms);
        this.coefficient = Arrays.copyOf(coefficients, terms);
    }

    private static void addMultiples(List<Monomial> table, int from, ControlVariables unknowns) {
        Monomial monomial = table.get(from);
        for (int variable = monomial.variable(); variable < unknowns.count(); variable++) {
            ControlVariables.Entry entry = unknowns.entry(variable);
            double pairs = pairs(monomial.unpaired(), entry);
            if (pairs > 0) {
                char[] powers = monomial.powers().clone();
                int[] unpaired = monomial.unpaired().clone();
                powers[variable]++;
                unpaired[entry.row()]--;
                unpaired[entry.column()]--;
                table.add(new Monomial(from, variable, powers, unpaired, monomial.ways() * pairs / powers[variable]));
            }
        }
    }

    /** The ways to pick one more pair of photons on these two detectors. */
    private static double pairs(int[] unpaired, ControlVariables.Entry entry) {
        int first = unpaired[entry.row()];
        return entry.row() == entry.column() ? first * (first - 1) / 2.0 : first * (double) unpaired[entry.column()];
    }

    @Override
    public double[] newTable() {
        return new double[2 * parent.length];
    }

    @Override
    public void differentiate(double[] x, double[] table, double[] jacobian) {
        fillTable(x, table);
        for (int entry = 0, term = 0; entry < termsEnd.length; entry++) {
            double re = 0;
            double im = 0;
            for (int end = termsEnd[entry]; term < end; term++) {
                re += coefficient[term] * table[source[term]];
                im += coefficient[term] * table[source[term] + 1];
            }
            jacobian[2 * entry] = re;
            jacobian[2 * entry + 1] = im;
        }
    }

    private void fillTable(double[] x, double[] table) {
        table[0] = 1;
        for (int monomial = 1; monomial < parent.length; monomial++) {
            int from = parent[monomial];
            int by = lastVariable[monomial];
            table[2 * monomial] = table[from] * x[by] - table[from + 1] * x[by + 1];
            table[2 * monomial + 1] = table[from] * x[by + 1] + table[from + 1] * x[by];
        }
    }
}
