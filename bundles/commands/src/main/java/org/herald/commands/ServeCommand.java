package org.herald.commands;

import java.net.InetSocketAddress;
import org.herald.api.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Run a host, as \"herald host\" does, with the HTTP service.",
            "It needs a token, in the variable HERALD_TOKEN or in config/org.herald.http.cfg. Writing to instruments needs a second one, HERALD_WRITE_TOKEN."
        })
final class ServeCommand implements Action {
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "By default ${DEFAULT-VALUE}; 0 takes any that is free.")
    int port = 8642;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where to listen; by default ${DEFAULT-VALUE}.")
    String bind = "127.0.0.1";

    @Override
    public int run(Session session) throws InterruptedException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InvalidInputException("--port takes a number from 0 to " + HIGHEST_PORT + "; got " + port);
        }
        InetSocketAddress address = new InetSocketAddress(bind, port);
        if (address.isUnresolved()) {
            throw new InvalidInputException("--bind takes an address of this machine; got " + bind);
        }
        session.console().serve(address);
        return ExitStatus.DONE;
    }
}
