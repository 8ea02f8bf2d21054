package org.herald.commands;

import java.util.ArrayList;
import java.util.List;
import org.herald.api.commands.Commands;
import org.herald.api.commands.Console;
import org.herald.api.commands.RunningCommands;
import org.osgi.framework.BundleContext;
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
        try (Lease lease = new Lease(context)) {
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
}
