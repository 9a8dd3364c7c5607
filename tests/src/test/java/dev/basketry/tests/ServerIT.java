package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes and the guards, on a server that the test starts. */
class ServerIT {
    private static final String STUDY =
            "{baskets: 3, size: 12, null_rate: 0.2, target_rate: 0.5, calibration: {alpha: 0.1}, methods: {IM: im, PP: pp-peb}}";
    private static final String ENDLESS =
            "{baskets: 20, size: 30, null_rate: 0.2, target_rate: 0.5, calibration: {alpha: 0.1}, methods: {PP: pp-peb}, engine: {trials: 100000000}}";

    @TempDir
    static Path folder;

    private static Served server;
    private static Path study;

    @BeforeAll
    static void start() throws Exception {
        study = Files.writeString(folder.resolve("study.yaml"), STUDY);
        server = new Served(folder, 0, study);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** The status of a request whose lines are given as they are, which Java's client would not allow. */
    private static int status(String... lines) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port)) {
            socket.getOutputStream().write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .readLine()
                    .split(" ", -1)[1]);
        }
    }

    @Test
    void aScriptPostsAStudyAndGetsWhatTheCommandPrints() {
        assertThat(server.send("POST", "/api/tasks/plan?only=IM,PP&seed=3", STUDY)
                        .body()
                        .stripLeading())
                .isEqualTo(Basketry.study("plan", STUDY, "--seed", 3).out());
        String counts = "basket,n,responses\nA,20,7\nB,18,2\n";
        assertThat(server.send("POST", "/api/tasks/analyze?null_rate=0.15&alpha=0.1&sensitivity&format=csv", counts)
                        .body())
                .isEqualTo(Basketry.pipe(
                                counts.getBytes(UTF_8),
                                "analyze",
                                "-",
                                "--null-rate",
                                0.15,
                                "--alpha",
                                0.1,
                                "--sensitivity",
                                "--format",
                                "csv")
                        .out());
    }

    @Test
    void badInputIsRefusedWithItsPlace() throws IOException {
        HttpResponse<String> reply = server.send("POST", "/api/tasks/compare", STUDY.replace("0.2", "20"));
        assertThat(reply.statusCode()).isEqualTo(422);
        assertThat(new ObjectMapper()
                        .readTree(reply.body())
                        .at("/mistakes/0/path/0")
                        .asText())
                .isEqualTo("null_rate");
        for (String body : List.of("", "[]", "{\"task\": 1}", "{\"task\": \"compare\"} x", "{\"a\":".repeat(100))) {
            assertThat(server.send("POST", "/api/run", body).statusCode())
                    .as(body)
                    .isEqualTo(422);
        }
        assertThat(server.send("POST", "/api/tasks/none", "").statusCode()).isEqualTo(404);
    }

    @Test
    void dataAndWorkNeedTheToken() throws IOException {
        String host = "Host: 127.0.0.1:" + server.port;
        for (String route : List.of(
                "GET /api/offer",
                "GET /api/file",
                "PUT /api/file",
                "POST /api/run",
                "POST /api/text",
                "POST /api/tasks/compare",
                "GET /api/findings/1")) {
            assertThat(status(route + " HTTP/1.1", host)).as(route).isEqualTo(401);
            assertThat(status(route + " HTTP/1.1", host, "Authorization: Bearer 0" + server.token))
                    .as(route)
                    .isEqualTo(401);
        }
        assertThat(status("GET / HTTP/1.1", host)).isEqualTo(200);
    }

    @Test
    void aForeignHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
        String token = "Authorization: Bearer " + server.token;
        String host = "Host: localhost:" + server.port;
        assertThat(status("GET /api/offer HTTP/1.1", host, token, "Origin: " + server.origin))
                .isEqualTo(200);
        assertThat(status("GET /api/offer HTTP/1.1", "Host: other.example:" + server.port, token))
                .isEqualTo(403);
        assertThat(status("GET / HTTP/1.0")).isEqualTo(403);
        for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1")) {
            assertThat(status("GET /api/offer HTTP/1.1", host, token, "Origin: " + origin))
                    .as(origin)
                    .isEqualTo(403);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void itListensOnLoopbackOnly() throws IOException {
        String port = String.format(":%04X", server.port);
        List<String> listening = new ArrayList<>();
        for (Path table : Stream.of("tcp", "tcp6")
                .map(name -> Path.of("/proc/net", name))
                .filter(Files::exists)
                .toList()) {
            Files.readAllLines(table).stream()
                    .map(line -> line.strip().split("\\s+", -1))
                    .filter(cells -> cells[1].endsWith(port) && cells[3].equals("0A"))
                    .forEach(cells -> listening.add(cells[1]));
        }
        assertThat(listening).singleElement().asString().endsWith("0100007F" + port);
    }

    @Test
    void thePageHasAStrictPolicy() {
        assertThat(server.send("GET", "/", "")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'; script-src 'self' 'sha256-")
                .contains("connect-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe-eval", "http", "*");
    }

    @Test
    void noRequestNamesAFile() throws Exception {
        for (String path : List.of(
                "/../wire/Offer.class", "/%2e%2e/%2e%2e/tasks/format/page.js", "/study.yaml", study.toString())) {
            assertThat(status("GET " + path + " HTTP/1.1", "Host: 127.0.0.1:" + server.port))
                    .as(path)
                    .isEqualTo(404);
        }
        try (Stream<String> lines =
                server.run(Map.of("task", "compare", "inputs", Map.of("study", study.toString())))) {
            assertThat(lines).anyMatch(line -> line.contains("it must be a file"));
        }
    }

    @Test
    void aBodyIsBounded() throws IOException {
        assertThat(status(
                        "POST /api/run HTTP/1.1",
                        "Host: 127.0.0.1:" + server.port,
                        "Authorization: Bearer " + server.token,
                        "Content-Length: 40000000"))
                .isEqualTo(413);
    }

    /** As Python's client does, this one sends all of its body before it reads. */
    @ParameterizedTest
    @CsvSource({
        "/api/run, false, true, 413, limit of 32 MB",
        "/api/run, true, true, 413, limit of 32 MB",
        "/api/tasks/compare, true, true, 413, limit of 32 MB",
        "/api/none, true, true, 404, no such route",
        "/api/run, false, false, 401, The token is missing"
    })
    void aRefusalReachesAClientThatIsStillSending(
            String path, boolean chunked, boolean withToken, int status, String reason) throws IOException {
        int megabytes = 64;
        String megabyte = " ".repeat(1 << 20);
        String head = String.join(
                "\r\n",
                "POST " + path + " HTTP/1.1",
                "Host: 127.0.0.1:" + server.port,
                "Authorization: Bearer " + (withToken ? server.token : "old"),
                "Connection: close",
                chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + (megabytes << 20),
                "\r\n");
        byte[] piece = (chunked ? "100000\r\n" + megabyte + "\r\n" : megabyte).getBytes(UTF_8);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port)) {
            socket.getOutputStream().write(head.getBytes(UTF_8));
            for (int k = 0; k < megabytes; k++) {
                socket.getOutputStream().write(piece);
            }
            socket.getOutputStream().write((chunked ? "0\r\n\r\n" : "").getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status)
                    .contains(reason);
        }
    }

    @Test
    void savingAsksBeforeItOverwritesAChangeAndKeepsTheFilePrivate() throws IOException {
        ObjectMapper json = new ObjectMapper();
        String hash = json.readTree(server.send("GET", "/api/file", "").body())
                .get("hash")
                .asText();
        Files.setPosixFilePermissions(study, PosixFilePermissions.fromString("rw-------"));
        assertThat(server.send("PUT", "/api/file", json.writeValueAsString(Map.of("text", "mine", "hash", hash)))
                        .statusCode())
                .isEqualTo(200);
        assertThat(server.send("PUT", "/api/file", json.writeValueAsString(Map.of("text", "stale", "hash", hash)))
                        .statusCode())
                .isEqualTo(409);
        assertThat(study).hasContent("mine");
        assertThat(Files.getPosixFilePermissions(study)).hasSize(2);
    }

    @Test
    void manyRequestsAtOnceEachGetTheirOwnAnswerOrAClearRefusal() {
        List<String> studies = IntStream.range(0, 60)
                .mapToObj(k -> STUDY.replace("size: 12", "size: " + (8 + k % 20)))
                .toList();
        List<CompletableFuture<HttpResponse<String>>> replies = studies.stream()
                .map(text -> server.sendSoon("POST", "/api/tasks/compare", text))
                .toList();
        int answered = 0;
        for (int k = 0; k < replies.size(); k++) {
            HttpResponse<String> reply = replies.get(k).join();
            if (reply.statusCode() == 200) {
                assertThat(reply.body())
                        .isEqualTo(Basketry.study("compare", studies.get(k)).out());
                answered++;
            } else {
                assertThat(reply.body()).contains("Try again");
            }
        }
        assertThat(answered).isGreaterThanOrEqualTo(20);
    }

    @Test
    @Timeout(120)
    void aRunEndsWhenItIsSupersededOrItsClientGoes() throws Exception {
        try (Stream<String> first = server.run(Served.comparison(ENDLESS, "one"));
                Stream<String> second = server.run(Served.comparison(STUDY, "one"))) {
            assertThat(second).anyMatch(line -> line.startsWith("{\"event\":\"result\""));
            assertThat(first.filter(line -> !line.isEmpty())).last().asString().startsWith("{\"event\":\"cancelled\"");
        }
        // More than run at once, so the last request has its turn only if these were stopped.
        for (int k = 0; k < 4; k++) {
            try (Stream<String> abandoned = server.run(Served.comparison(ENDLESS, "gone " + k))) {
                assertThat(abandoned.anyMatch(line -> line.contains("estimate")))
                        .isTrue();
            }
        }
        assertThat(server.send("POST", "/api/tasks/compare", STUDY).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aPortInUseAndAMissingStudyAreRefused() throws Exception {
        assertThat(Basketry.run("serve", "--no-open", "--port", server.port).refusal())
                .contains("--port", "in use");
        assertThat(Basketry.run("serve", "--no-open", folder.resolve("none.yaml"))
                        .refusal())
                .contains("no such file");
    }
}
