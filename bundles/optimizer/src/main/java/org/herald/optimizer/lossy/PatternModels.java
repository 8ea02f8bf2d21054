package org.herald.optimizer.lossy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.herald.api.optics.DetectionPattern;
import org.herald.api.optics.Setup;

/** What any pattern heralds in one experiment. It keeps the tables of the patterns last used. Not thread-safe. */
public final class PatternModels {
    private static final double MOST_ENTRIES = 1e6;
    private static final int REFINEMENTS = 40;

    private final LossyExperiment experiment;
    private final Map<DetectionPattern, PatternModel> models = new LinkedHashMap<>();
    private final int rotations;
    private double entries;

    public PatternModels(LossyExperiment experiment) {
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

    public PatternFigures figuresOf(CircuitModel circuit, double[] point, DetectionPattern pattern, double rotation) {
        return figuresOf(circuit.stateAt(point), pattern, rotation);
    }

    public PatternFigures figuresOf(Setup setup, DetectionPattern pattern, double rotation) {
        return figuresOf(CircuitModel.arrivingFrom(experiment, setup), pattern, rotation);
    }

    /** At the best of {@link FigureModel#rotations} even steps. */
    public PatternFigures scanRotations(CircuitModel circuit, double[] point, DetectionPattern pattern) {
        return scan(circuit.stateAt(point), pattern);
    }

    /** At the best rotation, to about 1e-8 radians. */
    public PatternFigures bestRotation(Setup setup, DetectionPattern pattern) {
        GaussianMoments state = CircuitModel.arrivingFrom(experiment, setup);
        PatternFigures best = scan(state, pattern);
        double step = 2 * Math.PI / rotations;
        for (int round = 0; round < REFINEMENTS && step > 1e-8; round++) {
            step /= 2;
            double centre = best.rotation();
            best = better(best, figuresOf(state, pattern, MeshPhases.wrap(centre - step)));
            best = better(best, figuresOf(state, pattern, MeshPhases.wrap(centre + step)));
        }
        return best;
    }

    private PatternFigures scan(GaussianMoments state, DetectionPattern pattern) {
        PatternFigures best = figuresOf(state, pattern, 0);
        for (int step = 1; step < rotations; step++) {
            best = better(best, figuresOf(state, pattern, 2 * Math.PI * step / rotations));
        }
        return best;
    }

    /** Rounding must not choose among the equal angles of a symmetric target. */
    private static PatternFigures better(PatternFigures known, PatternFigures other) {
        return other.defect() < known.defect() - 1e-12 ? other : known;
    }

    private PatternFigures figuresOf(GaussianMoments state, DetectionPattern pattern, double rotation) {
        return figuresOf(model(pattern), state, pattern, rotation);
    }

    static PatternFigures figuresOf(
            PatternModel model, GaussianMoments state, DetectionPattern pattern, double rotation) {
        return model.evaluate(state, rotation)
                ? new PatternFigures(pattern, rotation, model.probability(), model.defect())
                : PatternFigures.undefined(pattern, rotation);
    }
}
