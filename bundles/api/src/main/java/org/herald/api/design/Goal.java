package org.herald.api.design;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;

/** What a request asks for: a state, or a control matrix whose damping is to be optimised. ħ is 1 throughout. */
public sealed interface Goal {
    /** A finite superposition of Fock states, possibly squeezed and displaced. */
    record Superposition(FockState state) implements Goal {}

    /** No state in particular, but any that is good by a figure of merit: a grid state, or a cubic one. */
    record Figure(FigureOfMerit figure) implements Goal {
        public Figure {
            if (figure instanceof FigureOfMerit.Fidelity) {
                throw new InvalidInputException("to be judged by its fidelity, give the state itself as the goal");
            }
        }
    }

    /** A single-mode state that is given by a name and a few numbers. */
    sealed interface Named extends Goal {
        /** The state in a few words of ASCII, such as "even cat of amplitude 2". */
        String description();
    }

    /** The cat state |α⟩ + |−α⟩, or |α⟩ − |−α⟩ if {@code odd}. */
    record Cat(Complex amplitude, boolean odd) implements Goal, Named {
        public Cat {
            GoalParameters.requireCatAmplitude(amplitude);
        }

        @Override
        public String description() {
            return (odd ? "odd" : "even") + " cat of amplitude " + GoalParameters.text(amplitude);
        }
    }

    /**
     * The cat of k components, S(r) Σ_j e^{ij·phase} |α e^{2πij/k}⟩ for j from 0 to k − 1.
     *
     * @param phase radians from one component to the next; with two, 0 gives the even cat and π the odd one
     * @param squeezing r
     */
    record GeneralCat(Complex amplitude, int components, double phase, double squeezing) implements Named {
        private static final int MOST_COMPONENTS = 16;

        public GeneralCat {
            GoalParameters.requireCatAmplitude(amplitude);
            GoalParameters.requireWithin("a cat's components", components, 2, MOST_COMPONENTS);
            GoalParameters.requireFinite("a cat's phase", phase);
            GoalParameters.requireSqueezing("a cat's squeezing", squeezing);
        }

        @Override
        public String description() {
            return components + "-component cat of amplitude " + GoalParameters.text(amplitude) + ", relative phase "
                    + GoalParameters.text(phase) + GoalParameters.squeezed(squeezing);
        }
    }

    /**
     * A square-lattice GKP state with peaks of variance Δ² = 10^(−dB/10) under an envelope of variance 1/Δ².
     *
     * @param logical 0 or 1
     */
    record Gkp(int logical, double decibels) implements Goal, Named {
        public Gkp {
            if (logical != 0 && logical != 1) {
                throw new InvalidInputException("a GKP state's logical value must be 0 or 1; got " + logical);
            }
            GoalParameters.requireGridDecibels(decibels);
        }

        @Override
        public String description() {
            return "GKP logical " + logical + " at " + GoalParameters.text(decibels) + " dB";
        }
    }

    /**
     * The logical state cos(θ/2) ψ_0 + e^{iφ} sin(θ/2) ψ_1 of the two {@link Gkp} combs, which are not normalised first.
     *
     * @param theta radians from logical 0 on the Bloch sphere
     * @param phi radians
     */
    record GkpQubit(double theta, double phi, double decibels) implements Named {
        public GkpQubit {
            GoalParameters.requireFinite("a GKP state's theta", theta);
            GoalParameters.requireFinite("a GKP state's phi", phi);
            GoalParameters.requireGridDecibels(decibels);
        }

        /** The magic state that the Hadamard gate leaves as it is. */
        public static GkpQubit magicH(double decibels) {
            return new GkpQubit(Math.PI / 4, 0, decibels);
        }

        /** The magic state whose Bloch vector points along (1, 1, 1). */
        public static GkpQubit magicT(double decibels) {
            return new GkpQubit(StrictMath.acos(1 / Math.sqrt(3)), Math.PI / 4, decibels);
        }

