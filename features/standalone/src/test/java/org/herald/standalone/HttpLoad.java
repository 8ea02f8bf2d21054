package org.herald.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Small designs from many clients at once, each with an answer of its own that a closed form gives. */
final class HttpLoad {
    static final int CLIENTS = 16;

    private HttpLoad() {}

    /** Returns how many were answered; the others were refused as too many. */
    static int design(Server server, int first, int count) throws InterruptedException, ExecutionException {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            int answered = 0;
            for (Future<Boolean> each : clients.invokeAll(
                    IntStream.range(first, first + count)
                            .<Callable<Boolean>>mapToObj(number -> () -> design(server, number))
                            .toList(),
                    10,
                    TimeUnit.MINUTES)) {
                answered += each.get() ? 1 : 0;
            }
            return answered;
        } finally {
            clients.shutdownNow();
        }
    }

    /** Below 7.6 dB, one photon comes with the probability t(1 − t) of a two-mode squeezed vacuum, where t = tanh² r. */
    private static boolean design(Server server, int number) {
        double decibels = 2 + number % 5_000 / 1e3;
        Server.Reply reply = server.post(
                "/v1/designs", "{name: n" + number + ", target: {fock: [0, 1]}, maxSqueezingDb: " + decibels + "}");
        if (reply.status() == 429) {
            reply.assertRefused(429, "maxQueuedJobs");
            return false;
        }
        JsonNode result = server.ended(reply).path("result");
        double t = Math.pow(Math.tanh(decibels * Math.log(10) / 20), 2);
        assertEquals("n" + number, result.path("name").asText());
        assertEquals(t * (1 - t), result.at("/best/probability").asDouble(), 1e-8);
        return true;
    }
}
