package org.herald.optimizer;

import static org.herald.optimizer.Fixtures.OPTIMIZER;
import static org.herald.optimizer.Fixtures.SOLVER;
import static org.herald.optimizer.Fixtures.balanced;
import static org.herald.optimizer.Fixtures.optimizerOn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.RunOptions;
import org.herald.api.work.WorkExecutor;
import org.herald.api.work.WorkHandler;
import org.junit.jupiter.api.Test;

class RemoteRangesTest {
    @Test
    void rangesRunElsewhereGiveExactlyTheLocalAnswer() throws Exception {
        WorkHandler member = optimizerOn(SOLVER);
        WorkExecutor executor = new WorkExecutor() {
            @Override
            public int parallelism() {
                return 3;
            }

            @Override
            public byte[] execute(String kind, byte[] task) throws InterruptedException {
                assertEquals(member.kind(), kind);
                return member.perform(task);
            }
        };
        TamperingSolver local = new TamperingSolver(UnaryOperator.identity());
        DesignRequest request =
                DesignRequest.builder(balanced(12)).maxSqueezingDb(12.0).build();
        assertEquals(
                OPTIMIZER.design(request),
                optimizerOn(local).design(request, RunOptions.DEFAULT.withExecutor(executor)));
        assertTrue(local.paths() < 60, "only repairs are tracked here");
    }
}
