package org.herald.optimizer.lab;

import static org.herald.optimizer.Fixtures.EXPORTER;
import static org.herald.optimizer.Fixtures.SIMULATOR;

import java.util.List;
import org.herald.api.Monitor;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.UnreachableTargetException;
import org.herald.optimizer.run.Checkpoint;
import org.herald.optimizer.run.Run;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.run.Workers;

/** The lab search without the exact roots, so that comparing it with them proves something. */
final class UnseededDesigner {
    private UnseededDesigner() {}

    static DesignResult design(DesignRequest request) throws UnreachableTargetException, InterruptedException {
        RunControl control = new RunControl(Monitor.NONE, Double.POSITIVE_INFINITY, () -> false);
        try (Workers workers = new Workers(2)) {
            Run run = new Run(control, workers, Checkpoint.none(), null);
            return new LabDesigner(
                            EXPORTER,
                            SIMULATOR,
                            (lossless, top) -> List.of(),
                            new LabDesigner.Host(60, all -> {}),
                            run,
                            1)
                    .design(request);
        }
    }
}
