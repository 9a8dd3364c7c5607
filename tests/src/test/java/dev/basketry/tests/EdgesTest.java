package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every installed method at the numerical edges: none or all respond, one patient or 1,000, and rates near 0 and 1. */
class EdgesTest {
    private static final Workspace WORKSPACE = Workspace.open();
    private static final List<List<Double>> RATES =
            List.of(List.of(0.001, 0.01), List.of(0.15, 0.35), List.of(0.99, 0.999));

    /** A table of similarities or of priors has no numbers of its own. A model that can be integrated is tried both ways, and cbhm is given the constants that it refuses to find at such edges. */
    static Stream<String> methods() {
        return Basketry.run("methods", "--format", "json")
                .json()
                .get("methods")
                .valueStream()
                .filter(method -> !method.get("id").asText().matches(".*-table|mixture"))
                .flatMap(method -> (method.get("parameters")
                                        .findValuesAsText("name")
                                        .contains("inference")
                                ? Stream.of(", inference: quadrature", ", inference: mcmc, warmup: 300, draws: 500")
                                : Stream.of(
                                        method.get("id").asText().equals("cbhm") ? ", intercept: -7, slope: 6" : ""))
                        .map(more -> "id: " + method.get("id").asText() + more));
    }

    private static JsonNode compare(String study) throws IOException {
        return new ObjectMapper()
                .readTree(WORKSPACE
                        .run(Request.of("compare").with("study", Source.of("study.yaml", study)))
                        .text("json"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anAnalysisGivesSoundFigures(String method) {
        for (List<Double> rates : RATES) {
            for (String counts : List.of(
                    "1000,0 1000,0 1000,0", "1000,1000 1000,1000 1000,1000", "1,0 1,1 1,0", "1,1 1000,0 1000,1000")) {
                List<String> cells = List.of(counts.split(" ", -1));
                JsonNode baskets = Basketry.pipe(
                                "basket,n,responses\nA,%s\nB,%s\nC,%s\n"
                                        .formatted(cells.toArray())
                                        .getBytes(StandardCharsets.UTF_8),
                                "analyze",
                                "-",
                                "--null-rate",
                                rates.get(0),
                                "--target-rate",
                                rates.get(1),
                                "--format",
                                "json",
                                "--method",
                                method.replace("id: ", "")
                                        .replace(": ", "=")
                                        .replaceFirst(", ", ":")
                                        .replace(" ", ""))
                        .json()
                        .at("/methods/0/baskets");
                for (JsonNode basket : baskets) {
                    assertSound(basket, rates + " on " + counts);
                }
                if (Set.copyOf(cells).size() == 1) {
                    JsonNode first = baskets.get(0);
                    assertThat(first.get(first.hasNonNull("score") ? "score" : "probability")
                                            .doubleValue()
                                    > 0.9)
                            .as(rates + " on " + counts)
                            .isEqualTo(!counts.endsWith(",0"));
                }
            }
        }
    }

    private static void assertSound(JsonNode basket, String where) {
        if (basket.hasNonNull("score")) {
            assertThat(basket.get("score").doubleValue()).as(where).isBetween(0.0, 1.0);
            return;
        }
        for (String field : List.of("probability", "mean", "lower", "upper")) {
            assertThat(basket.get(field).isNumber()).as(field + " at " + where).isTrue();
            assertThat(basket.get(field).doubleValue())
                    .as(field + " at " + where)
                    .isBetween(0.0, 1.0);
        }
        double nullRate = basket.get("null_rate").doubleValue();
        double probability = basket.get("probability").doubleValue();
        assertThat(basket.get("lower").doubleValue())
                .as(where)
                .isLessThanOrEqualTo(basket.get("upper").doubleValue());
        // The interval and the tail are of one posterior.
        assertThat(basket.get("lower").doubleValue() > nullRate && probability < 0.97)
                .as(where + ": " + basket)
                .isFalse();
        assertThat(basket.get("upper").doubleValue() < nullRate && probability > 0.03)
                .as(where + ": " + basket)
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aComparisonHoldsAlphaAndIsCertainWhereTheOutcomeIs(String method) throws IOException {
        for (List<Double> rates : RATES) {
            for (String sizes : List.of("size: 1", "size: [1, 1000], engine: {id: simulation, trials: 20}")) {
                JsonNode found = compare(
                                "{baskets: 2, null_rate: %s, target_rate: %s, %s, calibration: {alpha: 0.1}, scenarios: {none: 0, all: 1}, methods: {M: {%s}}}"
                                        .formatted(rates.get(0), rates.get(1), sizes, method))
                        .at("/methods/0");
                if (found.get("engine").asText().equals("exact")) {
                    assertThat(found.at("/summary/fpr").doubleValue())
                            .as("%s", rates)
                            .isBetween(0.0, 0.1);
                }
                for (JsonNode scenario : found.get("scenarios")) {
                    assertThat(DoubleStream.of(Basketry.numbers(scenario.get("rejection"))))
                            .as(rates + ", " + sizes)
                            .allMatch(chance -> chance * (1 - chance) < 1e-12);
                }
            }
        }
    }
}
