package org.herald.optimizer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.herald.api.Complex;
import org.herald.api.design.DampingMethod;
import org.herald.api.design.DesignRequest;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;
import org.herald.optimizer.plan.PatternChoice;
import org.herald.optimizer.plan.Plan;
import org.herald.optimizer.problem.DesignCodec;
import org.herald.optimizer.problem.Problem;
import org.herald.optimizer.run.Decoder;
import org.herald.optimizer.run.Encoder;
import org.herald.optimizer.run.RunIdentity;

/** What ties a checkpoint to a plan. The settings' names are saved, and are those of the request's keys. */
record PlanIdentity(Plan plan, int top, boolean certify) implements RunIdentity {
    /** A target that is worked out from a name may differ in its last digits from one release to the next. */
    private static final double SAME_AMPLITUDE = 1e-13;

    /** Format 1 kept what its search had left of a named state's vanishing amplitude. */
    private static final double SAME_BUT_FOR_DUST = 1e-6;

    @Override
    public Map<String, byte[]> settings() {
        DesignRequest request = plan.request();
        Problem problem = plan.problem();
        Map<String, byte[]> settings = new TreeMap<>();
        settings.put("target", Encoder.encode(problem.target(), DesignCodec::writeAmplitudes));
        putUnlessDefault(settings, "squeezing", problem.target().squeezing(), 0.0, Encoder::writeDouble);
        putUnlessDefault(
                settings, "displacement", problem.target().displacement(), Complex.ZERO, DesignCodec::writeComplex);
        putUnlessDefault(settings, "displacements", problem.displaced(), false, Encoder::writeBoolean);
        putUnlessDefault(settings, "maxSqueezingDb", problem.limit(), 1.0, Encoder::writeDouble);
        putUnlessDefault(settings, "pinSqueezing", problem.pinned(), false, Encoder::writeBoolean);
        putUnlessDefault(settings, "minFidelity", problem.floor(), 1.0, Encoder::writeDouble);
        putUnlessDefault(
                settings, "method", problem.method() == DampingMethod.POLYNOMIAL, false, Encoder::writeBoolean);
        putUnlessDefault(settings, "seed", problem.seed(), 1L, Encoder::writeLong);
        putUnlessDefault(settings, "effort", request.effort(), 1.0, Encoder::writeDouble);
        putUnlessDefault(settings, "exhaustive", request.exhaustive(), false, Encoder::writeBoolean);
        putUnlessDefault(settings, "certify", certify, false, Encoder::writeBoolean);
        settings.put("top", Encoder.encode(top, Encoder::writeInt));
        if (plan.scansPhotons()) {
            settings.put(
                    "maxPhotons",
                    Encoder.encode(plan.photonNumbers(), (out, numbers) -> out.writeList(numbers, Encoder::writeInt)));
            putUnlessDefault(
                    settings,
                    "heraldingModes",
                    Objects.requireNonNullElse(request.heraldingModes(), 0),
                    0,
                    Encoder::writeInt);
        } else {
            settings.put(
                    "patterns",
                    Encoder.encode(plan.patterns(plan.photonNumbers().get(0)), (out, choice) -> {
                        out.writeList(choice.patterns(), DesignCodec::writePattern);
                        out.writeBoolean(choice.fewestThatReach());
                    }));
        }
        return settings;
    }

    private static <T> void putUnlessDefault(
            Map<String, byte[]> settings, String key, T value, T byDefault, Encoder.Writer<T> writer) {
        if (!value.equals(byDefault)) {
            settings.put(key, Encoder.encode(value, writer));
        }
    }

    /** Under a floor, format 1 had the patterns of one photon number. Their work stays valid beside the others'. */
    @Override
    public boolean matchesFormatOne(Decoder identity) {
        return identity.decode(in -> {
            Problem saved = DesignCodec.readProblem(in);
            List<DetectionPattern> patterns = in.readList(DesignCodec::readPattern);
            boolean fewestThatReach = in.readBoolean();
            double effort = in.readDouble();
            boolean exhaustive = in.readBoolean();
            int savedTop = in.readInt();
            int photons = plan.scansPhotons() && !patterns.isEmpty()
                    ? patterns.get(0).photons()
                    : plan.photonNumbers().get(0);
            PatternChoice own = plan.patterns(photons);
            // Dust on top of a target made it count more photons; that work is of no use, and does no harm.
            boolean dusty = saved.target().highestPhotonNumber()
                    > plan.problem().target().highestPhotonNumber();
            return isSameProblem(saved, plan.problem(), dusty ? SAME_BUT_FOR_DUST : SAME_AMPLITUDE)
                    && (dusty || (own.patterns().equals(patterns) && own.fewestThatReach() == fewestThatReach))
                    && effort == plan.request().effort()
                    && exhaustive == plan.request().exhaustive()
                    && savedTop == top
                    && !certify;
        });
    }

    private static boolean isSameProblem(Problem saved, Problem own, double tolerance) {
        Map<Occupation, Complex> differences = new HashMap<>(saved.target().amplitudes());
        own.target().amplitudes().forEach((key, amplitude) -> differences.merge(key, amplitude, Complex::minus));
        FockState sameAmplitudes = new FockState(
                saved.target().amplitudes(),
                own.target().squeezing(),
                own.target().displacement());
        return differences.values().stream().allMatch(difference -> difference.abs() < tolerance)
                && saved.equals(new Problem(
                        sameAmplitudes,
                        0,
                        own.displaced(),
                        own.limit(),
                        own.pinned(),
                        own.floor(),
                        own.method(),
                        own.seed()));
    }
}
