package org.herald.http;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Monitor;
import org.herald.api.commands.Commands;
import org.herald.api.commands.Console;
import org.herald.api.hardware.HardwareProfiles;

/**
 * Work on a saved result, done by the command of that name, so that its checks and its answer are the command line's.
 * The only options that reach it are the keys of a {@link Route}, none of which takes a file.
 */
record CommandCalls(Commands commands, HardwareProfiles profiles) {
    private static final String PREFIX = "herald: ";
    private static final List<String> FLAGS = List.of("write", "upToRotation");

    private record Memory(PrintWriter out, PrintWriter err, Optional<String> givenResult, String caller)
            implements Console {}

    Job.Order order(Route route, Query query, String body, Access.Caller caller) {
        List<String> command = switch (route) {
            case SIMULATION -> List.of("simulate", "-", "--json");
            case OUTCOMES -> List.of("outcomes", "-", "--json");
            case APPLY -> List.of("apply", "-", "--json");
            default -> List.of("restore", "--json");
        };
        List<String> arguments = arguments(command, query);
        return new Job.Order(
                route,
                query.flag("write", false),
                List.of(),
                monitor -> run(arguments, body, "HTTP client at " + caller.address(), monitor));
    }

    Answer export(String format, Query query, String result, Monitor warnings) {
        return run(arguments(List.of("export", "-", option("format", format)), query), result, "", warnings);
    }

    Answer status() {
        return run(List.of("status", "--json"), "", "", Monitor.NONE);
    }

    private List<String> arguments(List<String> command, Query query) {
        query.text("hardware").ifPresent(this::requireKnown);
        List<String> arguments = new ArrayList<>(command);
        query.values().forEach((key, value) -> {
            if (FLAGS.contains(key)) {
                if (query.flag(key, false)) {
                    arguments.add(nameOf(key));
                }
            } else if (!key.equals("wait") && !key.equals("format")) {
                arguments.add(option(key, value));
            }
        });
        return arguments;
    }

    /** The command line would open anything that looks like a file's name. */
    private void requireKnown(String profile) {
        List<String> names = profiles.names();
        if (!profile.equals("embedded")
                && (!names.contains(profile) || profile.matches("(?is).*(\\.(ya?ml|json)|\\\\.*)"))) {
            throw new InvalidInputException(
                    "hardware takes the name of one of the server's profiles, never a file; choose from "
                            + Stream.concat(names.stream(), Stream.of("embedded"))
                                    .collect(Collectors.joining(", ")));
        }
    }

    private static String option(String key, String value) {
        if (value.isEmpty() || value.matches("(?s)-[^\\d.].*")) {
            throw new InvalidInputException(key + " needs a value; got \"" + value + "\"");
        }
        return nameOf(key) + "=" + value;
    }

    private static String nameOf(String key) {
        return "--" + key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    private Answer run(List<String> arguments, String result, String caller, Monitor warnings) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = commands.run(
                arguments, new Memory(new PrintWriter(out), new PrintWriter(err), Optional.of(result), caller));
        List<String> messages = new ArrayList<>(Stream.of(err.toString().split("(?m)^" + PREFIX))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList());
        String error = status == Answer.DONE
                ? ""
                : messages.isEmpty() ? "it ended with status " + status : messages.remove(messages.size() - 1);
        messages.forEach(warnings::notice);
        return new Answer(status, out.toString(), error, null);
    }
}
