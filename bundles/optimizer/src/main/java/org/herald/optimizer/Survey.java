package org.herald.optimizer;

import java.util.List;
import org.herald.api.design.Candidate;
import org.herald.api.design.Coverage;
import org.herald.api.design.Optimality;
import org.herald.api.design.PatternReport;
import org.herald.optimizer.problem.Findings;

/**
 * Everything that the stages found for one request.
 *
 * @param findings one for each pattern considered
 */
record Survey(List<Findings> findings, Coverage coverage) {
    List<Candidate> candidates() {
        return findings.stream()
                .flatMap(pattern -> pattern.candidates().stream())
                .toList();
    }

    List<PatternReport> reports() {
        return findings.stream().map(Findings::report).toList();
    }

    Optimality optimality() {
        return findings.stream().allMatch(Findings::isExhausted) ? Optimality.GLOBAL : Optimality.BEST_FOUND;
    }
}
