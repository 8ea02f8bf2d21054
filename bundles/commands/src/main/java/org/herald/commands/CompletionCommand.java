package org.herald.commands;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Print the script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Action {
    private final Supplier<CommandLine> everyCommand;

    CompletionCommand(Supplier<CommandLine> everyCommand) {
        this.everyCommand = everyCommand;
    }

    @Override
    public int run(Session session) {
        session.answer(AutoComplete.bash("herald", everyCommand.get()));
        return ExitStatus.DONE;
    }
}
