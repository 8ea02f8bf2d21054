package org.herald.commands;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.herald.api.commands.CommandCompleter;
import org.herald.api.commands.Console;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes a word in a shell from the same options that the command parses. */
@Component
public final class Completions implements CommandCompleter {
    @Override
    public List<String> completions(List<String> words) {
        CommandLine command = words.size() < 2
                ? null
                : Dispatcher.commandLine(words, unattended()).getSubcommands().get(words.get(0));
        if (command == null) {
            return List.of();
        }
        String word = words.get(words.size() - 1);
        return candidates(command.getCommandSpec(), words.get(words.size() - 2), word)
                .filter(candidate -> candidate.startsWith(word))
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<String> candidates(CommandSpec command, String previous, String word) {
        OptionSpec option = command.optionsMap().get(previous);
        if (option != null && option.arity().min() > 0) {
            if (option.completionCandidates() != null) {
                return StreamSupport.stream(option.completionCandidates().spliterator(), false)
                        .map(value -> value.toLowerCase(Locale.ROOT));
            }
            return option.type() == Path.class ? files(word) : Stream.empty();
        }
        return word.startsWith("-") || command.positionalParameters().isEmpty()
                ? command.options().stream().filter(each -> !each.hidden()).map(OptionSpec::longestName)
                : files(word);
    }

    private static Stream<String> files(String word) {
        String folder = word.substring(0, word.lastIndexOf('/') + 1);
        File[] files = new File(folder.isEmpty() ? "." : folder).listFiles(file -> !file.isHidden());
        return files == null
                ? Stream.empty()
                : Stream.of(files).map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""));
    }

    private record Silent(PrintWriter out, PrintWriter err) implements Console {}

    private static Session unattended() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Session(new Silent(nowhere, nowhere), new Services() {
            @Override
            public <T> Optional<T> find(Class<T> type) {
                return Optional.empty();
            }
        });
    }
}
