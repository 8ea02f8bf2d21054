package org.herald.simulator;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/** A squeezed finite superposition. The squeezer acts as a unitary matrix, so no digits cancel however strong it is. */
final class SingleModeState implements HeraldedState {
    private final List<Projection.Term> core;
    private final FockBox box;
    private final double[] squeezer;
    private final double scale;

    /** The state that the counts herald in mode 0. */
    SingleModeState(GaussianState state, int[] counts, int maxPhotons) {
        this(new CoreForm(state, 1, state.modes()), state.entry(0, 0), counts, maxPhotons);
    }

    private SingleModeState(CoreForm form, Complex tanh, int[] counts, int maxPhotons) {
        this(
                counts.length == 0
                        ? List.of(new Projection.Term(new int[] {0}, Complex.ONE))
                        : FiniteState.terms(form.pairs, form.couplings, counts, Limits.DETECTED_PHOTONS),
                Math.sqrt(form.weight),
                tanh,
                Math.sqrt(1 - tanh.absSquared()),
                maxPhotons);
    }

    private SingleModeState(List<Projection.Term> core, double norm, Complex tanh, double sech, int maxPhotons) {
        this.core = core;
        int highest = 0;
        for (Projection.Term term : core) {
            highest = Math.max(highest, term.photons()[0]);
        }
        box = new FockBox(maxPhotons, highest);
        // ⟨k|S|j⟩ is the amplitude of |k, j⟩ in this two-mode Gaussian, times √sech.
        squeezer = box.gaussian(new Complex[][] {
            {tanh, Complex.of(sech)}, {Complex.of(sech), tanh.conjugate().negate()}
        });
        scale = norm * Math.sqrt(sech);
    }

    static SingleModeState of(FockState state, int maxPhotons) {
        List<Projection.Term> core = state.amplitudes().entrySet().stream()
                .map(term -> new Projection.Term(new int[] {term.getKey().total()}, term.getValue()))
                .toList();
        double r = state.squeezing();
        return new SingleModeState(core, 1, Complex.of(Math.tanh(r)), 1 / Math.cosh(r), maxPhotons);
    }

    @Override
    public Complex amplitude(Occupation photons) {
        int count = photons.photons().get(0);
        Complex sum = Complex.ZERO;
        for (Projection.Term term : core) {
            int at = box.offset(count, term.photons()[0]);
            sum = sum.plus(term.amplitude().times(new Complex(squeezer[at], squeezer[at + 1])));
        }
        return sum.times(scale);
    }
}
