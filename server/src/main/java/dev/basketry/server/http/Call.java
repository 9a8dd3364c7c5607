package dev.basketry.server.http;

import com.sun.net.httpserver.HttpExchange;
import dev.basketry.report.document.Json;
import dev.basketry.report.format.Format;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.server.wire.Message;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One request and its reply. */
final class Call {
    static final String JSON = "application/json";

    private final HttpExchange exchange;
    private boolean begun;

    Call(HttpExchange exchange) {
        this.exchange = exchange;
    }

    /** The most that its body may hold. */
    int bodyBound() {
        String stated = exchange.getRequestHeaders().getFirst("Content-Length");
        long length = stated != null
                ? Long.parseLong(stated)
                : exchange.getRequestHeaders().containsKey("Transfer-Encoding") ? Message.MAX_BYTES : 0;
        if (length > Message.MAX_BYTES) {
            throw tooLarge();
        }
        return (int) length;
    }

    byte[] body() throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(bodyBound() + 1);
        if (body.length > Message.MAX_BYTES) {
            throw tooLarge();
        }
        return body;
    }

    private static HttpError tooLarge() {
        return new HttpError(413, "The request is larger than the limit of " + (Message.MAX_BYTES >> 20) + " MB.");
    }

    Message message() throws IOException {
        return Message.parse(body());
    }

    /** The values of each name in the query. A name with none has "true". */
    Map<String, List<String>> query() {
        Map<String, List<String>> query = new LinkedHashMap<>();
        for (String pair :
                Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
            String[] sides = pair.split("=", 2);
            if (!pair.isEmpty()) {
                query.computeIfAbsent(URLDecoder.decode(sides[0], StandardCharsets.UTF_8), first -> new ArrayList<>())
                        .add(sides.length == 1 ? "true" : URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
            }
        }
        return query;
    }

    void send(int status, Json reply) throws IOException {
        send(status, JSON, Format.utf8(JsonFormat.line(reply.fields())));
    }

    void send(int status, String type, byte[] bytes) throws IOException {
        if (!begun) {
            begin(status, type, bytes.length == 0 ? -1 : bytes.length);
        }
        exchange.getResponseBody().write(bytes);
    }

    /** Sends a piece of a reply that comes piece by piece. */
    void stream(String type, String line) throws IOException {
        if (!begun) {
            begin(200, type, 0);
        }
        exchange.getResponseBody().write(Format.utf8(line));
        exchange.getResponseBody().flush();
    }

    /** A reply that has begun has its status already, so it is cut off after the reason, which no client takes for success. */
    void fail(int status, Json reason) throws IOException {
        if (begun) {
            stream(JSON, JsonFormat.line(reason.fields()));
            throw new IOException("The run failed after its reply had begun");
        }
        send(status, reason);
        // A client may stop sending its body once it is refused, and wait for the reason.
        exchange.getResponseBody().flush();
    }

    private void begin(int status, String type, long length) throws IOException {
        begun = true;
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, length);
    }
}
