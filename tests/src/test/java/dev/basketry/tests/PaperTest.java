package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The paper's two simulation studies, run from the examples. */
class PaperTest {
    // The paper's entries have a standard error of up to 0.007, and its cutoffs are themselves simulated.
    private static final double OVERALL = 0.007;
    private static final double CUTOFF = 0.01;
    private static final double BY_SCENARIO = 0.018;
    // The authors' Gibbs sampler for BCHM's clusters seldom leaves its start; ours is an exact sum.
    private static final double BCHM_OVERALL = 0.012;
    private static final double PRINTED_DIGIT = 0.0005;

    private static final Map<String, JsonNode> RESULTS = new HashMap<>();

    @BeforeAll
    static void runTheExamples() throws IOException {
        for (String design : List.of("equal", "unequal")) {
            RESULTS.put(
                    design,
                    Basketry.run("compare", Basketry.example("paper-" + design + ".yaml"), "--format", "json")
                            .json());
        }
        // The authors accept up to 1.05 alpha, and their EXNEX cutoffs are noisy, so these two rows need theirs typed
        // in.
        String typed = Files.readString(Basketry.example("paper-unequal.yaml"))
                .replace("{id: im}", "{id: im, cutoff: [0.835, 0.816, 0.914, 0.784, 0.798]}")
                .replace("{id: exnex", "{id: exnex, cutoff: [0.855, 0.850, 0.904, 0.830, 0.854]");
        // Under the global null the FDR adds up five baskets' jumps, and these two cutoffs lie across one from ours.
        String across = Files.readString(Basketry.example("paper-equal.yaml"))
                .replace("{id: bhm", "{id: bhm, cutoff: 0.864")
                .replace("a: 0.45,", "a: 0.45, cutoff: 0.871,");
        RESULTS.put(
                "across",
                Basketry.study("compare", across, "--only", "BHM,local-PP-GEB2").json());
        RESULTS.put(
                "typed", Basketry.study("compare", typed, "--only", "IM,EXNEX").json());
    }

    private static JsonNode method(String design, String label) {
        return RESULTS.get(design)
                .get("methods")
                .valueStream()
                .filter(method -> method.get("label").asText().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode asInThePaper(String design, String label) {
        return method(design.equals("unequal") && Set.of("IM", "EXNEX").contains(label) ? "typed" : design, label);
    }

    @Test
    void theReadmeShowsRowsOfThisTable() throws IOException {
        String readme = Files.readString(Basketry.ROOT.resolve("README.md")).replaceAll(" +", " ");
        assertThat(readme.lines().filter(line -> line.matches(".* \\d\\.\\d+ exact")))
                .hasSize(3)
                .isSubsetOf(RESULTS.get("equal")
                        .get("methods")
                        .valueStream()
                        .map(method -> method.get("label").asText()
                                + Stream.concat(
                                                Stream.of(method.at("/cutoffs/0")),
                                                Stream.of(
                                                                "fpr",
                                                                "bwer_avg",
                                                                "bwer_max",
                                                                "tpr_avg",
                                                                "ccr_avg",
                                                                "ecd_avg")
                                                        .map(method.get("summary")::get))
                                        .map(figure -> String.format(Locale.ROOT, " %.3f", figure.doubleValue()))
                                        .collect(Collectors.joining())
                                + " exact")
                        .toList());
    }

    @TestFactory
    Stream<DynamicTest> everyRowHasItsExactValues() {
        return Stream.of("equal", "unequal")
                .flatMap(design -> Expected.resource("exact/paper-" + design + ".json")
                        .get("methods")
                        .valueStream()
                        .map(entry -> {
                            String label = entry.at("/expect/label").asText();
                            return DynamicTest.dynamicTest(
                                    design + " " + label, () -> Expected.assertMatches(entry, method(design, label)));
                        }));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "paper-overall.csv")
    void theOverallTablesAgree(
            String design,
            String label,
            String cutoffs,
            double fpr,
            double bwerAvg,
            double bwerMax,
            double tprAvg,
            double ccrAvg) {
        JsonNode method = asInThePaper(design, label);
        double tolerance = (label.equals("BCHM") ? BCHM_OVERALL : OVERALL) + PRINTED_DIGIT;
        assertThat(Stream.of("fpr", "bwer_avg", "bwer_max", "tpr_avg", "ccr_avg")
                        .mapToDouble(metric -> method.get("summary").get(metric).doubleValue())
                        .toArray())
                .containsExactly(new double[] {fpr, bwerAvg, bwerMax, tprAvg, ccrAvg}, within(tolerance));
        double[] printed = numbers(cutoffs);
        assertThat(Arrays.copyOf(Basketry.numbers(method.get("cutoffs")), printed.length))
                .containsExactly(printed, within(CUTOFF + PRINTED_DIGIT));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "paper-scenarios.csv", nullValues = "NA")
    void theTablesByScenarioAgree(
            String design,
            String label,
            String scenario,
            String rejection,
            Double fpr,
            Double fdr,
            Double tpr,
            Double ccr) {
        JsonNode result = asInThePaper(design, label).get("scenarios").get(Integer.parseInt(scenario.substring(1)) - 1);
        assertThat(Basketry.numbers(result.get("rejection")))
                .containsExactly(numbers(rejection), within(BY_SCENARIO + PRINTED_DIGIT));
        assertNear(result.get("fpr"), fpr);
        boolean across = design.equals("equal")
                && scenario.equals("S1")
                && Set.of("BHM", "local-PP-GEB2").contains(label);
        assertNear(across ? method("across", label).at("/scenarios/0/fdr") : result.get("fdr"), fdr);
        assertNear(result.get("tpr"), tpr);
        // The paper leaves out the CCR of the global null, where it is 1 - FPR.
        assertNear(result.get("ccr"), ccr == null ? 1 - fpr : ccr);
    }

    private static void assertNear(JsonNode ours, Double printed) {
        assertThat(ours.isNull()).isEqualTo(printed == null);
        if (printed != null) {
            assertThat(ours.doubleValue()).isCloseTo(printed, within(BY_SCENARIO + PRINTED_DIGIT));
        }
    }

    private static double[] numbers(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
