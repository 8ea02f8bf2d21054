package org.herald.tests;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.stream.Stream;
import javax.security.auth.Subject;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.shell.api.console.SessionFactory;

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
