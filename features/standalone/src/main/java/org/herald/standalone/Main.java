package org.herald.standalone;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.commands.Console;
import org.herald.api.commands.RunningCommands;
import org.osgi.framework.BundleException;

/** Starts the bundles, runs one command, and exits with its status. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    private record LauncherConsole(PrintWriter out, PrintWriter err, Host host) implements Console {
        @Override
        public String caller() {
            return "command line";
        }

        @Override
        public void serve(InetSocketAddress address) throws InterruptedException {
            err.println("herald: serving on " + HttpServer.start(host, address));
        }

        @Override
        public boolean isTerminal() {
            return Boolean.getBoolean("herald.terminal");
        }

        @Override
        public void load(String part) {
            host.load(part);
        }
    }

    public static void main(String[] arguments) {
        Shutdown shutdown = Shutdown.interrupting(
                Thread.currentThread(), Stream.of(arguments).anyMatch(word -> word.startsWith("--write")));
        int status = FAILED;
        try {
            status = run(List.of(arguments), shutdown);
        } catch (InvalidInputException e) {
            System.err.println("herald: " + e.getMessage());
            status = BAD_INPUT;
        } catch (BundleException | IOException | IllegalStateException e) {
            System.err.println("herald: " + e.getMessage());
        } catch (InterruptedException e) {
            System.err.println("herald: interrupted");
        } finally {
            shutdown.finished(status);
        }
        System.exit(status);
    }

    private static int run(List<String> arguments, Shutdown shutdown)
            throws BundleException, IOException, InterruptedException {
        boolean shell = arguments.equals(List.of("shell"));
        boolean stays = shell || arguments.equals(List.of("host"));
        boolean serves = arguments.indexOf("serve") == 0 && !arguments.contains("--help") && !arguments.contains("-h");
        if (!stays) {
            // Whatever a library or a lab's module prints must not get into the answer.
            System.setOut(System.err);
        }
        if (!Boolean.getBoolean("herald.debug")) {
            // Hazelcast logs before it has read any configuration of ours.
            System.getProperties().putIfAbsent("hazelcast.logging.type", "none");
            PlainLog.install();
        }
        // No option has such a type, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        WarmUp.start();
        Installation installation = Installation.locate();
        Host host = new Host(installation, stays || serves);
        shutdown.waitWhile(host::awaitsApply);
        int status = 0;
        try (host) {
            host.start();
            if (stays) {
                stay(host, installation, shell);
            } else {
                Console console = new LauncherConsole(writer(FileDescriptor.out), writer(FileDescriptor.err), host);
                status = host.commands().run(arguments, console);
                if (serves && status == 0) {
                    host.awaitStop(false);
                }
            }
        }
        return status == 0 && host.applyFailed() ? FAILED : status;
    }

    private static void stay(Host host, Installation installation, boolean shell) {
        if (shell) {
            Thread main = Thread.currentThread();
            RunningCommands commands = host.service(RunningCommands.class).orElseThrow();
            CtrlC.handle(() -> {
                if (!commands.interruptAll()) {
                    main.interrupt();
                }
            });
        }
        System.err.println("herald: watching " + installation.deploy() + " and " + installation.config());
        if (shell) {
            if (System.console() != null && Boolean.getBoolean("herald.terminal")) {
                // The console bundle's prompt, which edits and completes, takes the place of Gogo's.
                System.setProperty("herald.prompt", "true");
                System.setProperty("gosh.args", "--nointeractive");
            }
            host.load("shell");
        }
        host.awaitStop(true);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
