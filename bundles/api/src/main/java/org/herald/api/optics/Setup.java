package org.herald.api.optics;

import java.util.List;
import org.herald.api.Complex;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;

/**
 * Squeezers and an interferometer that make the state A = U diag(tanh r_j) Uᵀ, and the displacements that follow them.
 * Squeezer j feeds input j.
 *
 * @param displacements the amplitude α of the D(α) on each output, after its phase; empty where there are none
 */
public record Setup(List<Squeezer> squeezers, ComplexMatrix unitary, Mesh mesh, List<Complex> displacements) {
    public Setup {
        squeezers = List.copyOf(squeezers);
        if (unitary.size() != squeezers.size() || mesh.modes() != squeezers.size()) {
            throw new InvalidInputException("a set-up's parts disagree: " + squeezers.size()
                    + " squeezers, a unitary on " + unitary.size() + " modes and a mesh on " + mesh.modes());
        }
        if (!displacements.isEmpty()
                && (displacements.size() != squeezers.size()
                        || !displacements.stream().allMatch(Complex::isFinite))) {
            throw new InvalidInputException("a set-up of " + squeezers.size()
                    + " modes needs one finite displacement for each, or none; got " + displacements);
        }
        displacements = displacements.stream().allMatch(Complex::isZero) ? List.of() : List.copyOf(displacements);
    }

    /** A set-up without displacements. */
    public Setup(List<Squeezer> squeezers, ComplexMatrix unitary, Mesh mesh) {
        this(squeezers, unitary, mesh, List.of());
    }

    public Setup withDisplacements(List<Complex> values) {
        return new Setup(squeezers, unitary, mesh, values);
    }

    public boolean isDisplaced() {
        return !displacements.isEmpty();
    }

    public int modes() {
        return squeezers.size();
    }

    /** The strongest squeezer. */
    public double maxSqueezingDb() {
        return squeezers.stream().mapToDouble(Squeezer::decibels).max().orElse(0);
    }
}
