package org.herald.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.herald.api.commands.Commands;
import org.herald.api.commands.Console;
import org.herald.api.commands.RunningCommands;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The commands service. It is there even while a service that some command needs is not. */
@Component
public final class CommandService implements Commands, RunningCommands {
    private final BundleContext context;
    private final List<Thread> running = new ArrayList<>();

    @Activate
    public CommandService(BundleContext context) {
        this.context = context;
    }

    @Override
    public int run(List<String> arguments, Console console) {
        synchronized (running) {
            running.add(Thread.currentThread());
        }
        try (Lease lease = new Lease()) {
            return Dispatcher.run(arguments, new Session(console, lease));
        } finally {
            synchronized (running) {
                running.remove(Thread.currentThread());
            }
        }
    }

    @Override
    public boolean interruptAll() {
        synchronized (running) {
            running.forEach(Thread::interrupt);
            return !running.isEmpty();
        }
    }

    @Override
    public boolean isBusy() {
        synchronized (running) {
            return !running.isEmpty();
        }
    }

    /** Holds the services of one command until it ends. */
    private final class Lease implements Services, AutoCloseable {
        private final List<ServiceReference<?>> held = new CopyOnWriteArrayList<>();

        @Override
        public <T> Optional<T> find(Class<T> type) {
            ServiceReference<T> reference = context.getServiceReference(type);
            T service = reference == null ? null : context.getService(reference);
            if (service != null) {
                held.add(reference);
            }
            return Optional.ofNullable(service);
        }

        @Override
        public void close() {
            held.forEach(context::ungetService);
        }
    }
}
