package org.herald.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.herald.api.commands.CommandCompleter;
import org.herald.api.commands.RunningCommands;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Reads Gogo's commands from the terminal, where the launcher has told Gogo's own plain prompt not to. */
@Component(service = {})
public final class Prompt {
    private final BundleContext context;
    private final CommandProcessor gogo;
    private final CommandCompleter commands;
    private final RunningCommands running;
    private volatile @Nullable Terminal terminal;

    @Activate
    public Prompt(
            BundleContext context,
            @Reference CommandProcessor gogo,
            @Reference CommandCompleter commands,
            @Reference RunningCommands running) {
        this.running = running;
        this.context = context;
        this.gogo = gogo;
        this.commands = commands;
    }

    @Activate
    void start() {
        if (Boolean.parseBoolean(context.getProperty("herald.prompt"))) {
            Thread thread = new Thread(this::run, "herald-prompt");
            // JLine finds its terminals through this loader.
            thread.setContextClassLoader(Terminal.class.getClassLoader());
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Gives the terminal its echo back. */
    @Deactivate
    void stop() throws IOException {
        Terminal open = terminal;
        terminal = null;
        if (open != null) {
            open.close();
        }
    }

    private void run() {
        Bundle framework = context.getBundle(0);
        try {

            Terminal opened =
                    TerminalBuilder.builder().system(true).nativeSignals(false).build();
            // After each line JLine puts back the handler that it knows of. Its default would kill a running apply.
            opened.handle(Terminal.Signal.INT, signal -> {
                if (!running.interruptAll()) {
                    stopHost(framework);
                }
            });
            terminal = opened;
            converse(opened);
        } catch (IOException | IOError fault) {
            if (framework.getState() == Bundle.ACTIVE) {
                System.err.println("herald: cannot read the terminal: " + fault.getMessage());
            }
        }
        stopHost(framework);
    }

    private static void stopHost(Bundle framework) {
        try {
            framework.stop();
        } catch (BundleException fault) {
            System.err.println("herald: " + fault.getMessage());
        }
    }

    private void converse(Terminal opened) {
        CommandSession session = gogo.createSession(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        session.put("SCOPE", "gogo:*");
        LineReader reader = LineReaderBuilder.builder()
                .terminal(opened)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .completer((ignored, line, candidates) -> completions(line, session)
                        .map(word -> new Candidate(word, word, null, null, null, null, !word.endsWith("/")))
                        .forEach(candidates::add))
                .build();
        while (terminal != null) {
            String line;
            try {
                line = reader.readLine("g! ");
            } catch (EndOfFileException | UserInterruptException | IllegalStateException ended) {
                return;
            }
            if (line.strip().equals("exit")) {
                return;
            }
            execute(line, session);
        }
    }

    private static void execute(String line, CommandSession session) {
        try {
            Object result = session.execute(line);
            session.put("_", result);
            if (result != null) {
                System.out.println(session.format(result, Converter.INSPECT));
            }
        } catch (Exception failure) {
            session.put("exception", failure);
            System.err.println("gogo: " + failure.getClass().getSimpleName() + ": " + failure.getMessage());
        }
    }

    private Stream<String> completions(ParsedLine line, CommandSession session) {
        List<String> words = new ArrayList<>(line.words().subList(0, line.wordIndex()));
        if (words.isEmpty() || words.equals(List.of("help"))) {
            return ShellWords.commands(session).stream()
                    .flatMap(name -> Stream.of(name, name.substring(name.indexOf(':') + 1)))
                    .distinct();
        }
        words.add(line.word().substring(0, line.wordCursor()));
        return ShellWords.heraldCommand(words.get(0), session).stream().flatMap(name -> {
            words.set(0, name);
            return commands.completions(words).stream();
        });
    }
}
