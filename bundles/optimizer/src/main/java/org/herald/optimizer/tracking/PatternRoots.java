package org.herald.optimizer.tracking;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.herald.api.design.Candidate;
import org.herald.optimizer.control.ControlShape;
import org.herald.optimizer.control.ControlSystem;
import org.herald.optimizer.control.Doubt;
import org.herald.optimizer.control.Moments;
import org.herald.optimizer.problem.CandidateRanking;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.problem.Evidence;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;

/**
 * What tracking found on one pattern. Counts include mirror images.
 *
 * @param reaching the distinct roots that herald the target
 * @param certified those of them that are proven, if that was asked for
 */
public record PatternRoots(
        List<Candidate> best, long reaching, long certified, long trackedPaths, long failedPaths, Doubt doubt) {
    /** Whether no further tracking could find another root. */
    boolean hasAllRoots() {
        return doubt == Doubt.NONE || doubt == Doubt.DAMPING || doubt == Doubt.ROUNDING;
    }

    /** These roots, and the candidates of an earlier attempt that left doubt. */
    PatternRoots after(PatternRoots earlier, int keep) {
        return hasAllRoots()
                ? this
                : new PatternRoots(
                        CandidateRanking.merge(earlier.best, best, keep),
                        Math.max(earlier.reaching, reaching),
                        Math.max(earlier.certified, certified),
                        trackedPaths,
                        failedPaths,
                        doubt);
    }

    /** The pattern's paths with their mirror images. Once monodromy has ended, they are as many as it found start roots. */
    public long allPaths(ControlSystem system) {
        return doubt == Doubt.UNTRACKED || system.start() != ControlSystem.Start.MONODROMY
                ? system.rootBound()
                : trackedPaths;
    }

    /** What these roots establish about their pattern. */
    public Evidence evidence(ControlSystem system) {
        String failed = failedPaths == 0 ? "" : ", " + failedPaths + " of them failed";
        if (allPaths(system) < system.rootBound() && (doubt == Doubt.FAILED_PATHS || doubt == Doubt.UNKNOWN_COUNT)) {
            return Evidence.unproven("tracked " + trackedPaths + " paths" + failed
                    + "; their starts come from monodromy, which cannot show that none is missing");
        }
        return switch (doubt) {
            case UNTRACKED, FAILED_PATHS ->
                Evidence.unproven("tracked " + trackedPaths + " of " + system.rootBound() + " paths" + failed);
            case MISSING_ROOTS ->
                Evidence.unproven("some roots are too close together, or too far out, to be told apart");
            case UNKNOWN_COUNT -> Evidence.unproven("paths diverged, and the number of roots to expect is not known");
            case CURVE -> Evidence.unproven("its solutions may include a continuous family");
            case ROUNDING -> Evidence.unproven("the rounding of the target's amplitudes moves its roots too far");
            case NONE, DAMPING -> evidenceOfAllRoots(system);
        };
    }

    private Evidence evidenceOfAllRoots(ControlSystem system) {
        ControlShape shape = system.shape();
        if (reaching == 0) {
            return Evidence.unreachable(
                    shape.isOverDetermined()
                            ? "sets only " + shape.rank() + " of the target's " + shape.conditions()
                                    + " amplitude ratios, and misses the rest"
                            : "its control equations have no solution for this target");
        }
        if (shape.hasFreeDirections()) {
            return Evidence.unproven("its solutions form a continuous family");
        }
        if (system.variables().hasSilentEntries()) {
            return Evidence.unproven("a detector that counts 1 photon leaves a spare parameter")
                    .withConfigurations(reaching);
        }
        return doubt == Doubt.NONE
                ? Evidence.solved(reaching, "")
                : Evidence.unproven("not every damping is proven to be the best")
                        .withConfigurations(reaching);
    }

    /** Whether a search could find a control that is not among the roots. */
    public boolean leavesRoomToSearch(ControlSystem system) {

        return (doubt != Doubt.NONE && doubt != Doubt.DAMPING) || (reaching > 0 && system.hasSpareParameters());
    }

    static void write(Encoder out, PatternRoots roots) throws IOException {
        out.writeList(roots.best, DesignCodec::writeCandidate);
        out.writeLong(roots.reaching);
        out.writeLong(roots.trackedPaths);
        out.writeLong(roots.failedPaths);
        out.writeLong(roots.certified);
        out.writeUTF(roots.doubt.savedName());
    }

    /**
     * Format 1 took multiple and far roots on trust, so its word counts only where the roots are as many as the paths.
     *
     * @return empty for a pattern of format 1 that is better tracked again
     */
    static Optional<PatternRoots> read(Decoder in, ControlSystem system, Moments moments) throws IOException {
        List<Candidate> best = in.readList(DesignCodec::readCandidate);
        long reaching = in.readLong();
        long tracked = in.readLong();
        long failed = in.readLong();
        if (in.version() > 1) {
            long certified = in.readLong();
            return Optional.of(
                    new PatternRoots(best, reaching, certified, tracked, failed, Doubt.ofSavedName(in.readUTF())));
        }
        boolean accounted = in.readBoolean();
        boolean dampingProven = in.readBoolean();
        if (accounted
                && reaching == system.rootBound()
                && moments.areSharp(system.shape().independent())) {
            return Optional.of(
                    new PatternRoots(best, reaching, 0, tracked, failed, dampingProven ? Doubt.NONE : Doubt.DAMPING));
        }
        return system.isQuick()
                ? Optional.empty()
                : Optional.of(new PatternRoots(
                        best, reaching, 0, tracked, failed, accounted ? Doubt.UNKNOWN_COUNT : Doubt.UNTRACKED));
    }
}
