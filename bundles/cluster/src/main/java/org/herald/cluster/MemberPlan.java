package org.herald.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;
import org.herald.api.Limits;

/**
 * Where a member listens and whom it contacts, checked before any socket is opened.
 *
 * @param members empty for those on this machine, which is allowed on loopback only
 */
record MemberPlan(String clusterName, String bind, int port, List<String> members, int threads) {
    /** Members on one machine take successive ports. */
    static final int PORTS = 8;

    private static final int HIGHEST_PORT = 65_535;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile("(" + OCTET + "\\.){3}" + OCTET);
    /** No wildcard and no range, which Hazelcast would go and probe. */
    private static final Pattern MEMBER = Pattern.compile("(" + IPV4 + "|[A-Za-z][\\w.-]*)(:(?<port>[1-9]\\d{0,4}))?");

    MemberPlan {
        Limits.require("threads", threads, Limits.THREADS);
        if (clusterName.isBlank()) {
            throw new InvalidInputException("the cluster needs a name");
        }
        if (port < 1 || port > HIGHEST_PORT - PORTS) {
            throw new InvalidInputException("port must be from 1 to " + (HIGHEST_PORT - PORTS) + "; got " + port);
        }
        if (!IPV4.matcher(bind).matches() || !isLocal(bind)) {
            throw new InvalidInputException(
                    "bind must be the IPv4 address of one of this machine's interfaces; got " + bind);
        }
        if (members.isEmpty() && !isLoopback(bind)) {
            throw new InvalidInputException("a member that listens on " + bind + " needs the list of members");
        }
        for (String member : members) {
            Matcher parts = MEMBER.matcher(member);
            if (!parts.matches()
                    || (parts.group("port") != null && Integer.parseInt(parts.group("port")) > HIGHEST_PORT)) {
                throw new InvalidInputException("write each member as HOST or HOST:PORT; got " + member);
            }
            if (isLoopback(bind) && !isLoopback(member)) {
                throw new InvalidInputException(member + " cannot reach a member that listens on " + bind
                        + "; on a trusted network, give this machine's address with --bind");
            }
        }
        members = List.copyOf(members);
    }

    /** Every {@code host:port} to try. A host without a port stands for all the ports that members take. */
    List<String> addresses() {
        return (members.isEmpty() ? List.of(bind) : members)
                .stream()
                        .flatMap(member -> member.contains(":")
                                ? Stream.of(member)
                                : IntStream.range(port, port + PORTS).mapToObj(each -> member + ":" + each))
                        .toList();
    }

    private static boolean isLoopback(String host) {
        return host.matches("(localhost|127(\\.\\d+){3})(:\\d+)?");
    }

    private static boolean isLocal(String literal) {
        try {
            InetAddress address = InetAddress.getByName(literal);
            return !address.isAnyLocalAddress() && NetworkInterface.getByInetAddress(address) != null;
        } catch (IOException e) {
            return false;
        }
    }
}
