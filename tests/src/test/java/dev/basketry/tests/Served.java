package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A workbench that the test has started, in a process of its own. */
final class Served implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("(http://127\\.0\\.0\\.1:(\\d+))/#token=(\\w+)\\n");
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Launched process;
    final String origin;
    final int port;
    final String token;

    Served(Path folder, int wantedPort, Object... args) throws Exception {
        this("", folder, wantedPort, args);
    }

    /** The same after some lines of shell. */
    Served(String before, Path folder, int wantedPort, Object... args) throws Exception {
        process = new Launched(
                before,
                folder,
                Map.of(),
                Stream.concat(Stream.of("serve", "--no-open", "--port", wantedPort), Stream.of(args))
                        .toArray());
        Launched.await(
                "the address is printed",
                () -> ADDRESS.matcher(process.outSoFar()).find()
                        || process.errSoFar().contains("error"));
        Matcher address = ADDRESS.matcher(process.outSoFar());
        assertThat(address.find()).as(process.errSoFar()).isTrue();
        origin = address.group(1);
        port = Integer.parseInt(address.group(2));
        token = address.group(3);
    }

    String address() {
        return origin + "/#token=" + token;
    }

    HttpRequest request(String method, String path, String body) {
        return HttpRequest.newBuilder(URI.create(origin + path))
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
    }

    HttpResponse<String> send(String method, String path, String body) {
        return sendSoon(method, path, body).join();
    }

    CompletableFuture<HttpResponse<String>> sendSoon(String method, String path, String body) {
        return CLIENT.sendAsync(request(method, path, body), HttpResponse.BodyHandlers.ofString());
    }

    /** A request to compare the methods of a study. */
    static Map<String, Object> comparison(String study, String channel) {
        return Map.of(
                "task",
                "compare",
                "channel",
                channel,
                "inputs",
                Map.of("study", Map.of("name", "study.yaml", "text", study)));
    }

    CompletableFuture<HttpResponse<byte[]>> download(String path) {
        return CLIENT.sendAsync(request("GET", path, ""), HttpResponse.BodyHandlers.ofByteArray());
    }

    /** The lines of a run, as they come. Closing the stream hangs up. */
    Stream<String> run(Map<String, ?> message) throws Exception {
        return CLIENT.send(
                        request("POST", "/api/run", new ObjectMapper().writeValueAsString(message)),
                        HttpResponse.BodyHandlers.ofLines())
                .body();
    }

    @Override
    public void close() {
        process.close();
    }
}
