package org.herald.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.herald.api.Complex;
import org.herald.api.design.Goal;
import org.herald.documents.syntax.Fields;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.NumberSyntax;
import org.herald.documents.syntax.NumberTable;
import org.herald.documents.syntax.Spelling;
import org.herald.documents.syntax.Value;

/** The targets that have a name and a few numbers. */
final class NamedStateFormat {
    /** Each name's keys. A command line may leave out the first. */
    private static final Map<String, List<String>> KEYS = Map.of(
            "cat", List.of("amplitude", "parity", "phase", "components", "squeezing", "photons"),
            "gkp", List.of("db", "logical", "theta", "phi", "photons"),
            "cubic", List.of("gamma", "squeezing", "photons"),
            "weakCubic", List.of("a", "photons"),
            "binomial", List.of("logical", "order", "spacing", "photons"),
            "on", List.of("photons", "amplitude"));

    static final List<String> KINDS = KEYS.keySet().stream().sorted().toList();

    private NamedStateFormat() {}

    /** @param levels is given the fields whose {@code photons} is the number to detect */
    static Goal.Named read(String kind, Value value, Consumer<Fields> levels) {
        Fields state = value.fields(Objects.requireNonNull(KEYS.get(kind)).toArray(String[]::new));
        if (!kind.equals("on")) {
            levels.accept(state);
        }
        return value.check(() -> switch (kind) {
            case "cat" -> cat(state);
            case "gkp" -> gkp(state);
            case "cubic" -> new Goal.CubicPhase(state.get("gamma").real(), state.real("squeezing", 0));
            case "weakCubic" -> new Goal.WeakCubic(state.get("a").real());
            case "binomial" ->
                new Goal.Binomial(
                        state.integer("logical", 0),
                        state.get("order").integer(),
                        state.get("spacing").integer());
            default ->
                new Goal.On(
                        state.get("photons").integer(),
                        state.find("amplitude").map(Value::complex).orElse(Complex.ONE));
        });
    }

    /** As in {@code 2,parity=odd}. */
    static Goal.Named parse(String kind, Value text) {
        String name = text.withText(kind).oneOf(KINDS);
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        for (String part : NumberTable.split(text.text(), ',')) {
            String[] sides = part.split("[=:]", 2);
            if (sides.length < 2 && !entries.isEmpty()) {
                throw text.error(
                        Spelling.quote(part) + " needs its key, as in key=value; write a decimal comma as a point");
            }
            entries.add(
                    sides.length < 2
                            ? Map.entry(Objects.requireNonNull(KEYS.get(name)).get(0), part)
                            : Map.entry(sides[0].strip(), sides[1].strip()));
        }
        return read(
                name,
                text.withEntries(entries),
                level -> level.find("photons").ifPresent(photons -> {
                    throw text.error("give the number of photons to detect with --photons");
                }));
    }

    private static Goal.Named cat(Fields cat) {
        Complex amplitude = cat.get("amplitude").complex();
        int components = cat.integer("components", 2);
        double squeezing = cat.real("squeezing", 0);
        Optional<Value> parity = cat.find("parity");
        if (parity.isPresent() && (cat.find("phase").isPresent() || components != 2)) {
            throw parity.get().error("parity is the phase of a cat with two components, 0 or pi; give phase alone");
        }
        boolean odd = parity.map(NamedStateFormat::isOdd).orElse(false);
        return cat.find("phase").isEmpty() && components == 2 && squeezing == 0
                ? new Goal.Cat(amplitude, odd)
                : new Goal.GeneralCat(amplitude, components, cat.real("phase", odd ? Math.PI : 0), squeezing);
    }

    /** A bare 1 is refused: it is even as an eigenvalue, and odd as a remainder. */
    private static boolean isOdd(Value parity) {
        return switch (NumberSyntax.plain(parity.text())) {
            case "+", "+1", "0" -> false;
            case "-", "-1" -> true;
            default -> parity.oneOf(List.of("even", "odd")).equals("odd");
        };
    }

    private static Goal.Named gkp(Fields gkp) {
        double decibels = gkp.get("db").real();
        Optional<Value> logical = gkp.find("logical");
        if (gkp.find("theta").isPresent() || gkp.find("phi").isPresent()) {
            if (logical.isPresent()) {
                throw logical.get().error("give either logical, or theta and phi");
            }
            return new Goal.GkpQubit(gkp.get("theta").real(), gkp.real("phi", 0), decibels);
        }
        if (logical.isEmpty() || !logical.get().text().matches("\\p{L}.*")) {
            return new Goal.Gkp(gkp.integer("logical", 0), decibels);
        }
        return switch (logical.get().oneOf(List.of("0", "1", "H", "T", "qunaught"))) {
            case "H" -> Goal.GkpQubit.magicH(decibels);
            case "T" -> Goal.GkpQubit.magicT(decibels);
            default -> new Goal.Qunaught(decibels);
        };
    }

    /** The value of {@code target}. */
    static Json write(Goal.Named goal) {
        Json state = new Json();
        Json target = new Json().format2If(!(goal instanceof Goal.Cat || goal instanceof Goal.Gkp));
        if (goal instanceof Goal.Cat cat) {
            return target.put("cat", state.put("amplitude", cat.amplitude()).put("parity", cat.odd() ? "odd" : "even"));
        }
        if (goal instanceof Goal.GeneralCat cat) {
            return target.put(
                    "cat",
                    state.put("amplitude", cat.amplitude())
                            .put("components", cat.components())
                            .put("phase", cat.phase())
                            .put("squeezing", cat.squeezing()));
        }
        if (goal instanceof Goal.Gkp gkp) {
            return target.put("gkp", state.put("logical", gkp.logical()).put("db", gkp.decibels()));
        }
        if (goal instanceof Goal.GkpQubit gkp) {
            return target.put(
                    "gkp", state.put("theta", gkp.theta()).put("phi", gkp.phi()).put("db", gkp.decibels()));
        }
        if (goal instanceof Goal.Qunaught gkp) {
            return target.put("gkp", state.put("logical", "qunaught").put("db", gkp.decibels()));
        }
        if (goal instanceof Goal.CubicPhase cubic) {
            return target.put("cubic", state.put("gamma", cubic.gamma()).put("squeezing", cubic.squeezing()));
        }
        if (goal instanceof Goal.WeakCubic cubic) {
            return target.put("weakCubic", state.put("a", cubic.a()));
        }
        if (goal instanceof Goal.Binomial word) {
            return target.put(
                    "binomial",
                    state.put("logical", word.logical())
                            .put("order", word.order())
                            .put("spacing", word.spacing()));
        }
        Goal.On on = (Goal.On) goal;
        return target.put("on", state.put("photons", on.photons()).put("amplitude", on.amplitude()));
    }
}
