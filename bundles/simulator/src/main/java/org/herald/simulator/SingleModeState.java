package org.herald.simulator;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.Limits;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/**
 * A finite superposition, displaced and then squeezed. The two act as one unitary matrix, so no digits cancel however
 * strong they are.
 */
final class SingleModeState implements SignalAmplitudes {
    private final List<Projection.Term> core;
    private final FockBox box;
    private final double[] unitary;
    private final double scale;

    /** The state that the counts herald in mode 0. */
    SingleModeState(GaussianState state, int[] counts, int maxPhotons) {
        this(new CoreForm(state, 1, state.modes()), state.entry(0, 0), counts, maxPhotons);
    }

    private SingleModeState(CoreForm form, Complex tanh, int[] counts, int maxPhotons) {
        this(
                counts.length == 0
                        ? List.of(new Projection.Term(new int[] {0}, Complex.ONE))
                        : FiniteState.terms(form.pairs, form.linear, form.couplings, counts, Limits.TARGET_PHOTONS),
                Math.sqrt(form.weight),
                form.shift(),
                tanh,
                Math.sqrt(1 - tanh.absSquared()),
                maxPhotons);
    }

    private SingleModeState(
            List<Projection.Term> core, double norm, Complex shift, Complex tanh, double sech, int maxPhotons) {
        this.core = core;
        int highest = 0;
        for (Projection.Term term : core) {
            highest = Math.max(highest, term.photons()[0]);
        }
        box = new FockBox(maxPhotons, highest);
        // ⟨k|S D(shift)|j⟩ is the amplitude of |k, j⟩ in this two-mode Gaussian, up to a common factor.
        Complex pull = tanh.conjugate().times(shift).plus(shift.conjugate());
        unitary = box.gaussian(
                new Complex[][] {
                    {tanh, Complex.of(sech)},
                    {Complex.of(sech), tanh.conjugate().negate()}
                },
                new Complex[] {shift.times(sech), pull.negate()});
        scale = norm * Math.sqrt(sech) * Math.exp(-pull.times(shift).re() / 2);
    }

    /** Up to a global phase. */
    static SingleModeState of(FockState state, int maxPhotons) {
        List<Projection.Term> core = state.amplitudes().entrySet().stream()
                .map(term -> new Projection.Term(new int[] {term.getKey().total()}, term.getValue()))
                .toList();
        double r = state.squeezing();
        // D(α) S(r) = S(r) D(shift).
        Complex alpha = state.displacement();
        Complex shift = new Complex(alpha.re() * Math.exp(-r), alpha.im() * Math.exp(r));
        return new SingleModeState(core, 1, shift, Complex.of(Math.tanh(r)), 1 / Math.cosh(r), maxPhotons);
    }

    @Override
    public Complex amplitude(Occupation photons) {
        int count = photons.photons().get(0);
        Complex sum = Complex.ZERO;
        for (Projection.Term term : core) {
            int at = box.offset(count, term.photons()[0]);
            sum = sum.plus(term.amplitude().times(new Complex(unitary[at], unitary[at + 1])));
        }
        return sum.times(scale);
    }
}
