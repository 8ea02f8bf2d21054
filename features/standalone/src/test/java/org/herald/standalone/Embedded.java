package org.herald.standalone;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.herald.api.commands.Console;
import org.osgi.framework.BundleException;

/** The archive's bundles in this JVM, where a command takes milliseconds. */
final class Embedded implements AutoCloseable {
    private final Host host;

    private record TextConsole(PrintWriter out, PrintWriter err, Path directory, Host host) implements Console {
        @Override
        public void load(String part) {
            host.load(part);
        }
    }

    Embedded() throws IOException, BundleException {
        System.setProperty("herald.config", Archive.HOME.resolve("config").toString());
        host = new Host(
                new Installation(
                        Archive.HOME.resolve("lib"), Archive.HOME.resolve("config"), Archive.HOME.resolve("deploy")),
                false);
        host.start();
    }

    /** @param line arguments, separated by spaces */
    Outcome run(Path directory, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = host.commands()
                .run(
                        List.of(line.split(" ")),
                        new TextConsole(new PrintWriter(out), new PrintWriter(err), directory, host));
        return new Outcome(status, out.toString(), err.toString());
    }

    <T> T service(Class<T> type) {
        return host.service(type).orElseThrow();
    }

    @Override
    public void close() throws BundleException, IOException, InterruptedException {
        host.close();
    }
}
