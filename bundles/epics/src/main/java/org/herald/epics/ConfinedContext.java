package org.herald.epics;

import com.cosylab.epics.caj.CAJContext;
import gov.aps.jca.CAException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.herald.api.InvalidInputException;

/**
 * A Channel Access client that talks to the given addresses alone. By default jca broadcasts, takes further addresses
 * from system properties and the environment, and starts a repeater process that outlives the host.
 */
final class ConfinedContext extends CAJContext {
    private static final String NO_REPEATER = "CA_DISABLE_REPEATER";
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z0-9._-]+(?::([1-9]\\d{0,4}))?");
    private static final int HIGHEST_PORT = 65_535;

    private ConfinedContext(List<String> addresses, int repeater) {
        addressList = String.join(" ", addresses);
        autoAddressList = false;
        nameServersList = "";
        repeaterPort = repeater;
        registrationConfirmed = true;
    }

    /** @throws InvalidInputException unless the text holds at least one address, and nothing else */
    static List<String> parseAddresses(String text) {
        List<String> addresses = Stream.of(text.split("[,\\s]+"))
                .filter(address -> !address.isEmpty())
                .toList();
        if (addresses.isEmpty()) {
            throw new InvalidInputException("addresses: name at least one IOC or gateway, as host or host:port");
        }
        for (String address : addresses) {
            Matcher parts = ADDRESS.matcher(address);
            if (!parts.matches() || (parts.group(1) != null && Integer.parseInt(parts.group(1)) > HIGHEST_PORT)) {
                throw new InvalidInputException("addresses: '" + address + "' is not a host or host:port");
            }
        }
        return addresses;
    }

    /** Synchronised, because jca's only switch for the repeater is a system property, set here for a moment. */
    static synchronized ConfinedContext open(List<String> addresses) throws IOException, CAException {
        for (String address : addresses) {
            // jca drops a host that it cannot resolve, and may fall back to broadcasting if none is left.
            InetAddress.getByName(address.replaceFirst(":.*", ""));
        }
        String earlier = System.setProperty(NO_REPEATER, "true");
        // jca always sends one registration to the local repeater's port, so it is given a port of our own.
        try (DatagramSocket sink = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            ConfinedContext context = new ConfinedContext(addresses, sink.getLocalPort());
            context.initialize();
            return context;
        } finally {
            if (earlier == null) {
                System.clearProperty(NO_REPEATER);
            } else {
                System.setProperty(NO_REPEATER, earlier);
            }
        }
    }

    @Override
    protected void loadConfiguration() {
        // Nothing is taken from the host's properties or environment.
    }
}
