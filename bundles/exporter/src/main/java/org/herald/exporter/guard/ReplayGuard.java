package org.herald.exporter.guard;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Candidate;
import org.herald.api.design.DesignResult;
import org.herald.api.hardware.HardwareExporter;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.hardware.Setpoints;
import org.herald.api.simulation.Simulator;
import org.herald.exporter.Numbers;
import org.herald.exporter.guard.Replays.Figure;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The guard on the host's simulator and profiles. Both may come and go without taking the applier with them. */
@Component
public final class ReplayGuard implements DesignGuard {
    /** How far a set-up may miss the entries of A, none of which is above 1. */
    private static final double MATRIX_TOLERANCE = 1e-9;

    /** As a share of a figure. The optimizer withholds a design that is off by a hundredth of this. */
    private static final double FIGURE_TOLERANCE = 1e-6;

    private final HardwareExporter exporter;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable Simulator simulator;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable HardwareProfiles profiles;

    /** A replay under loss can take many seconds, and one result is often written in several formats. */
    private volatile WeakReference<DesignResult> verified = new WeakReference<>(null);

    @Activate
    public ReplayGuard(@Reference HardwareExporter exporter) {
        this.exporter = exporter;
    }

    @Override
    public void verify(DesignResult result) {
        if (verified.refersTo(result)) {
            return;
        }
        Candidate best = result.best().candidate();
        int modes = result.target().modes() + best.pattern().detectors();
        if (result.best().setup().modes() != modes || best.b().size() != modes) {
            throw edited("its target, pattern and set-up have different numbers of modes");
        }
        Replays replays = replays(result);
        if (!(replays.stateError() <= MATRIX_TOLERANCE)) {
            throw edited("its squeezers, unitary and mesh"
                    + (result.best().setup().isDisplaced() ? ", with its displacements," : "")
                    + " do not make the state that it describes");
        }
        requireClaims(replays::ideal);
        requireClaims(replays::underLoss);
        verified = new WeakReference<>(result);
    }

    private static void requireClaims(Supplier<List<Figure>> replay) {
        List<Figure> figures;
        try {
            figures = replay.get();
        } catch (InvalidInputException refusal) {
            throw edited("it cannot be replayed: " + refusal.getMessage());
        }
        String faults = listed(figures, figure -> Math.abs(figure.shortfall()) <= FIGURE_TOLERANCE);
        if (!faults.isEmpty()) {
            throw edited("its set-up gives " + faults);
        }
    }

    @Override
    public Setpoints setpoints(DesignResult result, HardwareProfile profile, double margin) {
        verify(result);
        Setpoints setpoints =
                exporter.setpoints(result.best().setup(), result.target().modes(), profile);
        String misses =
                listed(replays(result).rounded(setpoints), figure -> figure.shortfall() <= margin + FIGURE_TOLERANCE);
        if (!misses.isEmpty()) {
            throw new InvalidInputException("rounded to the converters of profile " + profile.name()
                    + ", the setpoints give " + misses + ", which loses more than the margin of "
                    + Numbers.brief(margin)
                    + "; use finer converters, or widen it with the --margin of apply and export");
        }
        return setpoints;
    }

    @Override
    public Optional<String> changeOf(HardwareProfile copy) {
        return Optional.ofNullable(profiles).flatMap(known -> ProfileChanges.since(copy, known));
    }

    private Replays replays(DesignResult result) {
        Simulator present = simulator;
        if (present == null) {
            throw new IllegalStateException(
                    "this host has no Simulator service just now, so the design cannot be replayed; start its bundle");
        }
        return new Replays(present, result);
    }

    private static String listed(List<Figure> figures, Predicate<Figure> passes) {
        return figures.stream()
                .filter(passes.negate())
                .map(figure -> "a " + figure.name() + " of " + Numbers.brief(figure.replayed()) + " instead of "
                        + Numbers.brief(figure.claimed()))
                .collect(Collectors.joining(" and "));
    }

    private static InvalidInputException edited(String how) {
        return new InvalidInputException("this result was changed after it was saved: " + how + "; design it again");
    }
}
