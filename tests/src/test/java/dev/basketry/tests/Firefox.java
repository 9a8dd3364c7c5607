package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.report.drawing.Key;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Firefox, driven by WebDriver BiDi. */
final class Firefox implements Browser, WebSocket.Listener {
    private static final Pattern LISTENING = Pattern.compile("listening on (ws://\\S+)\\n");
    private static final String CONTROL = "\uE009";

    private final Process process;
    private final WebSocket socket;
    private final StringBuilder part = new StringBuilder();
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new ArrayList<>();
    private String tab;
    private int calls;

    static Optional<Firefox> startIn(Path folder, String tests) throws Exception {
        Optional<Path> program = Browser.find(tests, "firefox", "firefox-esr");
        return program.isEmpty() ? Optional.empty() : Optional.of(new Firefox(program.get(), folder));
    }

    private Firefox(Path program, Path folder) throws Exception {
        Path profile = Files.createDirectory(folder.resolve("profile"));
        Files.writeString(profile.resolve("user.js"), """
                user_pref("browser.download.folderList", 2);
                user_pref("browser.download.dir", %s);
                user_pref("browser.download.alwaysOpenPanel", false);
                user_pref("browser.download.viewableInternally.enabledTypes", "");
                """.formatted(JSON.writeValueAsString(folder.toString())));
        Path log = folder.resolve("firefox.log");
        ProcessBuilder builder = new ProcessBuilder(
                        program.toString(),
                        "--headless",
                        "--no-remote",
                        "--profile",
                        profile.toString(),
                        "--remote-debugging-port",
                        "0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("HOME", profile.toString());
        process = builder.start();
        Launched.await(
                "Firefox listens",
                () -> !process.isAlive()
                        || LISTENING.matcher(Files.readString(log)).find());
        Matcher address = LISTENING.matcher(Files.readString(log));
        assertThat(address.find()).as(Files.readString(log)).isTrue();
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address.group(1) + "/session"), this)
                .join();
        call("session.new", Map.of("capabilities", Map.of()));
        call("session.subscribe", Map.of("events", List.of("log.entryAdded", "network.beforeRequestSent")));
        tab = call("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        part.append(text);
        if (last) {
            messages.add(part.toString());
            part.setLength(0);
        }
        return WebSocket.Listener.super.onText(from, text, last);
    }

    @Override
    public void open(String address) throws IOException {
        call("browsingContext.navigate", Map.of("context", tab, "url", "about:blank", "wait", "complete"));
        events.clear();
        call("browsingContext.navigate", Map.of("context", tab, "url", address, "wait", "complete"));
    }

    private JsonNode remoteValue(String expression) throws IOException {
        JsonNode reply = call(
                "script.evaluate",
                Map.of(
                        "expression",
                        expression,
                        "target",
                        Map.of("context", tab),
                        "awaitPromise",
                        true,
                        "userActivation",
                        true));
        assertThat(reply.has("exceptionDetails")).as("%s", reply).isFalse();
        return reply.get("result");
    }

    @Override
    public JsonNode evaluate(String expression) throws IOException {
        return JSON.readTree(remoteValue("(async () => JSON.stringify(await (" + expression + ") ?? null))()")
                .get("value")
                .asText());
    }

    @Override
    public void resize(int width, int height) throws IOException {
        call(
                "browsingContext.setViewport",
                Map.of("context", tab, "viewport", Map.of("width", width, "height", height)));
    }

    @Override
    public void click(double x, double y, int times) throws IOException {
        List<Map<String, ?>> actions =
                new ArrayList<>(List.of(Map.of("type", "pointerMove", "x", (int) x, "y", (int) y)));
        Collections.nCopies(times, List.of("pointerDown", "pointerUp"))
                .forEach(both -> both.forEach(type -> actions.add(Map.of("type", type, "button", 0))));
        perform("pointer", actions);
        // Or the next click at this place would be the second of a double click.
        call("input.releaseActions", Map.of("context", tab));
    }

    @Override
    public void press(Key key) throws IOException {
        keys(String.valueOf(key.code));
    }

    @Override
    public void press(char letter, boolean control) throws IOException {
        keys(control ? new String[] {CONTROL, "" + letter} : new String[] {"" + letter});
    }

    private void keys(String... together) throws IOException {
        perform(
                "key",
                Stream.of("keyDown", "keyUp")
                        .flatMap(type ->
                                Stream.of(together).<Map<String, ?>>map(key -> Map.of("type", type, "value", key)))
                        .toList());
    }

    private void perform(String device, List<Map<String, ?>> actions) throws IOException {
        call(
                "input.performActions",
                Map.of("context", tab, "actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    @Override
    public void giveFile(String element, Path file) throws IOException {
        call(
                "input.setFiles",
                Map.of(
                        "context",
                        tab,
                        "element",
                        Map.of("sharedId", remoteValue(element).get("sharedId")),
                        "files",
                        List.of(file.toString())));
    }

    @Override
    public String newTab() throws IOException {
        return goToTab(call("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText());
    }

    @Override
    public String goToTab(String other) throws IOException {
        String left = tab;
        tab = other;
        call("browsingContext.activate", Map.of("context", tab));
        return left;
    }

    @Override
    public List<String> requests() {
        return events("network.beforeRequestSent")
                .map(event -> event.at("/request/url").asText())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    @Override
    public List<JsonNode> complaints() {
        return events("log.entryAdded").toList();
    }

    private Stream<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .map(event -> event.get("params"));
    }

    private JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        socket.sendText(JSON.writeValueAsString(Map.of("id", ++calls, "method", method, "params", parameters)), true)
                .join();
        JsonNode reply = read();
        for (; reply.path("id").asInt() != calls; reply = read()) {
            events.add(reply);
        }
        assertThat(reply.has("result")).as("%s: %s", method, reply).isTrue();
        return reply.get("result");
    }

    private JsonNode read() throws IOException {
        try {
            String message = messages.poll(PATIENCE_IN_MINUTES, TimeUnit.MINUTES);
            assertThat(message).as("Firefox answers").isNotNull();
            return JSON.readTree(message);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** Ends its helpers too, since they write to the profile. */
    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        socket.abort();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
