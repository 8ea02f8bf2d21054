package org.herald.exporter.instrument;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.ServiceStoppedException;
import org.herald.api.activity.Activities;
import org.herald.api.activity.ActivityKind;
import org.herald.api.activity.Ending;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.Setpoints;
import org.herald.api.instrument.ApplyControl;
import org.herald.api.instrument.ApplyOptions;
import org.herald.api.instrument.ApplyOutcome;
import org.herald.api.instrument.ApplyReport;
import org.herald.api.instrument.Instrument;
import org.herald.api.instrument.SetpointApplier;
import org.herald.exporter.Numbers;
import org.herald.exporter.Whiteboard;
import org.herald.exporter.format.Provenance;
import org.herald.exporter.guard.DesignGuard;
import org.herald.exporter.guard.StateDistance;
import org.herald.exporter.journal.Journal;
import org.herald.exporter.journal.Purpose;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Runs one apply at a time. One lock serves all instruments, since two of them may reach the same hardware. */
@Component
public final class DefaultSetpointApplier implements SetpointApplier, ApplyControl {
    private final DesignGuard guard;
    private final Journal journal;
    private final Activities activities;
    private final Whiteboard<Instrument> instruments = new Whiteboard<>(Instrument.NAME, "instrument");
    private final List<WeakReference<Instrument>> withdrawn = new CopyOnWriteArrayList<>();
    private final ReentrantLock turn = new ReentrantLock(true);
    private final Map<Object, Registration> registrations = new ConcurrentHashMap<>();
    private volatile Runnable stopListening = () -> {};
    private volatile boolean stopped;

    private record Registration(Instrument instrument, Map<String, Object> properties) {}

    /** The report of the apply that is writing just now; empty if it ends by an exception, before its first write. */
    private @Nullable CompletableFuture<Optional<ApplyReport>> writing;

    @Activate
    public DefaultSetpointApplier(
            @Reference DesignGuard guard, @Reference Journal journal, @Reference Activities activities) {
        this.guard = guard;
        this.journal = journal;
        this.activities = activities;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, updated = "addInstrument")
    void addInstrument(Instrument instrument, Map<String, Object> properties) {
        withdrawn.removeIf(each -> each.refersTo(instrument) || each.refersTo(null));
        instruments.add(instrument, properties);
        registrations.put(
                Objects.requireNonNull(properties.get(Constants.SERVICE_ID)), new Registration(instrument, properties));
    }

    /** Holds the instrument's shutdown back, so that a new configuration cannot cut a running apply in half. */
    void removeInstrument(Instrument instrument, Map<String, Object> properties) {
        registrations.remove(properties.get(Constants.SERVICE_ID));
        instruments.remove(properties);
        turn.lock();
        try {
            // One object may be registered under several names.
            if (!instruments.holds(instrument)) {
                withdrawn.add(new WeakReference<>(instrument));
            }
        } finally {
            turn.unlock();
        }
    }

    @Activate
    void start(BundleContext context) {
        SynchronousBundleListener stopping = this::bundleChanged;
        context.addBundleListener(stopping);
        stopListening = () -> context.removeBundleListener(stopping);
    }

    /** An activator shuts its driver down before the framework withdraws its services, but after this event. */
    private void bundleChanged(BundleEvent event) {
        Long bundle = event.getBundle().getBundleId();
        for (Registration each : registrations.values()) {
            if (event.getType() == BundleEvent.STOPPING
                    && bundle.equals(each.properties().get(Constants.SERVICE_BUNDLEID))) {
                removeInstrument(each.instrument(), each.properties());
            }
        }
    }

    /** Waits for a running apply, which would otherwise overlap with those of this service's successor. */
    @Deactivate
    void stop() {
        stopped = true;
        turn.lock();
        turn.unlock();
        stopListening.run();
    }

    @Override
    public Optional<ApplyReport> finish(Monitor monitor) {
        CompletableFuture<Optional<ApplyReport>> running;
        synchronized (this) {
            stopped = true;
            running = writing;
        }
        if (running == null) {
            return Optional.empty();
        }
        monitor.notice("an apply is writing; waiting until it has finished or restored its channels");
        return running.join();
    }

