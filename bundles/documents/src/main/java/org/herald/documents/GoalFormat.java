package org.herald.documents;

import java.util.List;
import java.util.Optional;
import org.herald.api.design.Goal;
import org.herald.api.optics.FockState;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Numbers;
import org.herald.documents.syntax.Value;
import org.jspecify.annotations.Nullable;

/** A request's {@code target} or {@code control}, and its {@code photons}, which may stand at any level. */
final class GoalFormat {
    private static final List<String> KINDS = List.of("fock", "cat", "gkp");

    private @Nullable Integer photons;

    /** Null if no level that was read gives the number. */
    @Nullable
    Integer photons() {
        return photons;
    }

    Goal read(Value document, Fields request) {
        notePhotons(request);
        Optional<Value> control = request.find("control");
        if (control.isPresent() == request.find("target").isPresent()) {
            throw control.orElse(document)
                    .error(
                            "a request needs either a target, such as \"target: {fock: {0: 1, 2: 1}}\", or a control matrix, not both");
        }
        if (control.isPresent()) {
            Value b = control.get().fields("B").get("B");
            return b.check(() -> new Goal.Control(MatrixFormat.read(b)));
        }
        return target(request.get("target"));
    }

    private Goal target(Value value) {
        if (!value.isMapping()) {
            return value.check(() -> new Goal.Superposition(new FockState(AmplitudeFormat.read(value), 0)));
        }
        Fields target = value.fields("fock", "squeezing", "cat", "gkp", "photons");
        notePhotons(target);
        List<String> kinds =
                KINDS.stream().filter(kind -> target.find(kind).isPresent()).toList();
        if (kinds.size() != 1) {
            throw value.error("give exactly one of fock, cat and gkp");
        }
        Value state = target.get(kinds.get(0));
        double squeezing = target.real("squeezing", 0);
        if (kinds.contains("fock")) {
            FockState unsqueezed = state.check(() -> new FockState(AmplitudeFormat.read(state), 0));
            return target.find("squeezing")
                    .orElse(state)
                    .check(() -> new Goal.Superposition(new FockState(unsqueezed.amplitudes(), squeezing)));
        }
        if (squeezing != 0) {
            throw target.get("squeezing")
                    .error("squeezing goes with fock only; a named state's is found by the design");
        }
        return state.check(() -> kinds.contains("cat") ? cat(state) : gkp(state));
    }

    private Goal cat(Value value) {
        Fields cat = value.fields("amplitude", "parity", "photons");
        notePhotons(cat);
        return new Goal.Cat(
                cat.get("amplitude").complex(),
                cat.find("parity").map(GoalFormat::isOdd).orElse(false));
    }

    /** A bare 1 is refused: it is even as an eigenvalue, and odd as a remainder. */
    private static boolean isOdd(Value parity) {
        return switch (Numbers.plain(parity.text())) {
            case "+", "+1", "0" -> false;
            case "-", "-1" -> true;
            default -> parity.oneOf(List.of("even", "odd")).equals("odd");
        };
    }

    private Goal gkp(Value value) {
        Fields gkp = value.fields("logical", "db", "photons");
        notePhotons(gkp);
        return new Goal.Gkp(
                gkp.find("logical").map(Value::integer).orElse(0), gkp.get("db").real());
    }

    private void notePhotons(Fields level) {
        level.find("photons").ifPresent(value -> {
            if (photons != null && photons != value.integer()) {
                throw value.error("photons is given twice, as " + photons + " and " + value.integer() + "; keep one");
            }
            photons = value.integer();
        });
    }

    static void write(Goal goal, Json request) {
        if (goal instanceof Goal.Superposition superposition) {
            request.put("target", AmplitudeFormat.write(superposition.state()));
        } else if (goal instanceof Goal.Cat cat) {
            Json state = new Json().put("amplitude", cat.amplitude()).put("parity", cat.odd() ? "odd" : "even");
            request.put("target", new Json().put("cat", state));
        } else if (goal instanceof Goal.Gkp gkp) {
            request.put(
                    "target",
                    new Json()
                            .put("gkp", new Json().put("logical", gkp.logical()).put("db", gkp.decibels())));
        } else {
            request.put("control", new Json().put("B", ((Goal.Control) goal).b()));
        }
    }
}
