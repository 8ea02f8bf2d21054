package org.herald.optimizer.goal;

import java.util.List;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Squeezer;

/**
 * A Gaussian unitary, as it acts on wave functions (ħ = 1): it takes h(x) to e^{i(p y + c y²/2)} h(y/s)/√s, with y the
 * distance from a centre. Up to a rotation before it, every single-mode Gaussian unitary has this form.
 *
 * @param logWidth ln s
 * @param chirp c
 * @param momentum p
 */
record GaussianFrame(double logWidth, double chirp, double centre, double momentum) {
    static final GaussianFrame VACUUM = new GaussianFrame(0, 0, 0, 0);

    /** From the first two components or all four, in their order. */
    static GaussianFrame at(double[] point) {
        return point.length == 2
                ? new GaussianFrame(point[0], point[1], 0, 0)
                : new GaussianFrame(point[0], point[1], point[2], point[3]);
    }

    /** This unitary applied to a superposition, as exp(iφ a†a) D(α) S(r) applied to another. */
    Approximation applyTo(List<Complex> amplitudes, double fidelity) {
        Complex alpha = new Complex(centre, momentum).times(Math.sqrt(0.5));
        if (chirp == 0) {
            return new Approximation(FockState.of(amplitudes, logWidth).withDisplacement(alpha), Complex.ONE, fidelity);
        }
        // The vacuum becomes exp(−w x²/2), which is the squeezed vacuum with e^{2iφ} tanh r = (1 − w)/(1 + w).
        Complex w = new Complex(Math.exp(-2 * logWidth), -chirp);
        Complex tanh = Complex.ONE.minus(w).dividedBy(Complex.ONE.plus(w));
        double r = Squeezer.ofTanh(tanh.abs()).r();
        double phi = tanh.arg() / 2;
        // That squeezer gives |k⟩ the same wave function as this unitary does, but for the phase k arg(cosh r +
        // e^{−2iφ} sinh r).
        double phasePerPhoton = -phi - Complex.ONE.plus(tanh.conjugate()).arg();
        List<Complex> core = IntStream.range(0, amplitudes.size())
                .mapToObj(k -> amplitudes.get(k).times(Complex.polar(1, k * phasePerPhoton)))
                .toList();
        Complex rotation = Complex.polar(1, phi);
        return new Approximation(
                FockState.of(core, r).withDisplacement(alpha.times(rotation.conjugate())), rotation, fidelity);
    }
}