    @Override
    public List<String> instruments() {
        return instruments.names();
    }

    @Override
    public ApplyReport applyDesign(
            DesignResult result, @Nullable HardwareProfile profile, String instrument, ApplyOptions options)
            throws InterruptedException {
        return applyDesign(result, profile, named(instrument), options);
    }

    @Override
    public ApplyReport applyDesign(
            DesignResult result, @Nullable HardwareProfile profile, Instrument instrument, ApplyOptions options)
            throws InterruptedException {
        return applyDesign(result, profile, given(instrument), options);
    }

    @Override
    public ApplyReport apply(Setpoints setpoints, String instrument, ApplyOptions options) throws InterruptedException {
        return apply(setpoints, named(instrument), options);
    }

    @Override
    public ApplyReport apply(Setpoints setpoints, Instrument instrument, ApplyOptions options)
            throws InterruptedException {
        return apply(setpoints, given(instrument), options);
    }

    @Override
    public ApplyReport restore(String instrument, ApplyOptions options) throws InterruptedException {
        Target target = named(instrument);
        return activities.run(
                ActivityKind.RESTORE,
                "earlier values",
                target.name(),
                () -> inTurn(target, found -> {
                    try (Journal.Turn exclusive = journal.turn(target.name(), this::requireRunning)) {
                        Setpoints earlier = exclusive.earlierValues();
                        return run(
                                transaction(earlier, found, options),
                                options.write(),
                                exclusive,
                                purpose("restore", options, bare("earlier values", earlier)));
                    } catch (IOException fault) {
                        return new ApplyReport(
                                ApplyOutcome.REFUSED, "Nothing was written: " + fault.getMessage() + ".", List.of());
                    }
                }),
                Ending::of);
    }

    /** @param name under which the journal and other processes know the instrument */
    private record Target(String name, Supplier<Instrument> instrument) {}

    private interface Use {
        ApplyReport of(Instrument instrument) throws InterruptedException;
    }

    private Target named(String name) {
        return new Target(instruments.nameOf(only(name)).orElse(name.toLowerCase(Locale.ROOT)), () -> only(name));
    }

    private Target given(Instrument instrument) {
        return new Target(
                instruments
                        .nameOf(instrument)
                        .orElse(instrument.getClass().getName().toLowerCase(Locale.ROOT)),
                () -> instrument);
    }

    private ApplyReport applyDesign(
            DesignResult result, @Nullable HardwareProfile profile, Target target, ApplyOptions options)
            throws InterruptedException {
        return activities.run(
                ActivityKind.APPLY,
                result.request().name(),
                target.name(),
                () -> {
                    Setpoints setpoints = replayed(result, profile, options);
                    Map<String, String> design = Provenance.of(
                            result.request(), profile == null ? result.request().hardware() : profile);
                    design.put("design", Ending.of(result).message());
                    return write(setpoints, design, target, options);
                },
                Ending::of);
    }

    private ApplyReport apply(Setpoints setpoints, Target target, ApplyOptions options) throws InterruptedException {
        return activities.run(
                ActivityKind.APPLY,
                "setpoints",
                target.name(),
                () -> unlessCoarse(setpoints, target, options),
                Ending::of);
    }

    private static Map<String, String> bare(String name, Setpoints setpoints) {
        return new TreeMap<>(Map.of("name", name, "profile", setpoints.profile()));
    }

