package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An outside author's first hour: the archive, Maven, and nothing of Basketry in any repository. */
@Tag("slow")
class NewPluginIT {
    private static Distribution installed;
    private static Path scratch;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        installed = Distribution.unpackedIn(folder);
        scratch = folder;
    }

    @ParameterizedTest
    @ValueSource(strings = {"power-prior", "sampled", "quadrature", "score", "design"})
    void aNewProjectBuildsPassesTheKitAndRuns(String kind) throws Exception {
        Path project = installed.work().resolve("My " + kind);
        Distribution.succeeded(installed.basketry("new-plugin", project, "--kind", kind));
        assertThat(installed.maven(scratch, project))
                .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0\\R");
        assertThat(scratch.resolve("repository/dev/basketry")).doesNotExist();

        Basketry.Run run = installed.basketry(
                "compare", project.resolve("study.yaml"), "--plugins", project.resolve("target"), "--format", "json");
        JsonNode result = run.json();
        assertThat(result.at(kind.equals("design") ? "/study/design/id" : "/methods/0/id")
                        .asText())
                .isEqualTo("my-" + kind);
        assertThat(result.at("/methods/0/engine").asText()).isEqualTo(kind.equals("sampled") ? "simulation" : "exact");
        assertThat(result.at("/methods/0/summary/fpr").doubleValue())
                .isBetween(kind.equals("sampled") ? 0.02 : 0.04, 0.1);
        assertThat(result.at("/methods/0/summary/tpr_avg").doubleValue()).isGreaterThan(0.6);
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void nothingIsOverwrittenAndBadNamesAreRefused() throws Exception {
        Path kept = Files.writeString(
                Files.createDirectories(installed.work().resolve("taken")).resolve("pom.xml"), "mine");
        assertThat(installed.basketry("new-plugin", "taken").refusal()).contains("not an empty folder");
        assertThat(kept).hasContent("mine");
        assertThat(installed.basketry("new-plugin", "bhm").refusal()).contains("built in", "--id my-bhm");
        assertThat(installed.basketry("new-plugin", "2fast").refusal()).contains("cannot be an id");
        assertThat(installed
                        .basketry("new-plugin", "fine", "--package", "a.class")
                        .refusal())
                .contains("package");
        assertThat(installed.work().resolve("fine")).doesNotExist();
    }

    @Test
    void theArchiveHasJavadocAndSources() {
        for (String file : List.of(
                "basketry-core-" + Distribution.VERSION + "-sources.jar",
                "basketry-tasks-" + Distribution.VERSION + "-javadoc.jar",
                "javadoc/core/dev.basketry.core/dev/basketry/core/method/Model.html",
                "javadoc/methods-mcmc/dev.basketry.methods.mcmc/dev/basketry/methods/mcmc/toolkit/SampledModel.html")) {
            assertThat(installed.home().resolve("sdk/" + file)).isNotEmptyFile();
        }
    }
}