        @Override
        public String description() {
            String name = equals(magicH(decibels))
                    ? "magic state H"
                    : equals(magicT(decibels))
                            ? "magic state T"
                            : "state of theta " + GoalParameters.text(theta) + " and phi " + GoalParameters.text(phi);
            return "GKP " + name + " at " + GoalParameters.text(decibels) + " dB";
        }
    }

    /** The grid state with peaks at the multiples of √(2π), whose widths and envelope are those of {@link Gkp}. */
    record Qunaught(double decibels) implements Named {
        public Qunaught {
            GoalParameters.requireGridDecibels(decibels);
        }

        @Override
        public String description() {
            return "GKP qunaught at " + GoalParameters.text(decibels) + " dB";
        }
    }

    /**
     * The cubic phase state exp(iγx³) S(r)|0⟩.
     *
     * @param squeezing r; a positive one stretches x
     */
    record CubicPhase(double gamma, double squeezing) implements Named {
        public CubicPhase {
            GoalParameters.requireFinite("a cubic phase state's gamma", gamma);
            GoalParameters.requireSqueezing("a cubic phase state's squeezing", squeezing);
        }

        @Override
        public String description() {
            return "cubic phase state of gamma " + GoalParameters.text(gamma) + GoalParameters.squeezed(squeezing);
        }
    }

    /** The weak cubic state |0⟩ + ia√(3/2)|1⟩ + ia|3⟩: the first order of exp(iγx³)|0⟩, with a = γ√3/2. */
    record WeakCubic(double a) implements Named {
        public WeakCubic {
            GoalParameters.requireFinite("a weak cubic state's a", a);
        }

        @Override
        public String description() {
            return "weak cubic state of a = " + GoalParameters.text(a);
        }
    }

    /**
     * The binomial code word Σ_p √C(N + 1, p) |p(S + 1)⟩, over the even p for logical 0 and the odd p for logical 1.
     *
     * @param order N
     * @param spacing S, the number of lost photons that the code detects
     */
    record Binomial(int logical, int order, int spacing) implements Named {
        public Binomial {
            GoalParameters.requireWithin("a binomial code word's logical value", logical, 0, 1);
            GoalParameters.requireWithin("a binomial code's order", order, 0, Limits.TARGET_PHOTONS);
            GoalParameters.requireWithin("a binomial code's spacing", spacing, 0, Limits.TARGET_PHOTONS);
            Limits.require(
                    "the binomial code's highest photon number", (order + 1) * (spacing + 1), Limits.TARGET_PHOTONS);
        }

        @Override
        public String description() {
            return "binomial logical " + logical + " of order " + order + " and spacing " + spacing;
        }
    }

    /** The ON state |0⟩ + a|N⟩. */
    record On(int photons, Complex amplitude) implements Named {
        public On {
            GoalParameters.requireWithin("an ON state's photon number", photons, 1, Limits.TARGET_PHOTONS);
            GoalParameters.requireFinite("an ON state's amplitude", amplitude.abs());
        }

        @Override
        public String description() {
            return "ON state |0> + (" + GoalParameters.text(amplitude) + ")|" + photons + ">";
        }
    }

    /**
     * A given control matrix B, with A = ΛBΛ. Its last modes are those of the request's one pattern.
     *
     * @param beta the control vector, one entry for each mode of B, which gives the state the linear term Λβ; empty
     *     without displacements
     */
    record Control(ComplexMatrix b, List<Complex> beta) implements Goal {
        public Control {
            Limits.require("the number of modes of B", b.size(), Limits.MODES);
            b = b.requireSymmetric("B");
            beta = checkedBeta(beta, b);
        }

        /** A control without displacements. */
        public Control(ComplexMatrix b) {
            this(b, List.of());
        }

        static List<Complex> checkedBeta(List<Complex> beta, ComplexMatrix b) {
            if (!beta.isEmpty() && (beta.size() != b.size() || !beta.stream().allMatch(Complex::isFinite))) {
                throw new InvalidInputException("beta needs one finite number for each of B's " + b.size()
                        + " modes, the signal's first; got " + beta);
            }
            return beta.stream().allMatch(Complex::isZero) ? List.of() : List.copyOf(beta);
        }
    }
}
