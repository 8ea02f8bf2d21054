package org.herald.commands;

import java.util.stream.Stream;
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
            "osgi.command.function=worker"
        })
public final class ShellCommands {
    private final Commands commands;

    @Activate
    public ShellCommands(@Reference Commands commands) {
        this.commands = commands;
    }

    public void design(String... arguments) {
        run("design", arguments);
    }

    public void sweep(String... arguments) {
        run("sweep", arguments);
    }

    public void front(String... arguments) {
        run("front", arguments);
    }

    public void tolerance(String... arguments) {
        run("tolerance", arguments);
    }

    public void outcomes(String... arguments) {
        run("outcomes", arguments);
    }

    public void decompose(String... arguments) {
        run("decompose", arguments);
    }

    public void solve(String... arguments) {
        run("solve", arguments);
    }

    public void export(String... arguments) {
        run("export", arguments);
    }

    public void simulate(String... arguments) {
        run("simulate", arguments);
    }

    public void apply(String... arguments) {
        run("apply", arguments);
    }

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
