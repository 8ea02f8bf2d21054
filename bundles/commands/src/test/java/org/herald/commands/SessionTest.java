package org.herald.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.herald.api.Monitor;
import org.herald.api.Progress;
import org.herald.api.commands.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class SessionTest {
    private final StringWriter err = new StringWriter();
    private final Session session =
            new Session(new TextConsole(new PrintWriter(new StringWriter()), new PrintWriter(err)), new NoServices());

    private record TextConsole(PrintWriter out, PrintWriter err) implements Console {}

    private static final class NoServices implements Services {
        @Override
        public <T> Optional<T> find(Class<T> type) {
            return Optional.empty();
        }
    }

    private static void awaitStop(Monitor monitor) throws InterruptedException {
        while (!monitor.isStopRequested()) {
            Thread.sleep(1);
        }
    }

    @Test
    void theFirstInterruptAsksForTheBestSoFar() throws InterruptedException {
        Thread user = Thread.currentThread();

        String answer = session.watch(monitor -> {
            monitor.notice("about an hour");
            user.interrupt();
            awaitStop(monitor);
            return "best so far";
        });

        assertEquals("best so far", answer);
        assertEquals(
                List.of("herald: about an hour", "herald: stopping, to report what was found so far"),
                err.toString().lines().toList());
    }

    @Test
    void theSecondInterruptAbandonsTheComputation() throws InterruptedException {
        Thread user = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);

        assertThrows(
                InterruptedException.class,
                () -> session.watch(monitor -> {
                    try {
                        user.interrupt();
                        awaitStop(monitor);
                        user.interrupt();
                        Thread.sleep(Long.MAX_VALUE);
                        return "never";
                    } finally {
                        ended.countDown();
                    }
                }));
        ended.await();
    }

    @Test
    void aLongRunShowsItsProgress() throws InterruptedException {
        session.watch(monitor -> {
            monitor.progress(new Progress("tracking paths", 1830, 3660));
            while (err.toString().isEmpty()) {
                Thread.sleep(10);
            }
            return "done";
        });

        assertTrue(err.toString().startsWith("herald: tracking paths: 1,830 of 3,660 (50%), "), err.toString());
    }

    @Test
    void aMissingServiceIsOneLineAndStatus1() {
        assertEquals(ExitStatus.FAILED, Dispatcher.run(List.of("decompose", "a.json"), session));
        assertTrue(err.toString().matches("herald: this host has no Documents service.*\\R"), err.toString());
    }

    @Test
    void theShellsOfferEveryCommandThatIsNotAboutTheLauncher() {
        Set<String> commands = new HashSet<>(
                Dispatcher.commandLine(List.of(), session).getSubcommands().keySet());
        commands.removeAll(Set.of("completion", "serve", "module"));
        List<String> called = new ArrayList<>();
        ShellCommands shell = new ShellCommands((arguments, console) -> {
            called.add(arguments.get(0));
            return arguments.size() - 1;
        });

        Stream.<Consumer<String[]>>of(
                        shell::design,
                        shell::sweep,
                        shell::front,
                        shell::tolerance,
                        shell::outcomes,
                        shell::decompose,
                        shell::solve,
                        shell::export,
                        shell::simulate,
                        shell::apply,
                        shell::restore,
                        shell::status,
                        shell::worker)
                .forEach(command -> command.accept(new String[0]));

        assertEquals(commands, Set.copyOf(called));
        assertThrows(IllegalStateException.class, () -> shell.design("fails"));
    }

    @Test
    void optionsAndTheirValuesAreCompleted() {
        Completions words = new Completions();
        assertEquals(List.of("--instrument"), words.completions(List.of("apply", "result.json", "--ins")));
        assertEquals(List.of("blackbird"), words.completions(List.of("export", "--format", "b")));
        assertEquals(List.of("src/main/"), words.completions(List.of("design", "src/m")));
        assertEquals(List.of(), words.completions(List.of("unknown", "--")));
    }
}
