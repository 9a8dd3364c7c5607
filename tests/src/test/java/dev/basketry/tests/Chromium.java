package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.basketry.report.drawing.Key;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Chromium, driven by the DevTools protocol over a pipe, so that it listens on no port. */
final class Chromium implements Browser {
    private final Process process;
    private final Path log;
    private final String blank;
    private final List<JsonNode> events = new ArrayList<>();
    private String tab;
    private int calls;

    static Optional<Chromium> startIn(Path folder, String tests) throws IOException {
        Optional<Path> program = Browser.find(tests, "chromium");
        return program.isEmpty() ? Optional.empty() : Optional.of(new Chromium(program.get(), folder));
    }

    private Chromium(Path program, Path folder) throws IOException {
        // The protocol uses the descriptors 3 and 4, which only a shell can give a child.
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >&2",
                "sh",
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--user-data-dir=" + Files.createDirectory(folder.resolve("profile"))));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        blank = Files.writeString(folder.resolve("blank.html"), "").toUri().toString();
        command.add(blank);
        log = folder.resolve("chromium.log");
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        // A browser that hangs is ended, and the read that waits for it then fails.
        CompletableFuture.delayedExecutor(PATIENCE_IN_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        call("", "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        tab = "";
        newTab();
    }

    @Override
    public String newTab() throws IOException {
        String left = tab;
        JsonNode target = call("", "Target.createTarget", Map.of("url", blank)).get("targetId");
        tab = call("", "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(tab, domain + ".enable", Map.of());
        }
        resize(1000, 800);
        call(tab, "Page.setLifecycleEventsEnabled", Map.of("enabled", true));
        return left;
    }

    @Override
    public String goToTab(String other) throws IOException {
        String left = tab;
        tab = other;
        send("Page.bringToFront", Map.of());
        return left;
    }

    @Override
    public void resize(int width, int height) throws IOException {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    @Override
    public void click(double x, double y, int times) throws IOException {
        for (int count = 1; count <= times; count++) {
            for (String type : List.of("mouseMoved", "mousePressed", "mouseReleased")) {
                send(
                        "Input.dispatchMouseEvent",
                        Map.of("type", type, "button", "left", "clickCount", count, "x", x, "y", y));
            }
        }
    }

    @Override
    public void press(Key key) throws IOException {
        for (String type : List.of("rawKeyDown", "keyUp")) {
            send("Input.dispatchKeyEvent", Map.of("type", type, "key", key.word, "windowsVirtualKeyCode", key.older));
        }
    }

    @Override
    public void press(char letter, boolean control) throws IOException {
        for (String type : List.of("keyDown", "keyUp")) {
            send(
                    "Input.dispatchKeyEvent",
                    Map.of(
                            "type",
                            type,
                            "key",
                            "" + letter,
                            "text",
                            control ? "" : "" + letter,
                            "modifiers",
                            control ? 2 : 0));
        }
    }

    @Override
    public void giveFile(String element, Path file) throws IOException {
        JsonNode input = send("Runtime.evaluate", Map.of("expression", element)).at("/result/objectId");
        send("DOM.setFileInputFiles", Map.of("objectId", input, "files", List.of(file.toString())));
    }

    void open(Path file) throws IOException {
        open(file.toUri().toString());
    }

    @Override
    public void open(String address) throws IOException {

        events.clear();
        JsonNode loader = call(tab, "Page.navigate", Map.of("url", address)).get("loaderId");
        while (events("Page.lifecycleEvent")
                .noneMatch(event -> event.get("loaderId").equals(loader)
                        && event.get("name").asText().equals("load"))) {
            events.add(read());
        }
    }

    @Override
    public JsonNode evaluate(String expression) throws IOException {
        JsonNode reply = call(
                tab,
                "Runtime.evaluate",
                Map.of("expression", expression, "returnByValue", true, "userGesture", true, "awaitPromise", true));
        assertThat(reply.has("exceptionDetails")).as("%s", reply).isFalse();
        return reply.at("/result/value");
    }

    /** Sends a command of the protocol to the tab. */
    JsonNode send(String method, Map<String, ?> parameters) throws IOException {
        return call(tab, method, parameters);
    }

    /** Whether or not its policy allowed them. */
    @Override
    public List<String> requests() {
        return events("Network.requestWillBeSent")
                .map(event -> event.at("/request/url").asText())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    /** With refusals by the policy. */
    @Override
    public List<JsonNode> complaints() {
        return Stream.of("Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded")
                .flatMap(this::events)
                .toList();
    }

    private Stream<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .map(event -> event.get("params"));
    }

    private JsonNode call(String session, String method, Map<String, ?> parameters) throws IOException {
        ObjectNode message =
                JSON.createObjectNode().put("id", ++calls).put("method", method).putPOJO("params", parameters);
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        process.getOutputStream().write((JSON.writeValueAsString(message) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        JsonNode reply = read();
        for (; reply.path("id").asInt() != calls; reply = read()) {
            events.add(reply);
        }
        assertThat(reply.has("result")).as("%s: %s", method, reply).isTrue();
        return reply.get("result");
    }

    private JsonNode read() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new IOException("Chromium ended: " + Files.readString(log));
            }
            message.write(next);
        }
        return JSON.readTree(message.toByteArray());
    }

    /** Ends its helpers too, since they write to the profile. */
    @Override
    public void close() throws IOException {
        List<ProcessHandle> helpers = process.descendants().toList();
        try {
            call("", "Browser.close", Map.of());
            process.onExit().join();
        } finally {
            process.destroyForcibly();
            helpers.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
