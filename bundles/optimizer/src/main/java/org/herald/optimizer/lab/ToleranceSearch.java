package org.herald.optimizer.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.LossLimit;
import org.herald.api.design.LossSite;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Loss;
import org.herald.optimizer.lossy.Requirement;

/**
 * Finds the least transmission at which a design, made anew for it, still has the wanted quality at the wanted
 * probability. It bisects while following the designs that it has, and searches afresh just beyond the limit that they
 * give, where another kind of design may still do.
 */
public record ToleranceSearch(LabDesigner designer) {
    /** Transmissions are tried in steps of one over this. */
    private static final int STEPS = 1_000;

    private static final double EFFORT_OF_A_SEARCH = 0.25;
    private static final int MOST_SEARCHES = 4;

    private record Probe(int step, LabProblem problem, LabSearch.Findings findings, boolean suffices) {}

    public LossTolerance tolerance(DesignRequest request) throws InterruptedException {
        if (request.qualityFloor().isEmpty() || request.objective().minProbability() == null) {
            throw new InvalidInputException("a loss tolerance needs both the wanted quality and the wanted rate: give"
                    + " minProbability, and minFidelity or the floor of the target's own figure of merit");
        }
        List<LossLimit> limits = new ArrayList<>();
        List<UnconfirmedDesign> known = new ArrayList<>();
        for (LossSite site : LossSite.values()) {
            limits.add(limit(request, site, known));
        }
        return new LossTolerance(request, limits);
    }

    private LossLimit limit(DesignRequest request, LossSite site, List<UnconfirmedDesign> known)
            throws InterruptedException {
        if (isStopped()) {
            return new LossLimit(site, null, null, "the run was stopped before this");
        }
        double effort = request.effort() * EFFORT_OF_A_SEARCH;
        Probe good = probe(request, site, STEPS, known, effort);
        if (!good.suffices) {
            return new LossLimit(
                    site, null, null, isStopped() ? "the run was stopped before it had a design" : shortfall(good));
        }
        for (int searches = 0; good.step > 1 && !isStopped(); searches++) {
            for (int bad = 0; good.step - bad > 1 && !isStopped(); ) {
                // Most limits lie within a few tenths of 1, and a design is best followed in short steps.
                int step = Math.max((good.step + bad) / 2, good.step - STEPS / 8);
                Probe next = probe(request, site, step, good.findings.leadingDesigns(), 0);
                bad = next.suffices ? bad : step;
                good = next.suffices ? next : good;
            }
            if (good.step == 1 || searches == MOST_SEARCHES || isStopped()) {
                break;
            }
            Probe beyond = probe(request, site, good.step - 1, good.findings.leadingDesigns(), effort);
            if (!beyond.suffices) {
                break;
            }
            good = beyond;
        }
        known.addAll(good.findings.leadingDesigns());
        try {
            String note = isStopped() ? "the run was stopped early, and more loss may be bearable" : "";
            return new LossLimit(site, (double) good.step / STEPS, designer.result(good.problem, good.findings), note);
        } catch (UnreachableTargetException e) {
            throw new IllegalStateException("a design that met its request was lost", e);
        }
    }

    private boolean isStopped() throws InterruptedException {
        return designer.run().control().shouldStop();
    }

    private Probe probe(DesignRequest request, LossSite site, int step, List<UnconfirmedDesign> known, double effort)
            throws InterruptedException {
        double transmission = (double) step / STEPS;
        Loss loss = request.effectiveLoss().orElse(Loss.NONE);
        loss = site == LossSite.HERALDS ? loss : loss.withSignalTransmission(transmission);
        loss = site == LossSite.SIGNAL ? loss : loss.withHeraldTransmission(transmission);
        LabProblem both = designer.problem(request.toBuilder()
                .loss(loss)
                .objective(each -> each.optimiseUnderLoss(true))
                .build());
        // The best quality at the rate changes smoothly with the loss, where the best rate at the floor drops to 0.
        Double least = request.objective().minProbability();
        LabProblem problem = both.withRequirement(new Requirement.Rate(least == null ? 0 : least));
        LabSearch.Findings findings = designer.search(problem, known, effort, "transmission " + transmission + ": ");
        boolean suffices = findings.designs().stream()
                .findFirst()
                .filter(best -> both.requirement().shortfall(best.figures()) <= 0)
                .isPresent();
        return new Probe(step, problem, findings, suffices);
    }

    private static String shortfall(Probe lossless) {
        FigureOfMerit figure = lossless.problem.experiment().figure();
        if (lossless.findings.designs().isEmpty()) {
            return "even without loss here, no set-up was found that reaches minProbability";
        }
        double best = lossless.problem
                .experiment()
                .quality()
                .figureOf(lossless.findings.designs().get(0).figures().defect());
        return String.format(
                Locale.ROOT,
                "even without loss here, the best %s found is %.4f%s",
                figure.label(),
                best,
                figure.unit());
    }
}
