package org.herald.commands;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.documents.Documents;
import org.herald.api.hardware.HardwareProfile;
import org.jspecify.annotations.Nullable;

/** Reads options' values as files' values are read, and names the option when one is refused. */
final class OptionValues {
    private OptionValues() {}

    static <T> T read(String option, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(option + " " + e.getMessage(), e);
        }
    }

    static Optional<Double> number(String option, @Nullable String text, Documents documents) {
        if (text == null) {
            return Optional.empty();
        }
        List<Double> values = read(option, () -> documents.parseValues(text));
        if (values.size() != 1) {
            throw new InvalidInputException(
                    option + " takes one number here, with a point and not a decimal comma; got " + text);
        }
        return Optional.of(values.get(0));
    }

    static Optional<Integer> whole(String option, @Nullable String text, Documents documents) {
        return number(option, text, documents).map(value -> {
            if (value != value.intValue()) {
                throw new InvalidInputException(option + " takes a whole number; got " + text);
            }
            return value.intValue();
        });
    }

    static Duration seconds(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    static Optional<HardwareProfile> profile(@Nullable String nameOrPath, Session session) {
        return Optional.ofNullable(nameOrPath)
                .map(text ->
                        session.documents().readProfile(text, session.console().directory()));
    }

    /** Shows each notice as a warning. */
    static Monitor warnings(Session session) {
        return new Monitor() {
            @Override
            public void notice(String message) {
                session.tell("warning: " + message);
            }
        };
    }
}
