package org.herald.optimizer;

import java.util.List;
import java.util.OptionalDouble;
import org.herald.api.Monitor;
import org.herald.api.activity.Activities;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.LossTolerance;
import org.herald.api.design.Outcome;
import org.herald.api.design.PatternReport;
import org.herald.api.design.RunOptions;
import org.herald.api.design.SweepRequest;
import org.herald.api.design.SweepResult;
import org.herald.api.design.UnreachableTargetException;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.optics.FockState;
import org.herald.api.simulation.Simulator;
import org.herald.api.solver.PolynomialSolver;
import org.herald.api.work.WorkHandler;
import org.herald.optimizer.control.ControlSystems;
import org.herald.optimizer.damping.ConvexDamping;
import org.herald.optimizer.goal.NamedStates;
import org.herald.optimizer.lab.LabDesigner;
import org.herald.optimizer.lab.LabSweep;
import org.herald.optimizer.lab.OtherPatterns;
import org.herald.optimizer.lab.ToleranceSearch;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.strategy.SearchWorker;
import org.herald.optimizer.tracking.RangeWorker;
import org.herald.optimizer.tracking.RootCache;
import org.herald.optimizer.verify.Verifier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The optimizer service, which also tracks ranges of paths and searches for a cluster. */
@Component(
        service = {HeraldingOptimizer.class, WorkHandler.class},
        configurationPid = OptimizerConfiguration.PID)
@Designate(ocd = OptimizerConfiguration.class)
public final class DefaultHeraldingOptimizer implements HeraldingOptimizer, WorkHandler {
    private final PolynomialSolver solver;
    private final Verifier verifier;
    private final ControlSystems systems;
    private volatile HostLimits limits = HostLimits.DEFAULT;
    private volatile boolean closed;

    /** Null outside a host. */
    @Reference
    @Nullable
    Activities activities;

    @Activate
    public DefaultHeraldingOptimizer(
            @Reference PolynomialSolver solver, @Reference HardwareExporter exporter, @Reference Simulator simulator) {
        this(solver, new Verifier(exporter, simulator), ControlSystems.withStartRoots());
    }

    DefaultHeraldingOptimizer(PolynomialSolver solver, Verifier verifier, ControlSystems systems) {
        this.solver = solver;
        this.verifier = verifier;
        this.systems = systems;
    }

    @Activate
    @Modified
    void configure(OptimizerConfiguration configuration) {
        limits = new HostLimits(configuration.threads(), configuration.timeLimitSeconds(), configuration.maxPhotons());
    }

    @Deactivate
    void close() {
        closed = true;
    }

    private DesignPipeline pipeline() {

        return new DesignPipeline(solver, verifier, systems, limits, () -> closed);
    }

    @Override
    public DesignResult design(DesignRequest request, RunOptions options)
            throws UnreachableTargetException, InterruptedException {
        return new Announcer(activities).design(request, () -> designed(request, options));
    }

    private DesignResult designed(DesignRequest request, RunOptions options)
            throws UnreachableTargetException, InterruptedException {
        DesignResult result = LabDesigner.isNeededFor(request)
                ? new LabRuns(pipeline(), options).run(request, designer -> designer.design(request))
                : new Adviser(pipeline(), options).design(request);
        return options.certify() ? withAllCertifiedCounts(result) : result;
    }

    /** A pattern on which nothing was proven says so with a 0. */
    private static DesignResult withAllCertifiedCounts(DesignResult result) {
        List<PatternReport> rows = result.patterns().stream()
                .map(row -> row.certified() == null ? row.withCertified(0) : row)
                .toList();
        return new DesignResult(
                        result.request(), result.target(), result.best(), rows, result.candidates(), result.coverage())
                .withRemarks(result.notices(), result.suggestions());
    }

    @Override
    public FockState idealState(Goal.Named goal) {
        return NamedStates.expansion(goal);
    }

    @Override
    public SweepResult sweep(SweepRequest request, RunOptions options) throws InterruptedException {
        return new Announcer(activities).sweep(request.request(), () -> Sweeper.sweep(pipeline(), request, options));
    }

    @Override
    public SweepResult front(DesignRequest request, RunOptions options) throws InterruptedException {
        return new Announcer(activities)
                .sweep(
                        request,
                        () -> new LabRuns(pipeline(), options)
                                .run(request, designer -> new LabSweep(designer).front(request)));
    }

    @Override
    public LossTolerance lossTolerance(DesignRequest request, RunOptions options) throws InterruptedException {
        return new Announcer(activities)
                .tolerance(
                        request,
                        () -> new LabRuns(pipeline(), options.withTop(1))
                                .run(request, designer -> new ToleranceSearch(designer).tolerance(request)));
    }

    @Override
    public List<Outcome> outcomes(DesignResult result, int maxPhotons, boolean upToRotation)
            throws InterruptedException {
        RunControl control = new RunControl(Monitor.NONE, Double.POSITIVE_INFINITY, () -> closed);
        return new OtherPatterns(verifier.simulator(), control).of(result, maxPhotons, upToRotation);
    }

    @Override
    public OptionalDouble probabilityWithin(DesignResult result, double maxSqueezingDb) {
        double limit = Problem.limitOf(DesignRequest.builder(result.target())
                .maxSqueezingDb(maxSqueezingDb)
                .build());
        return result.candidates().stream()
                .flatMap(candidate -> new ConvexDamping().redamped(candidate, limit).stream())
                .mapToDouble(Candidate::probability)
                .max();
    }

    @Override
    public String kind() {
        return RangeWorker.KIND;
    }

    @Override
    public byte[] perform(byte[] task) throws InterruptedException {
        RunControl control = new RunControl(Monitor.NONE, Double.POSITIVE_INFINITY, () -> closed);
        return SearchWorker.isSearch(task)
                ? SearchWorker.perform(task, control)
                : new RangeWorker(solver, systems, RootCache.NONE).perform(task, control);
    }
}
