package org.herald.optimizer.lossy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Setup;

/** What any pattern heralds in one experiment. It keeps the tables of the patterns last used. Not thread-safe. */
public final class Detection {
    private static final double MOST_ENTRIES = 1e6;
    private static final int REFINEMENTS = 40;

    private final Experiment experiment;
    private final Map<DetectionPattern, PatternModel> models = new LinkedHashMap<>();
    private final int rotations;
    private double entries;

    public Detection(Experiment experiment) {
        this.experiment = experiment;
        rotations = experiment.quality().rotations();
    }

    PatternModel model(DetectionPattern pattern) {
        PatternModel model = models.get(pattern);
        if (model == null) {
            if (entries > MOST_ENTRIES) {
                models.clear();
                entries = 0;
            }
            model = new PatternModel(experiment, pattern);
            models.put(pattern, model);
            entries += experiment.cost(pattern).entries();
        }
        return model;
    }

    public Appraisal appraise(Circuit circuit, double[] point, DetectionPattern pattern, double rotation) {
        return appraise(circuit.stateAt(point), pattern, rotation);
    }

    public Appraisal appraise(Setup setup, DetectionPattern pattern, double rotation) {
        return appraise(Circuit.arrivingFrom(experiment, setup), pattern, rotation);
    }

    /** At the best of {@link Quality#rotations} even steps. */
    public Appraisal scanRotations(Circuit circuit, double[] point, DetectionPattern pattern) {
        return scan(circuit.stateAt(point), pattern);
    }

    /** At the best rotation, to about 1e-8 radians. */
    public Appraisal bestRotation(Setup setup, DetectionPattern pattern) {
        Moments state = Circuit.arrivingFrom(experiment, setup);
        Appraisal best = scan(state, pattern);
        double step = 2 * Math.PI / rotations;
        for (int round = 0; round < REFINEMENTS && step > 1e-8; round++) {
            step /= 2;
            double centre = best.rotation();
            best = better(best, appraise(state, pattern, Phases.wrap(centre - step)));
            best = better(best, appraise(state, pattern, Phases.wrap(centre + step)));
        }
        return best;
    }

    private Appraisal scan(Moments state, DetectionPattern pattern) {
        Appraisal best = appraise(state, pattern, 0);
        for (int step = 1; step < rotations; step++) {
            best = better(best, appraise(state, pattern, 2 * Math.PI * step / rotations));
        }
        return best;
    }

    /** Rounding must not choose among the equal angles of a symmetric target. */
    private static Appraisal better(Appraisal known, Appraisal other) {
        return other.defect() < known.defect() - 1e-12 ? other : known;
    }

    private Appraisal appraise(Moments state, DetectionPattern pattern, double rotation) {
        return appraise(model(pattern), state, pattern, rotation);
    }

    static Appraisal appraise(PatternModel model, Moments state, DetectionPattern pattern, double rotation) {
        return model.evaluate(state, rotation)
                ? new Appraisal(pattern, rotation, model.probability(), model.defect())
                : Appraisal.undefined(pattern, rotation);
    }
}
