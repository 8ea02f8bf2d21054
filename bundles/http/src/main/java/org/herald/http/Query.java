package org.herald.http;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.design.RunOptions;
import org.jspecify.annotations.Nullable;

/** A request's query. A key that its route does not have is refused, so none is ever ignored. */
final class Query {
    private static final double LONGEST_WAIT_SECONDS = 30;

    private final Map<String, String> values = new LinkedHashMap<>();

    /** Not through the servlet's parameters, which would take a body that curl has labelled as a form. */
    Query(@Nullable String text, Route route) {
        for (String pair : Objects.requireNonNullElse(text, "").split("&")) {
            if (pair.isEmpty()) {
                continue;
            }
            String[] parts = pair.split("=", 2);
            String key = decoded(parts[0]);
            if (!route.keys.contains(key)) {
                throw new InvalidInputException("unknown query key " + key
                        + (route.keys.isEmpty()
                                ? "; this route has none"
                                : "; choose from " + String.join(", ", route.keys)));
            }
            if (values.put(key, parts.length == 2 ? decoded(parts[1]) : "") != null) {
                throw new InvalidInputException("the query key " + key + " is given twice");
            }
        }
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException fault) {
            throw new InvalidInputException("the query has a % that two hexadecimal digits do not follow", fault);
        }
    }

    Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    boolean flag(String key, boolean otherwise) {
        String text = text(key).orElse(Boolean.toString(otherwise));
        if (!text.matches("(?i)true|false")) {
            throw new InvalidInputException(key + " must be true or false; got " + text);
        }
        return Boolean.parseBoolean(text);
    }

    Duration patience(Duration otherwise) {
        return text("wait")
                .map(text -> {
                    if (!text.matches("\\d{1,9}(\\.\\d{0,20})?") || Double.parseDouble(text) > LONGEST_WAIT_SECONDS) {
                        throw new InvalidInputException("wait takes from 0 to 30 seconds; got " + text);
                    }
                    return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
                })
                .orElse(otherwise);
    }

    RunOptions runOptions() {
        RunOptions options = RunOptions.DEFAULT.withCertify(flag("certify", false));
        return text("top")
                .map(top -> {
                    if (!top.matches("(?i)all|0*[1-9]\\d{0,8}")) {
                        throw new InvalidInputException("top takes a number from 1 up, or all; got " + top);
                    }
                    return options.withTop(top.equalsIgnoreCase("all") ? RunOptions.ALL : Integer.parseInt(top));
                })
                .orElse(options);
    }
}
