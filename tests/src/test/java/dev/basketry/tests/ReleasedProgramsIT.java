package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs and plug-ins that were compiled against a release still run, and give that release's figures. */
class ReleasedProgramsIT {
    private static final Path STORED =
            Basketry.ROOT.resolve("tests/src/test/resources/dev/basketry/tests/stored/1/plugin");

    /** The jar holds the programs of that release's manual, with their sources. */
    @Test
    void theManualsProgramsPrintWhatItShowed(@TempDir Path folder) throws Exception {
        Distribution installed = Distribution.unpackedIn(folder);
        Path release = CompatibilityTest.RELEASES.resolve("1.1");
        assertThat(printed(installed, "fit.FitOneTrial")).isEqualTo("P(p > 0.15) = 0.9982, mean = 0.3521\n");
        assertThat(printed(installed, "compare.CompareMethods"))
                .isEqualTo("No borrowing: cutoff 0.8501, power 0.7546\nLocal-PP: cutoff 0.8745, power 0.8598\n");
        JsonNode stored = new ObjectMapper()
                .readTree(release.resolve("compare/result.json").toFile());
        assertThat(printed(installed, "tasks.RunTasks", release.resolve("compare/result.json"), "protocol")
                        .lines())
                .containsExactlyElementsOf(stored.get("methods")
                        .valueStream()
                        .map(method -> method.get("label").asText() + ": "
                                + Arrays.toString(Basketry.numbers(method.get("cutoffs"))))
                        .toList());
        assertThat(installed.work().resolve("protocol/report.docx")).isNotEmptyFile();
    }

    private static String printed(Distribution installed, String program, Object... args) throws Exception {
        String path = CompatibilityTest.RELEASES.resolve("1.1/programs.jar")
                + File.pathSeparator
                + installed.home().resolve("lib/*");
        Basketry.Run run = installed.exec(
                Map.of(),
                Stream.concat(
                                Stream.of(Distribution.JDK.resolve("bin/java"), "-cp", path, "org.example." + program),
                                Stream.of(args))
                        .toArray());
        assertThat(run.err()).isEmpty();
        return Distribution.succeeded(run);
    }

    @Test
    void aPluginGivesTheSameFigures(@TempDir Path folder) throws Exception {
        JsonNode released =
                new ObjectMapper().readTree(STORED.resolve("result.json").toFile());
        // The changelog's steps to keep the old figures.
        String study = Files.readString(STORED.resolve("study.yaml")) + "min_responses: 0\n"
                + released.at("/methods/0/scenarios")
                        .valueStream()
                        .map(scenario -> scenario.get("name") + ": " + scenario.get("rates"))
                        .collect(Collectors.joining(", ", "scenarios: {", "}"));
        Basketry.Run run = Distribution.unpackedIn(folder)
                .basketry(
                        "compare",
                        Files.writeString(folder.resolve("study.yaml"), study),
                        "--plugins",
                        STORED,
                        "--format",
                        "json");
        assertThat(released.get("methods")).hasSize(3);
        assertHolds(run.json(), released, "");
        assertThat(run.err()).doesNotContain("plugin.jar", "author");
    }

    private static void assertHolds(JsonNode found, JsonNode released, String path) {
        if (released.isObject()) {
            released.forEachEntry((name, value) -> assertHolds(found.path(name), value, path + "/" + name));
        } else if (released.isArray()) {
            for (int k = 0; k < released.size(); k++) {
                assertHolds(found.path(k), released.get(k), path + "/" + k);
            }
        } else if (released.isNumber() && found.isNumber()) {
            assertThat(found.doubleValue()).as(path).isCloseTo(released.doubleValue(), within(1e-9));
        } else {
            assertThat(found).as(path).isEqualTo(released);
        }
    }
}
