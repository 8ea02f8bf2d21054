package org.herald.documents;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.design.Goal;
import org.herald.api.optics.FockState;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;
import org.jspecify.annotations.Nullable;

/** A request's {@code target} or {@code control}, and its {@code photons}, which may stand at any level. */
final class GoalFormat {
    private static final List<String> KINDS = Stream.of(List.of("fock"), NamedStateFormat.KINDS, FigureFormat.KINDS)
            .flatMap(List::stream)
            .toList();

    private final RequestSources sources;
    private @Nullable Integer photons;

    GoalFormat(RequestSources sources) {
        this.sources = sources;
    }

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
            Fields given = control.get().fields("B", "beta");
            return given.check(() -> new Goal.Control(
                    MatrixFormat.read(given.get("B")),
                    given.find("beta").map(beta -> beta.numbers(Value::complex)).orElse(List.of())));
        }
        return target(request.get("target"));
    }

    private Goal target(Value value) {
        if (!value.isMapping()) {
            return new Goal.Superposition(AmplitudeFormat.state(value, sources));
        }
        value.fieldsAmongOthers("true").find("true").ifPresent(misread -> {
            throw misread.error("a YAML 1.1 library has taken the key on for true; write it in quotes, as \"on\"");
        });
        Fields target = value.fields(Stream.concat(KINDS.stream(), Stream.of("squeezing", "displacement", "photons"))
                .toArray(String[]::new));
        notePhotons(target);
        List<String> kinds =
                KINDS.stream().filter(kind -> target.find(kind).isPresent()).toList();
        if (kinds.size() != 1) {
            throw value.error("give exactly one of " + String.join(", ", KINDS));
        }
        Value state = target.get(kinds.get(0));
        double squeezing = target.real("squeezing", 0);
        Complex displacement = target.complex("displacement");
        if (kinds.contains("fock")) {
            FockState core = AmplitudeFormat.state(state, sources);
            FockState squeezed =
                    target.find("squeezing").orElse(state).check(() -> new FockState(core.amplitudes(), squeezing));
            return target.find("displacement")
                    .orElse(state)
                    .check(() -> new Goal.Superposition(squeezed.withDisplacement(displacement)));
        }
        if (squeezing != 0) {
            throw target.get("squeezing")
                    .error("squeezing goes with fock only, or inside cat or cubic; any other is found by the design");
        }
        if (!displacement.isZero()) {
            throw target.get("displacement").error("displacement goes with fock only");
        }
        return FigureFormat.KINDS.contains(kinds.get(0))
                ? FigureFormat.read(kinds.get(0), state)
                : NamedStateFormat.read(kinds.get(0), state, this::notePhotons);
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
        } else if (goal instanceof Goal.Named named) {
            request.put("target", NamedStateFormat.write(named));
        } else if (goal instanceof Goal.Figure judged) {
            request.put("target", FigureFormat.write(judged));
        } else {
            Goal.Control control = (Goal.Control) goal;
            request.put("control", new Json().put("B", control.b()).putFormat2("beta", control.beta()));
        }
    }
}
