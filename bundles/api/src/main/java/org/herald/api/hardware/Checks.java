package org.herald.api.hardware;

import org.herald.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Checks on a profile's values. Each message starts with the component at fault; null means "not given" and passes. */
final class Checks {
    private Checks() {}

    static void finite(String name, @Nullable Double value) {
        require(value == null || Double.isFinite(value), name, "a finite number", value);
    }

    static void positive(String name, @Nullable Double value) {
        require(value == null || (value > 0 && Double.isFinite(value)), name, "a finite number above 0", value);
    }

    static void notNegative(String name, @Nullable Double value) {
        require(value == null || (value >= 0 && Double.isFinite(value)), name, "a finite number, 0 or more", value);
    }

    static void share(String name, double value) {
        require(value > 0 && value <= 1, name, "above 0 and at most 1 (95% is 0.95)", value);
    }

    static void channel(String name, String value) {
        if (value.isBlank() || !value.equals(value.strip()) || value.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException(name + " must be a name on one line, with no space at either end");
        }
    }

    static void require(boolean holds, String name, String wanted, @Nullable Object value) {
        if (!holds) {
            throw new InvalidInputException(name + " must be " + wanted + "; got " + value);
        }
    }
}
