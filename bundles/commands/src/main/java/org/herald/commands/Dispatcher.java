package org.herald.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.herald.api.Herald;
import org.herald.api.design.UnreachableTargetException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs the command, and turns whatever goes wrong into one message and an exit status. */
final class Dispatcher {
    private Dispatcher() {}

    static int run(List<String> arguments, Session session) {
        int status = attempt(arguments, session);
        if (session.console().out().checkError() && status == ExitStatus.DONE) {
            session.tell("the answer could not be written to standard output");
            return ExitStatus.FAILED;
        }
        return status;
    }

    private static int attempt(List<String> arguments, Session session) {
        try {
            ParseResult parsed = commandLine(arguments, session).parseArgs(arguments.toArray(String[]::new));
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitStatus.DONE;
            }
            if (!parsed.hasSubcommand()) {
                parsed.commandSpec().commandLine().usage(session.console().err());
                return ExitStatus.BAD_INPUT;
            }
            return ((Action) parsed.subcommand().commandSpec().userObject()).run(session);
        } catch (ParameterException e) {
            session.tell(e.getMessage() + "; see "
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            UnmatchedArgumentException.printSuggestions(e, session.console().err());
            session.console().err().flush();
            return ExitStatus.BAD_INPUT;
        } catch (IOException
                | InterruptedException
                | UnreachableTargetException
                | RuntimeException
                | OutOfMemoryError e) {
            if (Boolean.getBoolean("herald.debug")) {
                e.printStackTrace(session.console().err());
            }
            session.tell(ExitStatus.messageOf(e));
            return ExitStatus.of(e);
        }
    }

    /** Reading a command's annotations takes time, so only a known command's are read, or else everyone's. */
    static CommandLine commandLine(List<String> arguments, Session session) {
        Map<String, Action> actions = new LinkedHashMap<>();
        actions.put("design", new DesignCommand());
        actions.put("sweep", new SweepCommand());
        actions.put("front", new FrontCommand());
        actions.put("tolerance", new ToleranceCommand());
        actions.put("outcomes", new OutcomesCommand());
        actions.put("decompose", new DecomposeCommand());
        actions.put("solve", new SolveCommand());
        actions.put("export", new ExportCommand());
        actions.put("simulate", new SimulateCommand());
        actions.put("apply", new ApplyCommand());
        actions.put("restore", new RestoreCommand());
        actions.put("status", new StatusCommand());
        actions.put("serve", new ServeCommand());
        actions.put("module", new ModuleCommand());
        actions.put("worker", new WorkerCommand());
        actions.put("completion", new CompletionCommand(() -> commandLine(List.of(), session)));
        if (!arguments.isEmpty() && actions.containsKey(arguments.get(0))) {
            actions.keySet().retainAll(Set.of(arguments.get(0)));
        }
        CommandLine root = new CommandLine(rootSpec());
        actions.forEach((name, action) -> {
            CommandLine command = new CommandLine(action);
            withHelp(command.getCommandSpec()).usageMessage().sortOptions(false).abbreviateSynopsis(true);
            root.addSubcommand(name, command);
        });
        return root.registerConverter(Path.class, session.console().directory()::resolve)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setOut(session.console().out())
                .setErr(session.console().err());
    }

    private static CommandSpec rootSpec() {
        CommandSpec root = withHelp(CommandSpec.create()).name("herald").version("herald " + Herald.version());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .description("Designs the optical set-up that heralds a non-Gaussian state of light most often.")
                .footer(
                        "",
                        "The launcher also has \"herald host\", which keeps the bundles running and watches the deploy and",
                        "config folders, and \"herald shell\", which adds a Gogo shell.",
                        "",
                        "Try:  herald design --fock 0:1,2:1,4:1,6:1 --max-db 10",
                        "Exit status: 0 done, 2 bad input, 3 no set-up reaches the target, 1 anything else.");
        return root;
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }
}
