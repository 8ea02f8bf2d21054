package org.herald.console;

import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Takes the place of Gogo's {@code help}, which for Herald's commands would only list a Java method's parameters. */
@Component(
        service = Help.class,
        property = {"osgi.command.scope=gogo", "osgi.command.function=help"})
public final class Help {
    public @Nullable Object help(CommandSession session, String... names) throws Exception {
        if (names.length > 1 || !Stream.of(names).allMatch(name -> name.matches("[\\w:.*-]+"))) {
            return "help takes the name of one command";
        }
        if (names.length == 0) {
            return session.execute("felix:help");
        }
        return session.execute(ShellWords.heraldCommand(names[0], session)
                .map(name -> ShellWords.SCOPE + name + " --help")
                .orElse("felix:help " + names[0]));
    }
}
