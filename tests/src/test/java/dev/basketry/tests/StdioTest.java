package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve --stdio}. The R package's tests hold it to more, over real pipes. */
@Timeout(300)
class StdioTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path START = Basketry.example("start.yaml");
    private static final Map<String, Object> BY_PATH = Map.of("study", Map.of("path", START.toString()));

    /** The events that end requests. A request is a line of text, or a map. */
    private static List<JsonNode> answers(Object... requests) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Object request : requests) {
            lines.append(request instanceof String text ? text : JSON.writeValueAsString(request))
                    .append("\r\n");
        }
        Basketry.Run run = Basketry.pipe(lines.toString().getBytes(StandardCharsets.UTF_8), "serve", "--stdio");
        assertThat(run.status()).as(run.err()).isZero();
        List<JsonNode> events = run.out()
                .lines()
                .map(line -> new Basketry.Run(0, line, "").json())
                .toList();
        assertThat(events.get(0).get("event").asText()).isEqualTo("ready");
        return events.stream()
                .filter(event -> !event.get("event").asText().matches("ready|progress|notice"))
                .toList();
    }

    @Test
    void aRunGivesTheCommandsJsonTextAndFiles(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("my report.html");
        JsonNode answer = answers(Map.of(
                        "id",
                        "a",
                        "task",
                        "compare",
                        "inputs",
                        BY_PATH,
                        "text",
                        "table",
                        "sheets",
                        true,
                        "save",
                        Map.of("format", "html", "path", report.toString())))
                .get(0);
        JsonNode expected = Basketry.run("compare", START, "--format", "json").json();
        assertThat(answer.get("id").asText()).isEqualTo("a");
        assertThat(answer.get("result")).isEqualTo(expected);
        assertThat(answer.get("text").asText())
                .isEqualTo(Basketry.run("compare", START).out());
        assertThat(answer.at("/sheets/summary/fpr/1")).isEqualTo(expected.at("/methods/1/summary/fpr"));
        assertThat(Files.readString(report))
                .isEqualTo(Basketry.run("compare", START, "--format", "html").out());
    }

    @Test
    void aSaveHoldsTheResultOfItsOwnInputs(@TempDir Path folder) throws IOException {
        Map<String, Object> inputs = Map.of("study", Map.of("text", Files.readString(START)));
        Map<String, Object> fewer = Map.of("study", inputs.get("study"), "only", "JSD");
        Path same = folder.resolve("same.json");
        Path other = folder.resolve("other.json");
        List<JsonNode> answers = answers(
                Map.of("id", 1, "task", "compare", "inputs", inputs),
                Map.of(
                        "id",
                        2,
                        "task",
                        "compare",
                        "inputs",
                        inputs,
                        "save",
                        Map.of("format", "json", "path", same.toString())),
                Map.of(
                        "id",
                        3,
                        "task",
                        "compare",
                        "inputs",
                        fewer,
                        "save",
                        Map.of("format", "json", "path", other.toString())));
        assertThat(JSON.readTree(same.toFile())).isEqualTo(answers.get(0).get("result"));
        assertThat(JSON.readTree(other.toFile()).get("methods")).hasSize(1);
    }

    @Test
    void autoTakesOnAnyGuaranteeThatTheExactEngineDoes() throws IOException {
        Map<String, Object> study = Map.of("text", """
                {baskets: 6, size: [20, 18, 15, 14, 12, 10], null_rate: 0.2, scenarios: {none: 0.2},
                 calibration: {alpha: 0.1, worst_case: 0.15}, methods: {L: local-pp-peb}}
                """);
        Map<String, Object> exact = Map.of("study", study, "engine", "exact");
        List<JsonNode> answers = answers(
                Map.of("id", 1, "op", "estimate", "task", "plan", "inputs", Map.of("study", study)),
                Map.of("id", 2, "op", "estimate", "task", "plan", "inputs", exact));
        assertThat(answers).map(answer -> answer.get("event").asText()).containsExactly("estimate", "estimate");
    }

    @Test
    void aCancelEndsItsRequestAndNoOther() throws IOException {
        String endless = """
                {baskets: 20, size: 30, null_rate: 0.15, target_rate: 0.3, calibration: {alpha: 0.1},
                 methods: {M: local-pp-peb}, engine: {id: simulation, trials: 100000000}}
                """;
        List<JsonNode> answers = answers(
                Map.of("id", 1, "task", "compare", "inputs", Map.of("study", Map.of("text", endless))),
                Map.of("id", 2, "op", "estimate", "task", "compare", "inputs", BY_PATH),
                Map.of("id", 7, "op", "cancel"),
                Map.of("id", 1, "op", "cancel"));
        assertThat(answers)
                .map(answer -> answer.get("id") + " " + answer.get("event").asText())
                .containsExactly("1 cancelled", "2 estimate");
    }

    @Test
    void aBadRequestIsRefusedAndTheNextIsServed() throws IOException {
        List<JsonNode> answers = answers(
                "not JSON",
                "",
                "{}",
                "x".repeat(33 << 20),
                Map.of("id", 1, "op", "rum"),
                Map.of("id", 2, "task", "keys", "imputs", Map.of()),
                Map.of("id", 3, "task", "compare", "inputs", Map.of("study", Map.of("path", "absent.yaml"))),
                Map.of("id", 4, "task", "keys", "save", Map.of("format", "html", "path", "absent/keys.html")),
                Map.of("id", 5, "op", "offer"));
        assertThat(answers).hasSize(8);
        List<String> causes = List.of(
                "not valid JSON", "no id", "32 MB", "mean run?", "mean inputs?", "no such file", "cannot be written");
        for (int k = 0; k < causes.size(); k++) {
            assertThat(answers.get(k).at("/mistakes/0/message").asText()).contains(causes.get(k));
        }
        assertThat(answers.get(7).get("tasks").findValuesAsText("name")).contains("compare", "analyze");
    }

    @Test
    void aStudyIsGivenAsTypedWithItsSizes() throws IOException {
        String study = """
                baskets: [1.10, B]
                size: [9, 12]
                null_rate: 0.10
                design: {id: posterior, looks: [[4], [6]], futility: 0.2}
                methods: {M: im}
                """;
        JsonNode answer = answers(Map.of("id", 1, "op", "study", "study", Map.of("text", study)))
                .get(0);
        assertThat(answer.at("/typed/baskets")).hasToString("[\"1.10\",\"B\"]");
        assertThat(answer.at("/typed/null_rate").doubleValue()).isEqualTo(0.1);
        assertThat(answer.get("typed").has("prior")).isFalse();
        assertThat(answer.get("sizes")).hasToString("[9,12]");
        assertThat(answer.get("looks")).hasToString("[[4],[6]]");
        assertThat(answer.get("looks_are_fitted").asBoolean()).isTrue();
    }

    @Test
    void theRPackageHasTheEnginesVersion() throws IOException {
        String version =
                answers(Map.of("id", 1, "op", "offer")).get(0).get("version").asText();
        assertThat(Files.readAllLines(Basketry.ROOT.resolve("clients/r/DESCRIPTION")))
                .contains("Version: " + version);
    }
}
