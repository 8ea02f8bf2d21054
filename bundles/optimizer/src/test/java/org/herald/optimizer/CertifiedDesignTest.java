package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.fock;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.herald.optimizer.Fixtures.patterns;
import static org.herald.optimizer.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.Complex;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.PatternReport;
import org.herald.api.design.RunOptions;
import org.herald.api.solver.Solution;
import org.herald.api.solver.SolveResult;
import org.junit.jupiter.api.Test;

class CertifiedDesignTest {
    private static final RunOptions CERTIFY = RunOptions.DEFAULT.withCertify(true);

    @Test
    void provesAllRootsOfTheBalancedTwelvePhotonState() throws Exception {
        DesignResult result = OPTIMIZER.design(
                DesignRequest.builder(balanced(12)).heraldingModes(3).build(), CERTIFY);
        assertEquals(
                3_660,
                result.patterns().stream().mapToLong(PatternReport::certified).sum());
        assertEquals(600, row(result, 5, 5, 2).certified());
    }

    @Test
    void aMultipleRootIsNotCertifiedAndNothingIsUnasked() throws Exception {
        DesignRequest request =
                DesignRequest.builder(fock(6)).patterns(patterns("3 3")).build();
        assertEquals(0, row(OPTIMIZER.design(request, CERTIFY), 3, 3).certified());
        assertNull(row(OPTIMIZER.design(request), 3, 3).certified());
    }

    @Test
    void aPlantedRootIsRefused() throws Exception {
        TamperingSolver planting = new TamperingSolver(result -> {
            List<Solution> roots = new ArrayList<>(result.solutions());
            Solution last = roots.remove(roots.size() - 1);
            List<Complex> moved = last.x().stream().map(x -> x.times(1 + 1e-5)).toList();
            roots.add(new Solution(moved, last.residual(), last.condition(), 1, false));
            return new SolveResult(roots, result.paths());
        });
        DesignRequest request =
                DesignRequest.builder(balanced(6)).patterns(patterns("4 2")).build();
        assertEquals(6, row(OPTIMIZER.design(request, CERTIFY), 4, 2).certified());
        assertEquals(
                5, row(optimizerOn(planting).design(request, CERTIFY), 4, 2).certified());
    }
}
