package org.herald.optimizer.lab;

import java.util.Comparator;
import java.util.List;
import org.herald.api.optics.Setup;
import org.herald.optimizer.lossy.MeshPhases;
import org.herald.optimizer.lossy.PatternFigures;
import org.herald.optimizer.lossy.TrialCircuit;

/**
 * A set-up and what the model says of its accepted patterns, before the simulator has confirmed it. Unlike a trial it
 * keeps its meaning under another limit or loss, so it can start a neighbouring request's search.
 */
record UnconfirmedDesign(Setup setup, List<PatternFigures> outcomes) {
    UnconfirmedDesign {
        outcomes = List.copyOf(outcomes);
    }

    /** The outcomes without a circuit's coordinates, for a requirement to judge. */
    TrialCircuit figures() {
        return new TrialCircuit(List.of(), outcomes);
    }

    /** With the likeliest pattern first, and the signal's output phase set so that it needs no correction. */
    UnconfirmedDesign normalised(int signals) {
        List<PatternFigures> sorted = outcomes.stream()
                .sorted(Comparator.comparingDouble((PatternFigures each) -> -(float) each.probability())
                        .thenComparing(PatternFigures::pattern, LabPatterns.ORDER))
                .toList();
        double turn = sorted.get(0).rotation();
        return new UnconfirmedDesign(
                MeshPhases.turnSignal(setup, signals, -turn),
                sorted.stream()
                        .map(each -> new PatternFigures(
                                each.pattern(),
                                MeshPhases.wrap(each.rotation() - turn),
                                each.probability(),
                                each.defect()))
                        .toList());
    }
}
