package org.herald.optimizer.lab;

import java.util.Comparator;
import java.util.List;
import org.herald.api.optics.Setup;
import org.herald.optimizer.lossy.Appraisal;
import org.herald.optimizer.lossy.Phases;
import org.herald.optimizer.lossy.Trial;

/**
 * A set-up and what the model says of its accepted patterns, before the simulator has confirmed it. Unlike a trial it
 * keeps its meaning under another limit or loss, so it can start a neighbouring request's search.
 */
record Sketch(Setup setup, List<Appraisal> outcomes) {
    Sketch {
        outcomes = List.copyOf(outcomes);
    }

    /** The outcomes without a circuit's coordinates, for a demand to judge. */
    Trial figures() {
        return new Trial(List.of(), outcomes);
    }

    /** With the likeliest pattern first, and the signal's output phase set so that it needs no correction. */
    Sketch normalised(int signals) {
        List<Appraisal> sorted = outcomes.stream()
                .sorted(Comparator.comparingDouble((Appraisal each) -> -(float) each.probability())
                        .thenComparing(Appraisal::pattern, LabPatterns.ORDER))
                .toList();
        double turn = sorted.get(0).rotation();
        return new Sketch(
                Phases.turnSignal(setup, signals, -turn),
                sorted.stream()
                        .map(each -> new Appraisal(
                                each.pattern(), Phases.wrap(each.rotation() - turn), each.probability(), each.defect()))
                        .toList());
    }
}
