package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.ComplexMatrix;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Table I of J. Fiurášek's paper: every configuration for the balanced states of six and seven photons. */
class PaperTableTest {
    /** n1, n2, ν, s1 and s2 as real and imaginary parts, X1, X2 and p_S. */
    private static final String TABLE = """
            3, 3, -0.0720, -1.1992, 1.3908, 3.5701, 0.6509, 0.0276, 0.1704, 0.4270, 0.005139
            3, 3, -0.0720, 1.1992, 1.3908, -3.5701, 0.6509, -0.0276, 0.1704, 0.4270, 0.005139
            3, 3, 1.2394, 0.0000, -0.9462, 0.6972, -0.9462, -0.6972, 0.3099, 0.3099, 0.013201
            3, 3, 1.2394, 0.0000, -0.9462, -0.6972, -0.9462, 0.6972, 0.3099, 0.3099, 0.013201
            3, 3, -0.0720, 1.1992, 0.6509, -0.0276, 1.3908, -3.5701, 0.4270, 0.1704, 0.005139
            3, 3, -0.0720, -1.1992, 0.6509, 0.0276, 1.3908, 3.5701, 0.4270, 0.1704, 0.005139
            4, 2, -1.0027, -3.3115, -0.0720, -1.1992, 13.930, 33.687, 0.3646, 0.0202, 0.000088
            4, 2, -1.0027, 3.3115, -0.0720, 1.1992, 13.930, -33.687, 0.3646, 0.0202, 0.000088
            4, 2, 0.8587, 0.9130, -0.0720, -1.1992, -0.9605, -0.1087, 0.3409, 0.2559, 0.010586
            4, 2, 0.8587, -0.9130, -0.0720, 1.1992, -0.9605, 0.1087, 0.3409, 0.2559, 0.010586
            4, 2, 3.2262, 0.0000, 1.2394, 0.0000, -27.769, 0.0000, 0.3529, 0.0262, 0.000132
            4, 2, -0.7474, 0.0000, 1.2394, 0.0000, 4.0199, 0.0000, 0.3890, 0.1552, 0.006190
            4, 3, -0.0895, -1.096, 0.4775, -0.0499, 1.5633, 4.4855, 0.5026, 0.1433, 0.003767
            4, 3, -0.0895, 1.096, 0.4775, 0.0499, 1.5633, -4.4855, 0.5026, 0.1433, 0.003767
            4, 3, -3.1118, 0.0000, 5.6179, 0.0000, 3.3716, 0.0000, 0.1072, 0.1429, 0.000014
            4, 3, 1.4362, 0.2629, -1.0744, -0.6222, -1.4357, 0.1930, 0.3384, 0.2810, 0.006458
            4, 3, 1.4362, -0.2629, -1.0744, 0.6222, -1.4357, -0.1930, 0.3384, 0.2810, 0.006458
            4, 3, 2.2701, 0.0000, -2.5726, 0.0000, -1.7752, 0.0000, 0.1975, 0.2209, 0.000495
            5, 2, -0.6915, -2.6818, 0.0286, -0.8818, 13.1101, 35.6363, 0.4443, 0.0197, 0.000099
            5, 2, -0.6915, 2.6818, 0.0286, 0.8818, 13.1101, -35.6363, 0.4443, 0.0197, 0.000099
            5, 2, 0.7487, -0.9182, 0.0286, 0.8818, -1.2927, 0.3643, 0.4159, 0.2202, 0.008903
            5, 2, 0.7487, 0.9182, 0.0286, -0.8818, -1.2927, -0.3643, 0.4159, 0.2202, 0.008903
            5, 2, 2.4797, 0.0000, 0.8686, 0.0000, -27.003, 0.0000, 0.4400, 0.0274, 0.000182
            5, 2, -0.7425, 0.0000, 0.8686, 0.0000, 5.2193, 0.0000, 0.4762, 0.1244, 0.005157
            """;

    @ParameterizedTest
    @ValueSource(ints = {6, 7})
    void candidatesAreTheTablesRowsAndNothingElse(int photons) throws Exception {
        List<Candidate> unmatched = new ArrayList<>(OPTIMIZER
                .design(DesignRequest.builder(balanced(photons)).build(), RunOptions.DEFAULT.withTop(RunOptions.ALL))
                .candidates());
        assertEquals(12, unmatched.size());
        for (String line : TABLE.split("\n")) {
            String[] row = line.split(", ");
            if (Integer.parseInt(row[0]) + Integer.parseInt(row[1]) == photons) {
                int before = unmatched.size();
                unmatched.removeIf(candidate -> matches(row, candidate));
                assertEquals(before - 1, unmatched.size(), line);
            }
        }
        assertEquals(List.of(), unmatched);
    }

    /** The table's last digit is off by one in places, on top of its rounding. */
    private static boolean matches(String[] row, Candidate candidate) {
        ComplexMatrix b = candidate.b();
        double[] values = {
            candidate.pattern().count(0),
            candidate.pattern().count(1),
            b.get(1, 2).re(),
            b.get(1, 2).im(),
            b.get(1, 1).re(),
            b.get(1, 1).im(),
            b.get(2, 2).re(),
            b.get(2, 2).im(),
            candidate.damping().get(0),
            candidate.damping().get(1),
            candidate.probability()
        };
        return IntStream.range(0, values.length).allMatch(column -> {
            int decimals = column < 2 ? 9 : row[column].length() - row[column].indexOf('.') - 1;
            return Math.abs(values[column] - Double.parseDouble(row[column])) <= 1.5 * Math.pow(10, -decimals);
        });
    }
}
