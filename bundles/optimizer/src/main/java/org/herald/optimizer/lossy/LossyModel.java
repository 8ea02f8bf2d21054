package org.herald.optimizer.lossy;

import static org.herald.optimizer.lossy.Requirement.DEFECT_WEIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.herald.api.optics.DetectionPattern;
import org.herald.optimizer.search.Constraints;
import org.herald.optimizer.search.Model;

/**
 * A circuit, the patterns that it accepts and a requirement, as an objective and its constraints. A point lists the circuit's
 * coordinates, then each pattern's rotation if those are free, then a bound on all defects if the worst of several is
 * minimised. Not thread-safe.
 */
public final class LossyModel implements Model<TrialCircuit> {
    private static final double ROUNDING = 5e-8;

    private final CircuitModel circuit;
    private final List<DetectionPattern> patterns;
    private final List<PatternModel> models;
    private final Requirement requirement;
    private final int rotations;
    private final boolean bounded;
    private final double[] last;
    private final GaussianMoments sum;
    private double total;

    public LossyModel(
            CircuitModel circuit,
            PatternModels detection,
            List<DetectionPattern> patterns,
            Requirement requirement,
            boolean rotating) {
        this.circuit = circuit;
        this.patterns = List.copyOf(patterns);
        this.requirement = requirement;
        models = patterns.stream().map(detection::model).toList();
        rotations = rotating ? patterns.size() : 0;
        bounded = requirement instanceof Requirement.Rate && patterns.size() > 1;
        last = new double[dimension()];
        sum = new GaussianMoments(circuit.modes());
    }

    @Override
    public int dimension() {
        return circuit.dimension() + rotations + (bounded ? 1 : 0);
    }

    /** Each pattern's defect against the floor or the bound, if there is either; then the probability, if it is held. */
    @Override
    public Constraints constraints() {
        return Constraints.inequalities(patterns.size() + (bounded ? 1 : 0), DEFECT_WEIGHT);
    }

    @Override
    public double evaluate(double[] point, double[] constraints) {
        System.arraycopy(point, 0, last, 0, last.length);
        GaussianMoments state = circuit.stateAt(point);
        double bound = requirement instanceof Requirement.Floor floor ? floor.defect() : point[last.length - 1];
        total = 0;
        for (int at = 0; at < models.size(); at++) {
            if (!models.get(at).evaluate(state, rotation(point, at))) {
                return Double.NaN;
            }
            total += models.get(at).probability();
            constraints[at] = DEFECT_WEIGHT * (models.get(at).defect() - bound);
        }
        if (requirement instanceof Requirement.Rate rate) {
            constraints[bounded ? models.size() : 0] = Math.log(rate.probability() / total);
            return -DEFECT_WEIGHT * (bounded ? bound : models.get(0).defect());
        }
        return Math.log(total);
    }

    @Override
    public void differentiate(double objectiveWeight, double[] weights, double[] gradient) {
        boolean floored = requirement instanceof Requirement.Floor;
        double ofProbability = (floored ? objectiveWeight : -weights[bounded ? models.size() : 0]) / total;
        double ofBound = -DEFECT_WEIGHT * objectiveWeight;
        sum.clear();
        for (int at = 0; at < models.size(); at++) {
            double ofDefect = DEFECT_WEIGHT * (floored || bounded ? weights[at] : -objectiveWeight);
            double byRotation = models.get(at).addGradient(ofProbability, ofDefect, sum);
            if (rotations > 0) {
                gradient[circuit.dimension() + at] = byRotation;
            }
            ofBound -= ofDefect;
        }
        if (bounded) {
            gradient[last.length - 1] = ofBound;
        }
        circuit.pullBack(sum, gradient);
    }

    private double rotation(double[] point, int pattern) {
        return rotations == 0 ? 0 : point[circuit.dimension() + pattern];
    }

    @Override
    public double[] randomPoint(SplittableRandom random) {
        return pointOf(
                circuit.randomPoint(random),
                random.doubles(patterns.size(), 0, 2 * Math.PI).boxed().toList());
    }

    /** The trial must accept this model's patterns, in their order. */
    @Override
    public double[] pointOf(TrialCircuit trial) {
        return pointOf(
                trial.point(),
                trial.outcomes().stream().map(PatternFigures::rotation).toList());
    }

    /** The whole point for a circuit's coordinates and the patterns' rotations. */
    public double[] pointOf(double[] coordinates, List<Double> angles) {
        double[] point = Arrays.copyOf(coordinates, dimension());
        for (int at = 0; at < rotations; at++) {
            point[circuit.dimension() + at] = angles.get(at);
        }
        if (bounded) {
            point[point.length - 1] = trialAt(point).defect();
        }
        return point;
    }

    /**
     * A search will climb rounding errors if they look like a good state. So each figure is worked out twice, with the
     * detectors' fields turned in between, which changes the rounding alone; figures that differ count as undefined.
     */
    public TrialCircuit trialAt(double[] point) {
        GaussianMoments state = circuit.stateAt(point);
        sum.set(state);
        for (int mode = circuit.modes() - patterns.get(0).detectors(); mode < circuit.modes(); mode++) {
            sum.turn(2 * mode, 2 * mode + 1, 0.6, 0.8);
        }
        List<PatternFigures> outcomes = new ArrayList<>();
        for (int at = 0; at < models.size(); at++) {
            PatternFigures outcome =
                    PatternModels.figuresOf(models.get(at), state, patterns.get(at), rotation(point, at));
            PatternFigures again = PatternModels.figuresOf(models.get(at), sum, patterns.get(at), rotation(point, at));
            boolean sound = Math.abs(again.probability() / outcome.probability() - 1) < ROUNDING
                    && Math.abs(again.defect() - outcome.defect()) < ROUNDING;
            outcomes.add(sound ? outcome : PatternFigures.undefined(outcome.pattern(), outcome.rotation()));
        }
        return new TrialCircuit(
                Arrays.stream(point, 0, circuit.dimension()).boxed().toList(), outcomes);
    }

    @Override
    public Optional<TrialCircuit> design() {
        return Optional.of(trialAt(last)).filter(trial -> requirement.shortfall(trial) <= 0);
    }

    @Override
    public double objectiveOf(TrialCircuit trial) {
        return requirement.shortfall(trial) <= 0 ? requirement.objective(trial) : Double.NEGATIVE_INFINITY;
    }
}
