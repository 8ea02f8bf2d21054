package org.herald.documents;

import java.util.List;
import java.util.Optional;
import org.herald.api.design.DesignRequest;
import org.herald.api.design.Goal;
import org.herald.api.design.Objective;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.Lattice;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** The targets that are judged by a figure of merit, and a request's objective. */
final class FigureFormat {
    static final List<String> KINDS = List.of("grid", "nonlinear");

    private static final List<String> FLOORS = List.of("minEffectiveSqueezingDb", "maxNonlinearSqueezing");
    private static final int CUBIC = 3;

    private FigureFormat() {}

    /** The mapping's one key may be left out, as in {@code grid: qunaught}. */
    static Goal.Figure read(String kind, Value value) {
        String key = kind.equals("grid") ? "lattice" : "order";
        Value choice = value.isMapping() ? value.fields(key).get(key) : value;
        if (kind.equals("grid")) {
            return new Goal.Figure(new FigureOfMerit.EffectiveSqueezing(choice.choice(Lattice.class)));
        }
        if (choice.integer() != CUBIC) {
            throw choice.error("only the cubic nonlinear squeezing is known; write order: 3");
        }
        return new Goal.Figure(new FigureOfMerit.NonlinearSqueezing());
    }

    static Json write(Goal.Figure goal) {
        return goal.figure() instanceof FigureOfMerit.EffectiveSqueezing grid
                ? new Json().putFormat2("grid", new Json().put("lattice", grid.lattice()))
                : new Json().putFormat2("nonlinear", new Json().put("order", CUBIC));
    }

    static Objective objective(Fields request, Goal goal) {
        Objective.Builder objective = Objective.builder()
                .optimiseUnderLoss(flag(request, "optimiseUnderLoss"))
                .minProbability(request.orNull("minProbability", Value::real))
                .severalPatterns(flag(request, "severalPatterns"))
                .upToRotation(flag(request, "upToRotation"));
        String own = goal instanceof Goal.Figure judged ? judged.figure().floorKey() : "minFidelity";
        for (String key : FLOORS) {
            Optional<Value> floor = request.find(key);
            if (floor.isPresent() && !key.equals(own)) {
                throw floor.get().error("this is the floor of another kind of target; this one's is " + own);
            }
            floor.map(Value::real).ifPresent(objective::floor);
        }
        return request.check(objective::build);
    }

    private static boolean flag(Fields request, String key) {
        return request.find(key).map(Value::flag).orElse(false);
    }

    static void writeObjective(DesignRequest request, Json json) {
        Objective objective = request.objective();
        if (request.goal() instanceof Goal.Figure judged) {
            json.putFormat2(judged.figure().floorKey(), objective.floor());
        }
        json.putFormat2("minProbability", objective.minProbability())
                .putFormat2("optimiseUnderLoss", objective.optimiseUnderLoss() ? true : null)
                .putFormat2("severalPatterns", objective.severalPatterns() ? true : null)
                .putFormat2("upToRotation", objective.upToRotation() ? true : null);
    }
}
