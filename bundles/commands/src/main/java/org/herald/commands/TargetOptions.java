package org.herald.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;
import org.herald.api.design.Goal;
import org.herald.api.documents.Documents;
import org.herald.api.optics.FigureOfMerit;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Lattice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a target in place of a request file. */
final class TargetOptions {
    @Option(
            names = "--fock",
            paramLabel = "AMPLITUDES",
            description = "The target, in place of a file: 0:1,2:1,4:1 or 1,0,1,0,1, or a .npy, .txt or .csv file.")
    @Nullable
    String fock;

    @Option(names = "--squeezing", paramLabel = "R", description = "The r of the S(r) applied to --fock.")
    @Nullable
    String squeezing;

    @Option(
            names = "--displacement",
            paramLabel = "ALPHA",
            description = "The D(alpha) applied after that, such as 0.5+0.2i.")
    @Nullable
    String displacement;

    @Option(
            names = "--cat",
            paramLabel = "AMPLITUDE[,KEY=VALUE...]",
            description = "A cat state; keys: parity, phase, components, squeezing.")
    @Nullable
    String cat;

    @Option(
            names = "--gkp",
            paramLabel = "DB[,KEY=VALUE...]",
            description = "A GKP state; keys: logical (0, 1, H, T, qunaught), theta, phi.")
    @Nullable
    String gkp;

    @Option(names = "--cubic", paramLabel = "GAMMA[,squeezing=R]", description = "A cubic phase state.")
    @Nullable
    String cubic;

    @Option(names = "--weak-cubic", paramLabel = "A", description = "A weak cubic state.")
    @Nullable
    String weakCubic;

    @Option(names = "--binomial", paramLabel = "LOGICAL,order=N,spacing=S", description = "A binomial code word.")
    @Nullable
    String binomial;

    @Option(names = "--on", paramLabel = "N[,amplitude=A]", description = "The ON state |0> + A|N>.")
    @Nullable
    String on;

    @Option(
            names = "--grid",
            paramLabel = "LATTICE",
            description = "Any grid state, by its effective squeezing: qunaught or qubit.")
    @Nullable
    Lattice grid;

    @Option(names = "--nonlinear", description = "Any cubic state, by its nonlinear squeezing.")
    boolean nonlinear;

    /** An option that was given, and its key in a request. */
    private record Given(String option, String kind, String text) {
        static Stream<Given> of(String option, String kind, @Nullable String text) {
            return Stream.ofNullable(text).map(value -> new Given(option, kind, value));
        }
    }

    private List<Given> given() {
        return Stream.of(
                        Given.of("--fock", "fock", fock),
                        Given.of("--cat", "cat", cat),
                        Given.of("--gkp", "gkp", gkp),
                        Given.of("--cubic", "cubic", cubic),
                        Given.of("--weak-cubic", "weakCubic", weakCubic),
                        Given.of("--binomial", "binomial", binomial),
                        Given.of("--on", "on", on))
                .flatMap(each -> each)
                .toList();
    }

    private List<FigureOfMerit> figures() {
        return Stream.<FigureOfMerit>concat(
                        Stream.ofNullable(grid).map(FigureOfMerit.EffectiveSqueezing::new),
                        Stream.ofNullable(nonlinear ? new FigureOfMerit.NonlinearSqueezing() : null))
                .toList();
    }

    void requireOneSource(boolean hasFile) {
        if (given().size() + figures().size() != (hasFile ? 0 : 1)) {
            throw new InvalidInputException(
                    "name a request file or give --fock, or a named state such as --cat, and only one of these; try --fock 0:1,2:1,4:1,6:1");
        }
        if (fock == null && (squeezing != null || displacement != null)) {
            String key = squeezing != null ? "squeezing" : "displacement";
            throw new InvalidInputException(
                    "--" + key + " goes with --fock; in a file, write " + key + " under target");
        }
    }

    Goal goal(Session session) {
        if (!figures().isEmpty()) {
            return new Goal.Figure(figures().get(0));
        }
        Documents documents = session.documents();
        Given target = given().get(0);
        if (fock == null) {
            return OptionValues.read(target.option(), () -> documents.parseNamedState(target.kind(), target.text()));
        }
        FockState core = OptionValues.read(
                "--fock",
                () -> documents.readAmplitudes(
                        target.text(), session.console().directory(), OptionValues.warnings(session)));
        double r = OptionValues.number("--squeezing", squeezing, documents).orElse(0.0);
        Complex alpha = Optional.ofNullable(displacement)
                .map(text -> OptionValues.read("--displacement", () -> documents.parseNumber(text)))
                .orElse(Complex.ZERO);
        return new Goal.Superposition(new FockState(core.amplitudes(), r, alpha));
    }
}
