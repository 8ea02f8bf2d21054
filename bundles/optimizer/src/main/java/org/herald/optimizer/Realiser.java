package org.herald.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.design.Candidate;
import org.herald.api.design.Design;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Optimality;
import org.herald.api.design.Ranking;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Loss;
import org.herald.api.optics.Performance;
import org.herald.api.optics.Setup;
import org.herald.api.simulation.Simulator;
import org.herald.optimizer.run.RunControl;
import org.jspecify.annotations.Nullable;

/** Gives the chosen candidate its hardware, and has the simulator confirm it before anyone sees it. */
record Realiser(HardwareExporter exporter, Simulator simulator) {
    private static final double AGREEMENT = 1e-8;

    /** @param candidates not empty, in falling order of probability */
    DesignResult realise(
            DesignRequest request,
            FockState target,
            @Nullable Double idealFidelity,
            List<Candidate> candidates,
            Survey survey,
            RunControl control)
            throws InterruptedException {
        List<Candidate> ranked = new ArrayList<>(candidates);
        Optional<Loss> loss = request.effectiveLoss();
        for (int at = 0; loss.isPresent() && at < (request.rankBy() == Ranking.FIDELITY ? ranked.size() : 1); at++) {
            control.requireAlive();
            ranked.set(at, underLoss(request, ranked.get(at), target, loss.get(), control));
        }
        if (request.rankBy() == Ranking.FIDELITY) {
            ranked.sort(Comparator.comparingLong(Realiser::lossyFidelity).reversed());
        }
        Candidate best = ranked.get(0);
        Setup setup = exporter.decompose(best.a(), request.effectiveLayout());
        confirm(request, best, setup, target);
        double delivered =
                best.withLoss() == null ? best.probability() : best.withLoss().probability();
        Double rate = request.repetitionRateHz();
        Double wanted = request.wantedProbability();
        // Only the likeliest candidate can be the global optimum; the others were ranked among the top few alone.
        boolean likeliest = best.probability() == candidates.get(0).probability();
        Design design = new Design(
                best,
                likeliest ? survey.optimality() : Optimality.BEST_FOUND,
                setup,
                idealFidelity,
                rate == null ? null : rate * delivered,
                wanted == null ? null : sources(delivered, wanted));
        return new DesignResult(request, target, design, survey.reports(), ranked, survey.coverage());
    }

    /** Rounded, so that mirror images keep their order. */
    private static long lossyFidelity(Candidate candidate) {
        return candidate.withLoss() == null
                ? 0
                : Math.round(candidate.withLoss().fidelity() * 1e10);
    }

    private Candidate underLoss(
            DesignRequest request, Candidate candidate, FockState target, Loss loss, Monitor monitor) {
        Setup setup = exporter.decompose(candidate.a(), request.effectiveLayout());
        try {
            Performance performance = simulator.replay(setup, candidate.pattern(), target, loss);
            return new Candidate(
                    candidate.pattern(),
                    candidate.probability(),
                    candidate.fidelity(),
                    candidate.damping(),
                    candidate.b(),
                    performance);
        } catch (InvalidInputException tooLarge) {
            monitor.notice(
                    "The design on " + candidate.pattern() + " has no figures under loss: " + tooLarge.getMessage());
            return candidate;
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

    /** The least M with 1 − (1 − p)^M at or above the wanted probability. */
    static long sources(double probability, double wanted) {
        return probability >= wanted
                ? 1
                : (long) Math.ceil(Math.log1p(-wanted) / Math.log1p(-probability) * (1 - 1e-14));
    }
}
