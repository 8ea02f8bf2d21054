package org.herald.karaf.shell;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.herald.api.commands.CommandCompleter;
import org.herald.api.commands.Commands;
import org.herald.api.commands.Console;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * {@code herald:usage}, which prints the overview. Karaf gives Gogo's commands no completer, but it asks every command's
 * completer about every line, so this one completes the options of all Herald's commands.
 */
@Component(service = {})
public final class UsageCommand implements Command, Completer {
    private static final String SCOPE = "herald";
    private static final String NAME = "usage";

    private final SessionFactory shell;
    private final Commands commands;
    private final CommandCompleter completer;

    private record Streams(PrintWriter out, PrintWriter err) implements Console {}

    @Activate
    public UsageCommand(
            @Reference SessionFactory shell, @Reference Commands commands, @Reference CommandCompleter completer) {
        this.completer = completer;
        this.shell = shell;
        this.commands = commands;
    }

    @Activate
    void register() {
        shell.getRegistry().register(this);
    }

    @Deactivate
    void unregister() {
        shell.getRegistry().unregister(this);
    }

    @Override
    public String getScope() {
        return SCOPE;
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public String getDescription() {
        return "List Herald's commands.";
    }

    @Override
    public Completer getCompleter(boolean scoped) {
        return this;
    }

    @Override
    public @Nullable Parser getParser() {
        return null;
    }

    @Override
    public @Nullable Object execute(Session session, List<Object> arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        commands.run(List.of("--help"), new Streams(out, out));
        return null;
    }

    @Override
    public int complete(Session session, CommandLine line, List<String> candidates) {
        String[] typed = line.getArguments();
        String word = Objects.requireNonNullElse(line.getCursorArgument(), "");
        word = word.substring(0, Math.min(word.length(), Math.max(0, line.getArgumentPosition())));
        int start = line.getBufferPosition() - word.length();
        if (line.getCursorArgumentIndex() <= 0) {
            Stream.of(SCOPE + ":" + NAME + " ").filter(startingWith(word)).forEach(candidates::add);
            return start;
        }
        String command = typed[0].contains(":") ? typed[0] : session.resolveCommand(typed[0]);
        if (!command.startsWith(SCOPE + ":")) {
            return -1;
        }
        List<String> words =
                new ArrayList<>(List.of(typed).subList(0, Math.min(typed.length, line.getCursorArgumentIndex())));
        words.set(0, command.substring(SCOPE.length() + 1));
        words.add(word);
        completer.completions(words).forEach(each -> candidates.add(each.endsWith("/") ? each : each + " "));
        return start;
    }

    private static Predicate<String> startingWith(String word) {
        return candidate -> candidate.startsWith(word);
    }
}
