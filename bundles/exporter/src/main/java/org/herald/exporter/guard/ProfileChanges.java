package org.herald.exporter.guard;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.Keyword;
import org.herald.api.hardware.HardwareProfile;
import org.herald.api.hardware.HardwareProfiles;
import org.herald.api.hardware.Heater;
import org.herald.api.hardware.Pump;
import org.jspecify.annotations.Nullable;

/** How a profile differs from an earlier copy. It walks the records' components, so that no key can be overlooked. */
final class ProfileChanges {
    private static final int MOST_NAMED = 8;

    private final List<String> changes = new ArrayList<>();

    private ProfileChanges() {}

    static Optional<String> since(HardwareProfile copy, HardwareProfiles profiles) {
        List<String> names = profiles.names();
        // A host knows a profile by its file's name, and a result by the name inside it.
        boolean byFile = names.contains(copy.name());
        for (String name : byFile ? List.of(copy.name()) : names) {
            HardwareProfile present;
            try {
                present = profiles.named(name);
            } catch (InvalidInputException unreadable) {
                if (byFile) {
                    return Optional.of(describe(name, "it can no longer be read: " + unreadable.getMessage()));
                }
                continue;
            }
            if ((byFile || present.name().equals(copy.name())) && !present.equals(copy)) {
                ProfileChanges found = new ProfileChanges();
                found.compare("", copy, present);
                return Optional.of(describe(name, found.listed()));
            }
        }
        return Optional.empty();
    }

    private static String describe(String name, String how) {
        return "the profile " + name + " has changed since this design was made (" + how + ")";
    }

    private String listed() {
        int shown = Math.min(changes.size(), MOST_NAMED);
        return String.join("; ", changes.subList(0, shown))
                + (shown < changes.size() ? "; and " + (changes.size() - shown) + " more" : "");
    }

    private void compare(String path, @Nullable Object was, @Nullable Object is) {
        if (Objects.equals(was, is)) {
            return;
        }
        if (was instanceof Record && is != null && was.getClass() == is.getClass()) {
            String owner = was instanceof Heater heater
                    ? heater.channel() + " "
                    : was instanceof Pump pump ? pump.channel() + " " : path.isEmpty() ? "" : path + ".";
            for (RecordComponent key : was.getClass().getRecordComponents()) {
                compare(owner + key.getName(), valueOf(key, was), valueOf(key, is));
            }
        } else if (was instanceof List<?> earlier && is instanceof List<?> later && earlier.size() == later.size()) {
            for (int at = 0; at < earlier.size(); at++) {
                compare(path + "[" + at + "]", earlier.get(at), later.get(at));
            }
        } else {
            changes.add(
                    path + (shown(was).equals(shown(is)) ? " differs" : " was " + shown(was) + " and is " + shown(is)));
        }
    }

    private static String shown(@Nullable Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Number || value instanceof String) {
            return value.toString();
        }
        if (value instanceof Enum<?> choice) {
            return Keyword.of(choice);
        }
        return value instanceof List<?> list ? "a list of " + list.size() : value == null ? "not given" : "given";
    }

    private static @Nullable Object valueOf(RecordComponent key, Object owner) {
        try {
            return key.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("a profile's records are public", impossible);
        }
    }
}
