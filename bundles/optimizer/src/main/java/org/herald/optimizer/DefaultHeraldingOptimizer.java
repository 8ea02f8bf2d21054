package org.herald.optimizer;

import java.util.OptionalDouble;
import org.herald.api.Monitor;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.DesignResult;
import org.herald.api.design.Goal;
import org.herald.api.design.HeraldingOptimizer;
import org.herald.api.design.Ranking;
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
import org.herald.optimizer.goal.Target;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.RunControl;
import org.herald.optimizer.tracking.RangeWorker;
import org.herald.optimizer.tracking.RootMemory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The optimizer service, which also tracks ranges of paths for a cluster. */
@Component(
        service = {HeraldingOptimizer.class, WorkHandler.class},
        configurationPid = OptimizerConfiguration.PID)
@Designate(ocd = OptimizerConfiguration.class)
public final class DefaultHeraldingOptimizer implements HeraldingOptimizer, WorkHandler {
    private final PolynomialSolver solver;
    private final Realiser realiser;
    private final ControlSystems systems;
    private volatile HostLimits limits = HostLimits.DEFAULT;
    private volatile boolean closed;

    @Activate
    public DefaultHeraldingOptimizer(
            @Reference PolynomialSolver solver, @Reference HardwareExporter exporter, @Reference Simulator simulator) {
        this(solver, new Realiser(exporter, simulator), ControlSystems.withStartRoots());
    }

    DefaultHeraldingOptimizer(PolynomialSolver solver, Realiser realiser, ControlSystems systems) {
        this.solver = solver;
        this.realiser = realiser;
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

    private Designer designer() {

        return new Designer(solver, realiser, systems, limits, () -> closed);
    }

    @Override
    public DesignResult design(DesignRequest request, RunOptions options)
            throws UnreachableTargetException, InterruptedException {
        return designer().design(Job.of(request, options)).result();
    }

    @Override
    public FockState idealState(Goal.Named goal) {
        Target target = Target.of(DesignRequest.builder(goal)
                .photons(goal instanceof Goal.Cat cat && cat.odd() ? 1 : 2)
                .minFidelity(0.5)
                .build());
        return target.turnedIdeal();
    }

    @Override
    public SweepResult sweep(SweepRequest request, RunOptions options) throws InterruptedException {
        return Sweeper.sweep(designer(), request, options);
    }

    @Override
    public OptionalDouble probabilityWithin(DesignResult result, double maxSqueezingDb) {
        double limit = Problem.limitOf(result.request().toBuilder()
                .hardware(null)
                .rankBy(Ranking.PROBABILITY)
                .maxSqueezingDb(maxSqueezingDb)
                .build());
        return result.candidates().stream()
                .flatMapToDouble(candidate -> new ConvexDamping().probabilityWithin(candidate, limit).stream())
                .max();
    }

    @Override
    public String kind() {
        return RangeWorker.KIND;
    }

    @Override
    public byte[] perform(byte[] task) throws InterruptedException {
        return new RangeWorker(solver, systems, RootMemory.NONE)
                .perform(task, new RunControl(Monitor.NONE, Double.POSITIVE_INFINITY, () -> closed));
    }
}
