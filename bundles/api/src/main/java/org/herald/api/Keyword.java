package org.herald.api;

import java.util.Locale;

/** How files, summaries and reports spell the constants of this API's enums. */
public final class Keyword {
    private Keyword() {}

    /** {@code best-found} for {@code BEST_FOUND}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
