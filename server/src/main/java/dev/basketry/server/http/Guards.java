package dev.basketry.server.http;

import com.sun.net.httpserver.HttpExchange;
import dev.basketry.report.format.Format;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps trial data from other sites in the user's browser, and from other users of the machine. */
final class Guards {
    private static final int TOKEN_BYTES = 24;

    private final String token;
    private final Set<String> hosts;

    Guards(int port) {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
        // A browser leaves out the usual port.
        hosts = Stream.of("127.0.0.1", "localhost")
                .flatMap(name -> port == 80 ? Stream.of(name, name + ":80") : Stream.of(name + ":" + port))
                .collect(Collectors.toUnmodifiableSet());
    }

    String token() {
        return token;
    }

    /** A foreign Host is how a site that has pointed its own name at this machine would come. */
    void checkSource(HttpExchange exchange) {
        List<String> named = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        if (named.size() != 1 || !hosts.contains(named.get(0).toLowerCase(Locale.ROOT))) {
            throw new HttpError(
                    403, "The Host of this request is not this server's. Use the address that was printed.");
        }
        for (String origin : exchange.getRequestHeaders().getOrDefault("Origin", List.of())) {
            if (hosts.stream().noneMatch(host -> origin.equals("http://" + host))) {
                throw new HttpError(403, "A page of another Origin cannot use this server.");
            }
        }
    }

    void checkToken(HttpExchange exchange) {
        String given = Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), "");
        if (!MessageDigest.isEqual(Format.utf8(given), Format.utf8("Bearer " + token))) {
            throw new HttpError(
                    401,
                    "The token is missing or old. Send the one in the printed address, as Authorization: Bearer TOKEN.");
        }
    }
}
