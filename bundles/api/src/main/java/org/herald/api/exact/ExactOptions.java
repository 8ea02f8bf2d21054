package org.herald.api.exact;

import java.time.Duration;
import java.util.Optional;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;

/**
 * How to run the exact route.
 *
 * @param variable the variable of the eliminant; if empty, the system's last
 */
public record ExactOptions(Optional<String> variable, Duration timeLimit, Monitor monitor) {
    public static final ExactOptions DEFAULT = new ExactOptions(Optional.empty(), Duration.ofSeconds(60), Monitor.NONE);

    public ExactOptions {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new InvalidInputException("the time limit must be above zero");
        }
    }

    public ExactOptions withVariable(String value) {
        return new ExactOptions(Optional.of(value), timeLimit, monitor);
    }

    public ExactOptions withTimeLimit(Duration value) {
        return new ExactOptions(variable, value, monitor);
    }

    public ExactOptions withMonitor(Monitor value) {
        return new ExactOptions(variable, timeLimit, value);
    }
}
