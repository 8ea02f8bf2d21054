package org.herald.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Plans for members that contact nothing but each other. */
final class Loopback {
    private final int[] ports;

    Loopback(int members) throws IOException {
        ports = new int[members];
        List<ServerSocket> held = new ArrayList<>();
        for (int i = 0; i < members; i++) {
            held.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            ports[i] = held.get(i).getLocalPort();
        }
        for (ServerSocket socket : held) {
            socket.close();
        }
    }

    MemberPlan plan(int member) {
        return plan(member, 1);
    }

    MemberPlan plan(int member, int threads) {
        List<String> addresses =
                IntStream.of(ports).mapToObj(port -> "127.0.0.1:" + port).toList();
        return new MemberPlan("test-" + ports[0], "127.0.0.1", ports[member], addresses, threads);
    }
}
