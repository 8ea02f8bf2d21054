package org.herald.api.optics;

import java.util.List;
import org.herald.api.ComplexMatrix;
import org.herald.api.InvalidInputException;

/** Squeezers and an interferometer that make the state A = U diag(tanh r_j) Uᵀ. Squeezer j feeds input j. */
public record Setup(List<Squeezer> squeezers, ComplexMatrix unitary, Mesh mesh) {
    public Setup {
        squeezers = List.copyOf(squeezers);
        if (unitary.size() != squeezers.size() || mesh.modes() != squeezers.size()) {
            throw new InvalidInputException("a set-up's parts disagree: " + squeezers.size()
                    + " squeezers, a unitary on " + unitary.size() + " modes and a mesh on " + mesh.modes());
        }
    }

    public int modes() {
        return squeezers.size();
    }

    /** The strongest squeezer. */
    public double maxSqueezingDb() {
        return squeezers.stream().mapToDouble(Squeezer::decibels).max().orElse(0);
    }
}
