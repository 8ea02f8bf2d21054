package org.herald.exporter.activity;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.herald.api.activity.Activities;
import org.herald.api.activity.Activity;
import org.herald.api.activity.ActivityKind;
import org.herald.api.activity.ActivityListener;
import org.herald.api.activity.Ending;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The activities service. It is immediate so that its count goes on while nobody uses it. */
@Component(immediate = true)
public final class DefaultActivities implements Activities {
    private final List<ActivityListener> listeners = new CopyOnWriteArrayList<>();
    private final Map<Long, Activity> running = new ConcurrentSkipListMap<>();
    private final AtomicLong count = new AtomicLong();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addListener(ActivityListener listener) {
        listeners.add(listener);
    }

    void removeListener(ActivityListener listener) {
        listeners.remove(listener);
    }

    @Override
    public <T, E extends Exception> T run(
            ActivityKind kind, String name, String instrument, Call<T, E> call, Function<T, Ending> ending)
            throws E, InterruptedException {
        Activity activity = new Activity(
                count.incrementAndGet(), kind, name, instrument, Instant.ofEpochMilli(System.currentTimeMillis()));
        running.put(activity.id(), activity);
        tell(listener -> listener.started(activity));
        T answer;
        try {
            answer = call.run();
        } catch (Exception | Error failure) {
            running.remove(activity.id());
            tell(listener -> listener.ended(activity, Ending.failed(failure)));
            throw failure;
        }
        running.remove(activity.id());
        tell(listener -> listener.ended(activity, ending.apply(answer)));
        return answer;
    }

    @Override
    public List<Activity> running() {
        return List.copyOf(running.values());
    }

    private void tell(Consumer<ActivityListener> news) {
        for (ActivityListener listener : listeners) {
            // An interrupted apply must still reach a log that writes to a channel.
            boolean interrupted = Thread.interrupted();
            try {
                news.accept(listener);
            } catch (RuntimeException | Error fault) {
                System.getLogger(DefaultActivities.class.getName())
                        .log(
                                System.Logger.Level.WARNING,
                                "The listener " + listener.getClass().getName() + " failed",
                                fault);
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
