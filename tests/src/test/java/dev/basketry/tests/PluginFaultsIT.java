package dev.basketry.tests;

import static dev.basketry.tests.FaultyPlugins.study;
import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Discovery;
import dev.basketry.tasks.catalog.Installed;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plug-in that hangs or fails costs its own request, and no other. */
@Timeout(300)
@Tag("slow")
class PluginFaultsIT {
    @TempDir
    static Path folder;

    private static Path plugins;

    @BeforeAll
    static void build() throws IOException {
        plugins = FaultyPlugins.in(folder);
    }

    private static long hangs(Launched process) throws IOException {
        return process.errSoFar().lines().filter("hanging"::equals).count();
    }

    @Test
    void theServerGoesOn() throws Exception {
        try (Served server = new Served(folder, 0, "--plugins", plugins)) {
            List<Stream<String>> waiting = new ArrayList<>();
            // More than can run at once, each superseded by the next.
            for (String method : List.of("early", "late", "early", "late")) {
                long before = hangs(server.process);
                waiting.add(server.run(Served.comparison(study(method), "one")));
                Launched.await("it hangs", () -> hangs(server.process) > before);
            }
            try (Stream<String> sound = server.run(Served.comparison(study("im"), "one"))) {
                assertThat(sound).anyMatch(line -> line.startsWith("{\"event\":\"result\""));
            }
            assertThat(waiting)
                    .allMatch(events -> events.anyMatch(line -> line.startsWith("{\"event\":\"cancelled\"")));
            for (String method : List.of("boom", "fatal", "fatalfit", "nan")) {
                HttpResponse<String> reply = server.send("POST", "/api/tasks/compare", study(method));
                assertThat(reply.statusCode()).isEqualTo(500);
                assertThat(reply.body()).contains("The method", method, method.equals("nan") ? "NaN" : "boom");
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPlainRequestGivesUpItsTurnWhenItsClientGoes() throws Exception {
        try (Served server = new Served(folder, 0, "--plugins", plugins)) {
            List<CompletableFuture<?>> stuck = new ArrayList<>();
            for (String method : List.of("early", "late")) {
                long before = hangs(server.process);
                stuck.add(server.sendSoon("POST", "/api/tasks/compare", study(method)));
                Launched.await("it hangs", () -> hangs(server.process) > before);
            }
            var waiting = server.sendSoon("POST", "/api/tasks/compare", study("im"));
            try (Stream<String> page = server.run(Served.comparison(study("im"), "page"))) {
                assertThat(page).anyMatch(line -> line.startsWith("{\"event\":\"result\""));
            }
            stuck.get(0).cancel(true);
            assertThat(waiting.get().statusCode()).isEqualTo(200);
            assertThat(stuck.get(1)).as("one whose client still waits").isNotDone();
        }
    }

    @Test
    void aCancelEndsEveryOperationOfTheStandardStreams() throws Exception {
        try (Launched engine = new Launched(folder, Map.of(), "serve", "--stdio", "--plugins", plugins)) {
            String file = "\"study\": {\"text\": \"" + study("early") + "\"}";
            String inputs = "\"task\": \"compare\", \"inputs\": {" + file + "}";
            for (Map.Entry<String, String> op :
                    Map.of("study", file, "estimate", inputs, "run", inputs).entrySet()) {
                long before = hangs(engine);
                engine.type("{\"id\": \"%s\", \"op\": \"%s\", %s}".formatted(op.getKey(), op.getKey(), op.getValue()));
                Launched.await("it hangs", () -> hangs(engine) > before);
                engine.type("{\"id\": \"%s\", \"op\": \"cancel\"}".formatted(op.getKey()));
                Launched.await("it ends", () -> engine.outSoFar().contains(op.getKey() + "\",\"event\":\"cancelled\""));
            }
            engine.type("{\"id\": 1, " + inputs.replace("early", "fatal") + "}");
            engine.type("{\"id\": 2, \"op\": \"offer\"}");
            Launched.await("it answers", () -> engine.outSoFar().contains("{\"id\":2,\"event\":\"offer\""));
            assertThat(engine.outSoFar()).contains("{\"id\":1,\"event\":\"failed\"");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"late", "quits"})
    void aCommandThatIsEndedHasFailedAndWrittenNothing(String method) throws Exception {
        Files.writeString(folder.resolve("study.yaml"), study(method));
        try (Launched run =
                new Launched(folder, Map.of(), "compare", "study.yaml", "--plugins", plugins, "--out", "out")) {
            if (method.equals("late")) {
                Launched.await("it hangs", () -> hangs(run) > 0);
                run.terminate();
            }
            Basketry.Run ended = run.finish();
            assertThat(ended.status()).isNotZero();
            assertThat(ended.out()).isEmpty();
            assertThat(ended.err().contains("A plug-in ended Java at")).isEqualTo(method.equals("quits"));
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }

    @Test
    void oneThatHangsAsItLoadsIsSkipped() throws IOException {
        Path stuck = FaultyPlugins.jar(
                folder,
                "stuck",
                PluginJars.method(
                        "s",
                        "stuck",
                        PluginJars.SOUND,
                        "public Descriptor descriptor() {" + FaultyPlugins.HANG + "return null; }"));
        Catalog catalog = Discovery.catalog(List.of(stuck), Duration.ofSeconds(1));
        assertThat(catalog.warnings()).singleElement().asString().contains("stuck.jar was skipped", "had not loaded");
        assertThat(catalog.methods()).extracting(Installed::id).contains("im").doesNotContain("stuck");
    }
}
