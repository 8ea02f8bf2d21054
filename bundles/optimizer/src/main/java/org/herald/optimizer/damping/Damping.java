package org.herald.optimizer.damping;

import java.util.List;

/**
 * A damping of one control matrix, with A = ΛBΛ.
 *
 * @param x X_j = Λ_jj² for each detector
 * @param logWeight Σ n_j ln X_j − Φ, which is ln p_S up to a constant that depends on the control alone
 * @param optimal whether it is established that no other damping within the limit does better
 */
public record Damping(List<Double> x, double logWeight, boolean optimal) {
    public Damping {
        x = List.copyOf(x);
    }
}
