package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What each release stored must go on working. The files under {@code stored} are never rewritten, except to correct a
 * wrong number: a release that stores more gets a folder of its own.
 */
@ParameterizedClass
@ValueSource(strings = {"1", "1.1"})
class CompatibilityTest {
    static final Path RELEASES = Basketry.ROOT.resolve("tests/src/test/resources/dev/basketry/tests/stored");
    // Prose may be reworded, and the version and the paths of files change.
    private static final Set<String> FREE = Set.of(
            "version",
            "warnings",
            "words",
            "rule",
            "change",
            "score_is",
            "example",
            "default",
            "title",
            "description",
            "citation",
            "help",
            "accepts",
            "default_in_words",
            "jar",
            "source",
            "file");

    // An analysis calibrates the design as it stands, which corrects these.
    private static final Pattern AT_THE_SIZES_REACHED = Pattern.compile(
            "(re)?calibrated_(error|cutoff).*|error_at_actual_sizes.*|predictive|tipping_point|searched_up_to|assumptions");

    private final Path release;

    CompatibilityTest(String name) {
        release = RELEASES.resolve(name);
    }

    /** Each line of {@code commands.txt} names a folder of results, and gives the command that made them. A stored result serves as the study. */
    @Test
    void everyStoredFieldAndColumnIsStillGiven(@TempDir Path out) throws IOException {
        for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
            assertStillGiven(line, Files.createTempDirectory(out, "results"));
        }
    }

    private void assertStillGiven(String line, Path out) throws IOException {
        List<String> words = List.of(line.split(" ", -1));
        Stream<Object> command = words.stream()
                .skip(1)
                .map(word -> word.matches(".*\\.(yaml|csv)")
                        ? release.resolve(word.equals("study.yaml") ? "tune/result.json" : word)
                        : word);
        JsonNode result = Basketry.run(Stream.concat(command, Stream.of("--format", "json", "--out", out))
                        .toArray())
                .json();
        Path stored = release.resolve(words.get(0));
        assertHolds(read(stored.resolve("result.json")), result, words.get(0));
        for (String header : Files.readAllLines(stored.resolve("columns.txt"))) {
            String[] fileAndColumns = header.split(":", 2);
            assertThat(Files.readAllLines(out.resolve(fileAndColumns[0])).get(0))
                    .startsWith(fileAndColumns[1]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "plan", "tune", "size"})
    void theStudyInAStoredResultGivesThatResult(String command) throws IOException {
        JsonNode stored = read(release.resolve(command).resolve("result.json"));
        assertHolds(stored, Basketry.study(command, stored.toString()).json(), "");
    }

    /** In this study, the first release simulated what is now exact. */
    @Test
    void aStoredResultOpensWhereAutoHasImproved() {
        assertThat(Basketry.run("compare", RELEASES.resolve("1/ten-baskets/result.json"), "--format", "json")
                        .json()
                        .at("/methods/0/engine")
                        .asText())
                .isEqualTo("exact");
    }

    @Test
    void aStoredStudyFileOpens() {
        assertThat(Basketry.run("compare", release.resolve("study.yaml"), "--format", "json")
                        .json()
                        .get("methods"))
                .hasSameSizeAs(Basketry.run("compare", release.resolve("compare/result.json"), "--format", "json")
                        .json()
                        .get("methods"));
    }

    @Test
    void everyIdAndParameterIsStillThere() throws IOException {
        JsonNode now = Basketry.run("methods", "--format", "json").json();
        List<String> declared = Stream.of("methods", "designs")
                .flatMap(kind -> now.get(kind).valueStream())
                .flatMap(plugin -> Stream.concat(
                        Stream.of(plugin.get("id").asText()),
                        plugin.get("parameters")
                                .valueStream()
                                .map(p -> String.join(
                                        " ",
                                        plugin.get("id").asText(),
                                        p.get("name").asText(),
                                        p.get("type").asText(),
                                        p.get("per_basket").asText()))))
                .toList();
        assertThat(declared).containsAll(Files.readAllLines(release.resolve("parameters.txt")));
    }

    @Test
    void everyFlagIsStillThere() throws IOException {
        for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
            List<String> words = List.of(line.split(" ", -1));
            assertThat(Basketry.run(words.get(0), "--help").out().split("[^\\w-]+", -1))
                    .containsAll(words);
        }
    }

    @Test
    void aStoredWorkFolderOpensAndIsLeftWhole(@TempDir Path work) throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(release.resolve("work"))) {
            files = walk.filter(Files::isRegularFile)
                    .map(release.resolve("work")::relativize)
                    .toList();
        }
        for (Path file : files) {
            Files.createDirectories(work.resolve(file).getParent());
            Files.copy(release.resolve("work").resolve(file), work.resolve(file));
        }
        assertHolds(
                read(release.resolve("compare/result.json")),
                Basketry.run("compare", release.resolve("compare/result.json"), "--format", "json", "--work", work)
                        .json(),
                "");
        assertThat(files)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(work.resolve(file))
                        .hasSameBinaryContentAs(release.resolve("work").resolve(file)));
    }

    /** The echo drops the edition, gives a precision in place of the default trials, and states the least number of responses. */
    private static boolean isUpgraded(String path, Map.Entry<String, JsonNode> field) {
        return (path.endsWith("engine") && field.getKey().equals("edition"))
                || (path.endsWith("engine")
                        && field.getKey().equals("trials")
                        && field.getValue().asInt() == 10_000)
                || (field.getKey().equals("min_responses") && field.getValue().isNull());
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private static void assertHolds(JsonNode stored, JsonNode now, String path) {
        if (stored.isObject()) {
            for (Map.Entry<String, JsonNode> field : stored.properties()) {
                if (isUpgraded(path, field)) {
                    continue;
                }
                assertThat(now.has(field.getKey()))
                        .as("%s.%s is there", path, field.getKey())
                        .isTrue();
                if (!FREE.contains(field.getKey())
                        && !AT_THE_SIZES_REACHED.matcher(field.getKey()).matches()) {
                    assertHolds(
                            field.getValue(),
                            now.get(
                                    field.getKey().equals("cutoff") && now.has("planned_cutoff")
                                            ? "planned_cutoff"
                                            : field.getKey()),
                            path + "." + field.getKey());
                }
            }
        } else if (stored.isArray()) {
            // A plug-in may gain parameters, after those that it had.
            assertThat(path.endsWith(".parameters") ? Math.min(now.size(), stored.size()) : now.size())
                    .as(path)
                    .isEqualTo(stored.size());
            IntStream.range(0, stored.size())
                    .forEach(k -> assertHolds(stored.get(k), now.get(k), path + "[" + k + "]"));
        } else if (stored.isDouble() && now.isNumber()) {
            // The place of a maximum is known only to the root of its height's precision.
            assertThat(now.doubleValue())
                    .as(path)
                    .isCloseTo(stored.doubleValue(), within(path.matches(".*worst_case.*rates.*") ? 1e-3 : 1e-8));
        } else {
            assertThat((Object) now).as(path).isEqualTo(stored);
        }
    }
}
