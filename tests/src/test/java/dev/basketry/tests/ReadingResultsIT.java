package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of docs/reading-results.md as it stands. A block is skipped where its language or package is missing. */
@Tag("slow")
class ReadingResultsIT {
    private static Distribution installed;
    private static JsonNode methods;

    @BeforeAll
    static void compare(@TempDir Path folder) throws Exception {
        installed = Distribution.unpackedIn(folder);
        Files.copy(Basketry.example("start.yaml"), installed.work().resolve("start.yaml"));
        run("sh", "sh", 0);
        methods = new Basketry.Run(0, Files.readString(installed.work().resolve("results/result.json")), "")
                .json()
                .get("methods");
    }

    @Test
    void theColumnsAreThoseListed() throws IOException {
        for (String file : List.of("summary.csv", "results.csv")) {
            String header = Files.readAllLines(installed.work().resolve("results/" + file))
                    .get(0);
            assertThat(page()).contains("| `" + header.replace(",", "`, `") + "` |");
        }
    }

    @Test
    void rTabulatesTheCsv() throws Exception {
        assumeWorks("Rscript -e 1");
        assertRejections(run("Rscript", "r", 0));
    }

    @Test
    void rRunsAStudy() throws Exception {
        assumeWorks("Rscript -e 'library(jsonlite)'");
        String printed = run("Rscript", "r", 1);
        for (JsonNode method : methods) {
            assertThat(printed).contains(method.get("label").asText() + " " + firstDigits(method.at("/summary/fpr")));
        }
    }

    @Test
    void pandasTabulatesTheCsv() throws Exception {
        assumeWorks("python3 -c 'import pandas'");
        assertRejections(run("python3", "python", 0));
    }

    @Test
    void pythonRunsAStudy() throws Exception {
        assumeWorks("python3 -V");
        // Without borrowing, a basket of 20 is promising from 6 responses on.
        double power =
                1 - new org.apache.commons.math3.distribution.BinomialDistribution(20, 0.35).cumulativeProbability(5);
        assertThat(run("python3", "python", 1).lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("IM [")
                .contains("] " + Double.toString(power).substring(0, 8));
    }

    /** The table has a row for each method, and its baskets in the order of the alphabet. */
    private static void assertRejections(String printed) {
        for (JsonNode method : methods) {
            JsonNode rejection = method.get("scenarios")
                    .valueStream()
                    .filter(scenario -> scenario.get("name").asText().equals("lung only"))
                    .findFirst()
                    .orElseThrow()
                    .get("rejection");
            assertThat(printed)
                    .contains(String.format(
                            Locale.ROOT,
                            "%s %.3f %.3f %.3f",
                            method.get("label").asText(),
                            rejection.get(1).asDouble(),
                            rejection.get(0).asDouble(),
                            rejection.get(2).asDouble()));
        }
    }

    private static String firstDigits(JsonNode number) {
        return number.asText().substring(0, 7);
    }

    private static void assumeWorks(String command) throws Exception {
        assumeTrue(installed.exec(Map.of(), "sh", "-c", command).status() == 0, "this machine cannot run " + command);
    }

    /** What the page's block of this language and number prints, with single spaces between columns. */
    private static String run(String interpreter, String language, int number) throws Exception {
        String code = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(page())
                .results()
                .toList()
                .get(number)
                .group(1);
        Path script = Files.writeString(installed.work().resolve("script"), code);
        String path = installed.launcher().getParent() + File.pathSeparator + System.getenv("PATH");
        return Distribution.succeeded(installed.exec(Map.of("PATH", path), interpreter, script))
                .replaceAll(" +", " ");
    }

    private static String page() throws IOException {
        return Files.readString(Basketry.ROOT.resolve("docs/reading-results.md"));
    }
}
