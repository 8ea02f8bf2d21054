package org.herald.tests;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.security.auth.Subject;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.support.parsing.DefaultParser;

/** Runs a line in a host's shell, and returns its standard output. */
final class Shells {
    private Shells() {}

    /** A class for each shell, since a host has the types of only one. */
    static final class Gogo {
        private Gogo() {}

        static String run(Host host, String line) throws Exception {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (var session = host.service(CommandProcessor.class)
                    .createSession(InputStream.nullInputStream(), out, OutputStream.nullOutputStream())) {
                session.execute(line);
            }
            return out.toString(StandardCharsets.UTF_8);
        }
    }

    static final class Karaf {
        private Karaf() {}

        static String run(Host host, String line) throws Exception {
            return run(host, line, OutputStream.nullOutputStream(), "admin", "manager", "viewer");
        }

        /** What the shell's completers offer at the end of these words. */
        static List<String> complete(Host host, String... words) throws Exception {
            SessionFactory shell = host.service(SessionFactory.class);
            PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
            var session = shell.create(InputStream.nullInputStream(), nowhere, nowhere);
            String text = String.join(" ", words);
            List<String> candidates = new ArrayList<>();
            for (var command : shell.getRegistry().getCommands()) {
                if (command.getScope().equals("herald") && command.getCompleter(false) != null) {
                    command.getCompleter(false)
                            .complete(session, new DefaultParser().parse(session, text, text.length()), candidates);
                }
            }
            session.close();
            return candidates;
        }

        /** As over SSH, nothing flushes the error stream unless the command does. */
        static String run(Host host, String line, OutputStream err, String... roles) throws Exception {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            var session = host.service(SessionFactory.class)
                    .create(
                            InputStream.nullInputStream(),
                            new PrintStream(out, true, StandardCharsets.UTF_8),
                            new PrintStream(new BufferedOutputStream(err), false, StandardCharsets.UTF_8));
            Subject user = new Subject();
            Stream.of(roles).map(RolePrincipal::new).forEach(user.getPrincipals()::add);
            try {
                Subject.doAs(user, (PrivilegedExceptionAction<Object>) () -> session.execute(line));
            } catch (PrivilegedActionException failure) {
                throw failure.getException();
            } finally {
                session.close();
            }
            return out.toString(StandardCharsets.UTF_8);
        }
    }
}
