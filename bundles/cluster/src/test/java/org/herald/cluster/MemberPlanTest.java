package org.herald.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.hazelcast.config.AdvancedNetworkConfig;
import com.hazelcast.config.Config;
import com.hazelcast.instance.EndpointQualifier;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.herald.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberPlanTest {
    @Test
    void byDefaultAMemberKnowsOnlyLoopback() {
        Config config = MemberConfig.of(
                new MemberPlan("herald", "127.0.0.1", 5701, List.of(), 1), new Performer("1", List.of()));
        AdvancedNetworkConfig network = config.getAdvancedNetworkConfig();

        assertEquals(
                Set.of(EndpointQualifier.MEMBER), network.getEndpointConfigs().keySet());
        assertEquals(
                List.of("127.0.0.1"),
                List.copyOf(network.getEndpointConfigs()
                        .get(EndpointQualifier.MEMBER)
                        .getInterfaces()
                        .getInterfaces()));
        assertEquals(
                IntStream.range(5701, 5709)
                        .mapToObj(port -> "127.0.0.1:" + port)
                        .toList(),
                network.getJoin().getTcpIpConfig().getMembers());
        assertFalse(network.getJoin().getMulticastConfig().isEnabled());
        assertFalse(network.getJoin().isAutoDetectionEnabled());
        assertEquals("false", config.getProperty("hazelcast.phone.home.enabled"));
        assertEquals("false", config.getProperty("hazelcast.socket.bind.any"));
    }

    /** A plan is only checked here: nothing is contacted or looked up. */
    @ParameterizedTest
    @CsvSource({
        "0.0.0.0, 5701, 127.0.0.1, interfaces",
        "localhost, 5701, 127.0.0.1, IPv4",
        "127.0.0.1, 0, 127.0.0.1, port must be",
        "127.0.0.1, 5701, 127.0.0.1-9, HOST:PORT",
        "127.0.0.1, 5701, 127.0.0.*, HOST:PORT",
        "127.0.0.1, 5701, 127.0.0.1:70000, HOST:PORT",
        "127.0.0.1, 5701, worker.invalid, cannot reach"
    })
    void refusesAddressesThatAreVagueOrOutOfReach(String bind, int port, String member, String cause) {
        String message = assertThrows(
                        InvalidInputException.class, () -> new MemberPlan("herald", bind, port, List.of(member), 1))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
