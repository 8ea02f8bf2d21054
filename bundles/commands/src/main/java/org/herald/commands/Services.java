package org.herald.commands;

import java.util.Optional;

/** The host's services. A command looks up only those that it uses, so the others are never started. */
@FunctionalInterface
interface Services {
    <T> Optional<T> find(Class<T> type);
}
