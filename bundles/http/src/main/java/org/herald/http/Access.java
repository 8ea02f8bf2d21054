package org.herald.http;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herald.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Who may call, and who may write. */
final class Access {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    private final String token;
    private final String writeToken;
    private final boolean allowRemote;

    /** @param writeToken empty if nobody may write */
    Access(String token, String writeToken, boolean allowRemote) {
        if (token.isEmpty()) {
            throw new InvalidInputException(
                    "it needs a token; set the variable HERALD_TOKEN, or token in org.herald.http.cfg");
        }
        if (!(token + writeToken).matches("[!-~]+")) {
            throw new InvalidInputException("a token must be printable ASCII without spaces");
        }
        if (token.equals(writeToken)) {
            throw new InvalidInputException("the write token must differ from the token");
        }
        this.token = token;
        this.writeToken = writeToken;
        this.allowRemote = allowRemote;
    }

    /** One who has shown a token. */
    record Caller(String address, Optional<String> whyNotWrite) {
        void requireWrite() {
            if (whyNotWrite.isPresent()) {
                throw new Refusal(Refusal.FORBIDDEN, whyNotWrite.get());
            }
        }
    }

    /** @param address the peer's, in numbers */
    Caller admit(@Nullable String authorization, String address) throws IOException {
        Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(authorization, ""));
        String shown = bearer.matches() ? bearer.group(1) : "";
        boolean writes = !writeToken.isEmpty() && isSame(shown, writeToken);
        if (!writes && !isSame(shown, token)) {
            throw new Refusal(
                    Refusal.UNAUTHORIZED,
                    "every call needs the header \"Authorization: Bearer TOKEN\" with this server's token");
        }
        if (!allowRemote && !InetAddress.getByName(address).isLoopbackAddress()) {
            throw new Refusal(
                    Refusal.FORBIDDEN, "this server answers its own machine alone, unless allowRemote is set");
        }
        return new Caller(
                address,
                writes
                        ? Optional.empty()
                        : Optional.of(
                                writeToken.isEmpty()
                                        ? "writing is off on this server; HERALD_WRITE_TOKEN, or writeToken in its settings, turns it on"
                                        : "this token may not write; use the write token"));
    }

    /** In a time that does not tell how much of it was right. */
    private static boolean isSame(String shown, String secret) {
        return MessageDigest.isEqual(shown.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }
}
