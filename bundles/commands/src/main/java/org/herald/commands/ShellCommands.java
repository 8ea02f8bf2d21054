package org.herald.commands;

import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.herald.api.commands.Commands;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands in the Gogo and Karaf shells, as {@code herald:design} and so on. */
@Component(
        service = ShellCommands.class,
        property = {
            "osgi.command.scope=herald",
            "osgi.command.function=design",
            "osgi.command.function=sweep",
            "osgi.command.function=front",
            "osgi.command.function=tolerance",
            "osgi.command.function=outcomes",
            "osgi.command.function=decompose",
            "osgi.command.function=solve",
            "osgi.command.function=export",
            "osgi.command.function=simulate",
            "osgi.command.function=apply",
            "osgi.command.function=restore",
            "osgi.command.function=status",
            "osgi.command.function=worker"
        })
public final class ShellCommands {
    private final Commands commands;

    @Activate
    public ShellCommands(@Reference Commands commands) {
        this.commands = commands;
    }

    @Descriptor("Find the set-up that heralds a target most often.")
    public void design(String... arguments) {
        run("design", arguments);
    }

    @Descriptor("Design one request for several values of a parameter.")
    public void sweep(String... arguments) {
        run("sweep", arguments);
    }

    @Descriptor("Show the best quality at each of twelve rates.")
    public void front(String... arguments) {
        run("front", arguments);
    }

    @Descriptor("Say how much loss a wanted quality and rate can bear.")
    public void tolerance(String... arguments) {
        run("tolerance", arguments);
    }

    @Descriptor("List what a saved design heralds on every pattern.")
    public void outcomes(String... arguments) {
        run("outcomes", arguments);
    }

    @Descriptor("Turn a Gaussian state or a unitary into a set-up.")
    public void decompose(String... arguments) {
        run("decompose", arguments);
    }

    @Descriptor("Find every isolated root of a polynomial system.")
    public void solve(String... arguments) {
        run("solve", arguments);
    }

    @Descriptor("Write a saved result in another format.")
    public void export(String... arguments) {
        run("export", arguments);
    }

    @Descriptor("Say what a lab will get from a saved result.")
    public void simulate(String... arguments) {
        run("simulate", arguments);
    }

    @Descriptor("Check a saved result's setpoints against an instrument, or set them.")
    public void apply(String... arguments) {
        run("apply", arguments);
    }

    @Descriptor("Check or set the values from before an unfinished apply.")
    public void restore(String... arguments) {
        run("restore", arguments);
    }

    @Descriptor("List the services, instruments, modules and running jobs.")
    public void status(String... arguments) {
        run("status", arguments);
    }

    @Descriptor("Work for a cluster.")
    public void worker(String... arguments) {
        run("worker", arguments);
    }

    /** Shells have no exit status: a script stops at an exception, which is also all that the host's log gets. */
    private void run(String command, String... arguments) {
        try (ShellConsole console = new ShellConsole()) {
            int status = commands.run(
                    Stream.concat(Stream.of(command), Stream.of(arguments)).toList(), console);
            if (status != ExitStatus.DONE) {
                throw new IllegalStateException("herald:" + command + " ended with status " + status
                        + console.lastMessage().map(message -> ": " + message).orElse(""));
            }
        }
    }
}
