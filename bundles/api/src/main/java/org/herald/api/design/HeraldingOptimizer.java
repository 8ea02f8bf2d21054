package org.herald.api.design;

import java.util.List;
import java.util.OptionalDouble;
import org.herald.api.InvalidInputException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.optics.FockState;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the set-up that heralds a state most often. Thread-safe. Calls block, and end promptly with an
 * {@link InterruptedException} when their thread is interrupted, or with a {@link ServiceStoppedException} when this
 * service or one that it uses goes away. Unless it is stopped early, a request always gives the same result.
 */
@ProviderType
public interface HeraldingOptimizer {
    /**
     * @throws InvalidInputException if the request contradicts itself, is past a limit, or does not fit the checkpoint
     * @throws IllegalStateException if the simulator does not confirm the set-up
     */
    DesignResult design(DesignRequest request, RunOptions options)
            throws UnreachableTargetException, InterruptedException;

    default DesignResult design(DesignRequest request) throws UnreachableTargetException, InterruptedException {
        return design(request, RunOptions.DEFAULT);
    }

    /**
     * A named state's Fock expansion, to the precision of a double.
     *
     * @throws InvalidInputException if it reaches past the highest photon number of a target
     */
    FockState idealState(Goal.Named goal);

    /** Designs every point, reusing roots and designs between them. A point that is out of reach does not end it. */
    SweepResult sweep(SweepRequest request, RunOptions options) throws InterruptedException;

    /**
     * The best quality at twelve probabilities, in steps of 1, 2 and 5 down from the highest that was found: a sweep over
     * {@link SweepParameter#MIN_PROBABILITY}, in which a lower probability never has a worse quality. The request's own
     * floors are set aside, and its time limit holds for the whole front.
     */
    SweepResult front(DesignRequest request, RunOptions options) throws InterruptedException;

    /**
     * The least transmissions, in steps of 0.001, for which a design was found that has both the request's quality floor
     * and its {@code minProbability}. The request's time limit holds for the whole call.
     *
     * @throws InvalidInputException if the request lacks either
     */
    LossTolerance lossTolerance(DesignRequest request, RunOptions options) throws InterruptedException;

    /**
     * What a result's set-up heralds on every reading of up to so many photons that can occur, the likeliest first.
     *
     * @param upToRotation whether a pattern that is not accepted is judged at its best rotation, and not as it comes
     * @throws InvalidInputException if that is too many patterns, or too much work
     */
    List<Outcome> outcomes(DesignResult result, int maxPhotons, boolean upToRotation) throws InterruptedException;

    /**
     * The highest probability that a result's candidates reach under another squeezing limit when only their damping
     * changes, so that they herald the same states. Takes milliseconds; a {@link #sweep} may find better candidates.
     *
     * @return empty if the output squeezing alone exceeds the limit
     */
    OptionalDouble probabilityWithin(DesignResult result, double maxSqueezingDb);
}
