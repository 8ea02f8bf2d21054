package org.herald.exporter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.herald.api.InvalidInputException;

/** The services of one type that are registered just now, by the name in one of their properties. Thread-safe. */
public final class Whiteboard<T> {
    private static final System.Logger LOG = System.getLogger(Whiteboard.class.getName());

    private final String property;
    private final String noun;
    private final Map<Long, Entry<T>> entries = new ConcurrentSkipListMap<>();

    private record Entry<T>(String name, int ranking, T service) {}

    /** @param noun what messages call one of the services */
    public Whiteboard(String property, String noun) {
        this.property = property;
        this.noun = noun;
    }

    /** Also takes note of a service's changed properties. */
    public void add(T service, Map<String, Object> properties) {
        if (properties.get(property) instanceof String name && !name.isBlank()) {
            int ranking = properties.get("service.ranking") instanceof Integer given ? given : 0;
            entries.put(id(properties), new Entry<>(name.toLowerCase(Locale.ROOT), ranking, service));
        } else {
            remove(properties);
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Ignoring the " + noun + " " + service.getClass().getName() + ": it has no service property "
                            + property);
        }
    }

    public void remove(Map<String, Object> properties) {
        entries.remove(id(properties));
    }

    public boolean holds(T service) {
        return entries.values().stream().anyMatch(entry -> entry.service == service);
    }

    /** The first in alphabetical order, if it has several. */
    public Optional<String> nameOf(T service) {
        return entries.values().stream()
                .filter(entry -> entry.service == service)
                .map(Entry::name)
                .sorted()
                .findFirst();
    }

    public List<String> names() {
        return entries.values().stream().map(Entry::name).distinct().sorted().toList();
    }

    /**
     * By falling rank, and the oldest first among equals.
     *
     * @throws InvalidInputException if there is none
     */
    public List<T> named(String name) {
        List<T> services = entries.values().stream()
                .filter(entry -> entry.name.equalsIgnoreCase(name))
                .sorted((first, second) -> Integer.compare(second.ranking, first.ranking))
                .map(Entry::service)
                .toList();
        if (services.isEmpty()) {
            throw new InvalidInputException(
                    "there is no " + noun + " named '" + name + "'; there are: " + String.join(", ", names()));
        }
        return services;
    }

    private static Long id(Map<String, Object> properties) {
        return (Long) Objects.requireNonNull(properties.get("service.id"));
    }
}
