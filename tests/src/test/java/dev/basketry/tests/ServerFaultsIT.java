package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server that is killed, and started again on its port. */
@Tag("slow")
class ServerFaultsIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STUDY =
            "{baskets: 3, size: 12, null_rate: 0.2, target_rate: 0.5, calibration: {alpha: 0.1}, methods: {IM: im}}";
    private static final String ENDLESS =
            "{baskets: 20, size: 30, null_rate: 0.2, scenarios: {S: 0.3}, methods: {PP: {id: pp-peb, cutoff: 0.9}}, engine: {trials: 100000000}}";

    @TempDir
    Path folder;

    @Test
    void theStudyOnDiskIsTheOldOrTheNewAndDraftsDoNotPileUp() throws Exception {
        Path trial = Files.createDirectory(folder.resolve("trial"));
        Path study = Files.writeString(trial.resolve("study.yaml"), STUDY);
        for (int millis : new int[] {0, 100, 250, 500}) {
            try (Launched starting = new Launched(folder, Map.of(), "serve", study, "--no-open", "--port", 0)) {
                Thread.sleep(millis);
                starting.kill();
            }
            assertThat(study).hasContent(STUDY);
        }
        int port = 0;
        // From the draft's first moment, through its pieces, to the rename.
        for (int changes : new int[] {1, 2, 4, 12, 40, 10_000}) {
            String before = Files.readString(study);
            String after = STUDY + ("\n# " + changes + " ".repeat(70)).repeat(100_000);
            try (Served server = new Served(folder, port, study);
                    WatchService watcher = trial.getFileSystem().newWatchService()) {
                port = server.port;
                trial.register(watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
                var reply = server.sendSoon("PUT", "/api/file", JSON.writeValueAsString(Map.of("text", after)));
                Folders.awaitChanges(watcher, changes);
                server.process.kill();
                boolean confirmed = reply.handle((answer, cut) -> cut == null).join();
                String left = Files.readString(study);
                assertThat(left.equals(after) || (!confirmed && left.equals(before)))
                        .as("whole after %d changes", changes)
                        .isTrue();
            }
            assertThat(Folders.drafts(trial)).hasSizeLessThan(2);
        }
        try (Served server = new Served(folder, port, study)) {
            assertThat(server.send("PUT", "/api/file", JSON.writeValueAsString(Map.of("text", STUDY)))
                            .statusCode())
                    .isEqualTo(200);
        }
        assertThat(trial.toFile().list()).containsExactly("study.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"estimate", "progress"})
    void aReplyThatIsCutOffIsAnErrorToItsClient(String event) throws Exception {
        try (Served server = new Served(folder, 0);
                Stream<String> run = server.run(Served.comparison(ENDLESS, "one"))) {
            var plain = server.sendSoon("POST", "/api/tasks/compare", ENDLESS);
            assertThatThrownBy(() -> run.forEach(line -> {
                        assertThat(line).doesNotContain("\"result\"");
                        if (line.contains(event)) {
                            server.process.kill();
                        }
                    }))
                    .isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(plain::join).hasCauseInstanceOf(IOException.class);
        }
    }

    @Test
    void aDownloadIsWholeOrAnError() throws Exception {
        try (Served server = new Served(folder, 0);
                Stream<String> run = server.run(Served.comparison(STUDY, "one"))) {
            String result = run.filter(line -> line.startsWith("{\"event\":\"result\""))
                    .findFirst()
                    .orElseThrow();
            String path =
                    "/api/findings/" + JSON.readTree(result).get("finding").asText() + "/report.html";
            HttpResponse<byte[]> whole = server.download(path).join();
            assertThat(whole.headers().firstValueAsLong("Content-Length")).hasValue(whole.body().length);
            var downloads =
                    Stream.generate(() -> server.download(path)).limit(20).toList();
            CompletableFuture.anyOf(downloads.toArray(CompletableFuture<?>[]::new))
                    .join();
            server.process.kill();
            for (var download : downloads) {
                assertThat(download.exceptionally(cut -> whole).join().body()).isEqualTo(whole.body());
            }
        }
    }
}