    private static Purpose purpose(String action, ApplyOptions options, Map<String, String> design) {
        String caller = !options.caller().isBlank()
                ? options.caller()
                : StackWalker.getInstance()
                        .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                                .filter(name -> !name.startsWith("org.herald.exporter.") && !name.startsWith("java."))
                                .findFirst()
                                .orElse("unknown"));
        return new Purpose(action, caller, design);
    }

    private Setpoints replayed(DesignResult result, @Nullable HardwareProfile named, ApplyOptions options) {
        if (named != null) {
            return guard.setpoints(result, named, options.margin());
        }
        HardwareProfile copy = result.request().hardware();
        if (copy == null) {
            throw new InvalidInputException("this result names no hardware profile; give --hardware PROFILE");
        }
        guard.changeOf(copy).ifPresent(change -> {
            throw new InvalidInputException(change + "; say which to use: --hardware with its name for the present one,"
                    + " or --hardware embedded for the copy in the result");
        });
        return guard.setpoints(result, copy, options.margin());
    }

    private ApplyReport unlessCoarse(Setpoints setpoints, Target target, ApplyOptions options)
            throws InterruptedException {
        ChipState exact = setpoints.exactChip();
        double distance = exact == null ? 0 : StateDistance.between(exact, setpoints.chip());
        if (distance <= options.margin()) {
            return write(setpoints, bare("setpoints", setpoints), target, options);
        }
        return new Transaction(setpoints, target.instrument().get(), options)
                .refuse("the converters' rounding moves the chip's state by " + Numbers.brief(distance)
                        + ", more than the margin of " + Numbers.brief(options.margin()));
    }

    private Instrument only(String name) {
        List<Instrument> found = instruments.named(name);
        if (found.size() > 1) {
            throw new InvalidInputException(
                    found.size() + " instruments are named '" + name + "'; give each its own name");
        }
        return found.get(0);
    }

    private ApplyReport write(Setpoints setpoints, Map<String, String> design, Target target, ApplyOptions options)
            throws InterruptedException {
        return inTurn(target, found -> {
            if (setpoints.chip().displacements().stream().anyMatch(alpha -> !alpha.isZero())
                    && !found.supportsDisplacements()) {
                throw new InvalidInputException(
                        "this design has displacements, and the instrument does not say that it can drive displacers; its supportsDisplacements must return true");
            }
            Transaction transaction = transaction(setpoints, found, options);
            if (!options.write()) {
                return transaction.run(changes -> {});
            }
            try (Journal.Turn exclusive = journal.turn(target.name(), this::requireRunning)) {
                return run(transaction, true, exclusive, purpose("apply", options, design));
            } catch (IOException fault) {
                return transaction.refuse("the instrument cannot be locked: " + fault.getMessage());
            }
        });
    }

    private Transaction transaction(Setpoints setpoints, Instrument instrument, ApplyOptions options) {
        return new Transaction(setpoints, new LiveInstrument(instrument, () -> isWithdrawn(instrument)), options);
    }

    private ApplyReport inTurn(Target target, Use use) throws InterruptedException {
        turn.lockInterruptibly();
        try {
            requireRunning();
            Instrument found = target.instrument().get();
            if (isWithdrawn(found)) {
                throw new ServiceStoppedException("the instrument");
            }
            return use.of(found);
        } finally {
            turn.unlock();
        }
    }

    private ApplyReport run(Transaction transaction, boolean writes, Journal.Turn exclusive, Purpose purpose)
            throws InterruptedException {
        CompletableFuture<Optional<ApplyReport>> ending = new CompletableFuture<>();
        synchronized (this) {
            requireRunning();
            writing = writes ? ending : null;
        }
        ApplyReport report = null;
        try {
            report = entered(transaction.run(changes -> exclusive.begin(purpose, changes)), exclusive);
            return report;
        } catch (InterruptedException beforeTheFirstWrite) {
            entered(transaction.refuse("it was interrupted"), exclusive);
            throw beforeTheFirstWrite;
        } finally {
            synchronized (this) {
                writing = null;
            }
            ending.complete(Optional.ofNullable(report));
        }
    }

    private static ApplyReport entered(ApplyReport report, Journal.Turn exclusive) {
        try {
            exclusive.end(report);
            return report;
        } catch (IOException fault) {
            return new ApplyReport(
                    report.outcome(),
                    report.message() + " The journal could not record this (" + fault.getMessage()
                            + "), and will call the apply unfinished.",
                    report.channels());
        }
    }

    private void requireRunning() {
        if (stopped) {
            throw new ServiceStoppedException("the setpoint applier");
        }
    }

    private boolean isWithdrawn(Instrument instrument) {
        return withdrawn.stream().anyMatch(each -> each.refersTo(instrument));
    }
}
