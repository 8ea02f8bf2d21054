package org.herald.standalone;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.herald.api.InvalidInputException;

/** Starts the HTTP service, and then Felix's Jetty for it, on one address and no other. */
final class HttpServer {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final long POLL_MILLISECONDS = 5;

    /** Java's logging forgets the level of a logger that nobody holds. */
    private static final List<Logger> CHATTY =
            List.of(Logger.getLogger("org.eclipse.jetty"), Logger.getLogger("org.apache.felix.http"));

    private HttpServer() {}

    /** Returns the service's URL. */
    static String start(Host host, InetSocketAddress address) throws InterruptedException {
        String name = address.getAddress().getHostAddress();
        System.setProperty(
                "herald.http.allowRemote",
                Boolean.toString(!address.getAddress().isLoopbackAddress()));
        host.load("http");
        if (!host.has("(osgi.http.whiteboard.servlet.name=herald)")) {
            throw new InvalidInputException("there is nothing to serve; see herald serve --help");
        }
        int port = freePort(address);
        System.setProperty("org.apache.felix.http.host", name);
        System.setProperty("org.osgi.service.http.port", Integer.toString(port));
        System.getProperties().putIfAbsent("org.apache.felix.http.jetty.threadpool.max", "64");
        if (!Boolean.getBoolean("herald.debug")) {
            CHATTY.forEach(logger -> logger.setLevel(Level.WARNING));
        }
        host.load("jetty");
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!host.has("(osgi.http.endpoint=*)")) {
            if (System.nanoTime() - deadline > 0) {
                throw new IllegalStateException("Jetty has not started on port " + port);
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
    }

    /** Jetty would only log a port that is taken, and run on without one. */
    private static int freePort(InetSocketAddress address) {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(address);
            return trial.getLocalPort();
        } catch (IOException e) {
            throw new IllegalStateException(
                    "cannot listen on " + address.getHostString() + ", port " + address.getPort() + ": "
                            + e.getMessage(),
                    e);
        }
    }
}
