package org.herald.optimizer.lab;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.herald.api.InvalidInputException;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.SweepParameter;
import org.herald.api.design.SweepPoint;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.design.UnreachableTargetException;
import org.jspecify.annotations.Nullable;

/**
 * Designs a sweep's points from the tightest to the loosest, back, and forth again, each from its neighbour's designs. A
 * tighter point's design is allowed at a looser one, so after the last pass no looser point is the worse.
 */
public record LabSweep(LabDesigner designer) {
    /** Each point also inherits from its neighbours, which makes up for fewer starts of its own. */
    private static final double EFFORT_OF_A_POINT = 0.15;

    private static final int FRONT_POINTS = 12;
    private static final int[] LADDER = {5, 2, 1};
    private static final double HIGHEST_RUNG = 0.5;

    /** A point on its way through the passes. */
    private static final class Point {
        private final double value;
        private final LabProblem problem;
        private LabSearch.@Nullable Findings findings;
        private String note = "the sweep was stopped before this point";

        Point(double value, LabProblem problem) {
            this.value = value;
            this.problem = problem;
        }

        List<UnconfirmedDesign> leadingDesigns() {
            return findings == null ? List.of() : findings.leadingDesigns();
        }
    }

    /** The best quality at probabilities in steps of 1, 2, 5, down from the highest that any set-up reaches. */
    public SweepResult front(DesignRequest request) throws InterruptedException {
        SweepRequest highest = new SweepRequest(request, SweepParameter.MIN_PROBABILITY, List.of(HIGHEST_RUNG));
        LabProblem problem = designer.problem(highest.at(HIGHEST_RUNG));
        double reached = designer.search(problem, List.of(), request.effort() * EFFORT_OF_A_POINT / 2, "highest rate: ")
                .nearest()
                .map(unconfirmed -> unconfirmed.figures().probability())
                .orElse(HIGHEST_RUNG);
        List<Double> values = new ArrayList<>();
        for (int rung = 0; values.size() < FRONT_POINTS; rung++) {
            double value = BigDecimal.valueOf(LADDER[rung % LADDER.length], 1 + rung / LADDER.length)
                    .doubleValue();
            if (value <= reached) {
                values.add(value);
            }
        }
        return sweep(new SweepRequest(request, SweepParameter.MIN_PROBABILITY, values));
    }

    public SweepResult sweep(SweepRequest sweep) throws InterruptedException {
        boolean falling =
                sweep.parameter() == SweepParameter.MIN_FIDELITY || sweep.parameter() == SweepParameter.MIN_PROBABILITY;
        List<Point> points = sweep.values().stream()
                .distinct()
                .sorted(falling ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .map(value -> new Point(value, designer.problem(sweep.at(value))))
                .toList();
        int last = points.size() - 1;
        double effort = sweep.request().effort() * Math.max(EFFORT_OF_A_POINT, 1.0 / points.size());
        for (int at = 0; at <= last && !isStopped(); at++) {
            try {
                visit(points, at, Math.max(0, at - 1), effort);
            } catch (InvalidInputException e) {
                if (sweep.parameter() != SweepParameter.PHOTONS) {
                    throw e;
                }
                points.get(at).note = String.valueOf(e.getMessage());
            }
        }
        List<Point> searched =
                points.stream().filter(point -> point.findings != null).toList();
        for (int at = searched.size() - 2; at >= 0 && !isStopped(); at--) {
            visit(searched, at, at + 1, 0);
        }
        // This pass makes the sweep monotonic, so a stopped run takes it too; it then only compares.
        for (int at = 1; at < searched.size(); at++) {
            visit(searched, at, at - 1, 0);
        }
        List<SweepPoint> results = new ArrayList<>();
        for (Point point : points) {
            results.add(result(point));
        }
        return new SweepResult(
                sweep,
                sweep.values().stream()
                        .map(value -> results.stream()
                                .filter(point -> point.value() == value)
                                .findFirst()
                                .orElseThrow())
                        .toList());
    }

    private boolean isStopped() throws InterruptedException {
        return designer.run().control().shouldStop();
    }

    private void visit(List<Point> points, int at, int neighbour, double effort) throws InterruptedException {
        Point point = points.get(at);
        List<UnconfirmedDesign> known = new ArrayList<>(point.leadingDesigns());
        known.addAll(points.get(neighbour).leadingDesigns());
        String label = "point " + (at + 1) + " of " + points.size() + ": ";
        LabSearch.Findings found = designer.search(point.problem, known, effort, label);
        point.findings = point.findings == null ? found : found.after(point.findings);
    }

    private SweepPoint result(Point point) throws InterruptedException {
        try {
            return point.findings == null
                    ? new SweepPoint(point.value, null, point.note)
                    : new SweepPoint(point.value, designer.result(point.problem, point.findings), "");
        } catch (UnreachableTargetException e) {
            return new SweepPoint(point.value, null, String.valueOf(e.getMessage()));
        }
    }
}
