package org.herald.optimizer.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.Ranking;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.Imperfections;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.optimizer.goal.NamedStates;
import org.herald.optimizer.problem.Results;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.state.BargmannState;
import org.jspecify.annotations.Nullable;

/** Gives the chosen candidate its hardware, and has the simulator confirm it before anyone sees it. */
public record Verifier(HardwareExporter exporter, Simulator simulator) {
    private static final double AGREEMENT = 1e-8;

    /** @param idealFidelity of the target to the request's named state, if it stands in for one */
    public DesignResult verify(
            DesignRequest request,
            Ranked likeliest,
            @Nullable Double idealFidelity,
            Results results,
            RunControl control)
            throws InterruptedException {
        Optional<Imperfections> lab = request.imperfections();
        Ranked ranked = lab.isPresent() ? underLoss(request, likeliest, lab.get(), control) : likeliest;
        Candidate best = ranked.candidates().get(0);
        Setup setup = setupOf(best, request);
        confirm(request, best, setup, ranked.target());
        // A lossless rate must not pass for the lab's.
        OptionalDouble delivered = lab.isEmpty()
                ? OptionalDouble.of(best.probability())
                : Stream.ofNullable(best.withLoss())
                        .mapToDouble(Performance::probability)
                        .findAny();
        Double idealWithLoss = null;
        if (idealFidelity != null && best.withLoss() != null && request.goal() instanceof Goal.Named named) {
            idealWithLoss = simulate(
                            setup,
                            best,
                            NamedStates.expansion(named),
                            lab.orElseThrow(),
                            "fidelity under loss to the ideal state",
                            control)
                    .map(Performance::fidelity)
                    .orElse(null);
        }
        Design design = new Design(
                best,
                ranked.evidence().optimality(),
                setup,
                idealFidelity,
                Rates.statesPerSecond(request, delivered),
                Rates.sources(request, delivered),
                idealWithLoss);
        return new DesignResult(
                request,
                ranked.target(),
                design,
                results.reports(),
                ranked.candidates(),
                results.coverage(control.wasStopped()),
                control.remarks(),
                List.of());
    }

    private Setup setupOf(Candidate candidate, DesignRequest request) {
        return exporter.decompose(candidate.a(), request.effectiveLayout())
                .withDisplacements(BargmannState.dampedOf(candidate).displacements());
    }

    private Ranked underLoss(DesignRequest request, Ranked ranked, Imperfections lab, RunControl control)
            throws InterruptedException {
        boolean all = request.rankBy() == Ranking.FIDELITY;
        List<Candidate> simulated = new ArrayList<>(ranked.candidates());
        for (int at = 0; at < (all ? simulated.size() : 1); at++) {
            control.requireAlive();
            Candidate candidate = simulated.get(at);
            String missing = request.repetitionRateHz() == null && request.wantedProbability() == null
                    ? "figures under loss"
                    : "figures under loss, and so no rate";
            simulated.set(
                    at,
                    candidate.underLoss(
                            simulate(setupOf(candidate, request), candidate, ranked.target(), lab, missing, control)
                                    .orElse(null)));
        }
        return all ? ranked.byFidelityUnderLoss(simulated) : new Ranked(ranked.target(), simulated, ranked.evidence());
    }

    /** @param figures what the user is told is missing, if the simulation is too large */
    private Optional<Performance> simulate(
            Setup setup, Candidate candidate, FockState target, Imperfections lab, String figures, RunControl control) {
        try {
            return Optional.of(
                    simulator.herald(setup, candidate.pattern(), lab).performance(new FigureOfMerit.Fidelity(target)));
        } catch (InvalidInputException tooLarge) {
            control.remark(
                    "The design on " + candidate.pattern() + " has no " + figures + ": " + tooLarge.getMessage());
            return Optional.empty();
        }
    }

    private void confirm(DesignRequest request, Candidate design, Setup setup, FockState target) {
        Performance replayed = simulator.replay(setup, design.pattern(), target, Loss.NONE);
        double floor = Objects.requireNonNullElse(request.minFidelity(), 1.0);
        double limitDb = request.squeezingLimitDb().orElse(Double.POSITIVE_INFINITY);
        if (!(Math.abs(replayed.probability() / design.probability() - 1) < AGREEMENT
                && Math.abs(replayed.fidelity() - design.fidelity()) < AGREEMENT
                && replayed.fidelity() > floor - AGREEMENT
                && setup.maxSqueezingDb() <= limitDb + 1e-10)) {
            throw new IllegalStateException(
                    "the simulator does not confirm the design on " + design.pattern()
                            + ", so it is withheld: it should have probability " + design.probability()
                            + " and fidelity " + design.fidelity()
                            + ", but replays to " + replayed.probability() + " and " + replayed.fidelity() + " at "
                            + setup.maxSqueezingDb()
                            + " dB. Amplitudes that span very many orders of magnitude can exceed double precision; minFidelity avoids that");
        }
    }
}
