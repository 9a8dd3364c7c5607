package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.WeightMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Figures from other programs and from an independent implementation. Each names its source in the resource. */
class PeerValuesTest {
    private static final Map<String, BorrowingMethod> METHODS = ServiceLoader.load(BorrowingMethod.class).stream()
            .map(ServiceLoader.Provider::get)
            .collect(Collectors.toMap(method -> method.descriptor().id(), method -> method));
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Stream<JsonNode> resource(String name) throws IOException {
        try (InputStream in = PeerValuesTest.class.getResourceAsStream(name)) {
            return JSON.readTree(in).valueStream();
        }
    }

    @TestFactory
    Stream<DynamicTest> singleTrials() throws IOException {
        return resource("peer-trials.json")
                .flatMap(trial -> trial.get("methods")
                        .valueStream()
                        .map(method -> dynamicTest(
                                trial.get("name").asText() + ": "
                                        + method.get("id").asText(),
                                () -> assertFit(trial, method))));
    }

    private static void assertFit(JsonNode trial, JsonNode expected) {
        Counts data = Counts.of(
                JSON.convertValue(trial.get("n"), int[].class), JSON.convertValue(trial.get("y"), int[].class));
        Basket basket = basket(trial);
        Map<String, Object> arguments = new HashMap<>();
        expected.path("arguments")
                .forEachEntry((name, value) -> arguments.put(name, JSON.convertValue(value, Object.class)));
        MethodSpec method = MethodSpec.of(METHODS.get(expected.get("id").asText()), arguments);
        Fit fit = method.model(Collections.nCopies(data.baskets(), basket)).fit(data);

        Map<String, ToDoubleFunction<Posterior>> figures = Map.of(
                "probability", posterior -> posterior.survival(basket.nullRate()),
                "mean", Posterior::mean,
                "lower", posterior -> posterior.quantile(0.025),
                "upper", posterior -> posterior.quantile(0.975));
        double tolerance = trial.get("tolerance").doubleValue();
        assertThat(expected.has("weights") || figures.keySet().stream().anyMatch(expected::has))
                .isTrue();
        for (int i : data.basketsWithData()) {
            String where = trial.get("name") + ", " + method + ", basket " + (i + 1) + ": ";
            figures.forEach((name, figure) -> {
                if (expected.has(name)) {
                    assertThat(figure.applyAsDouble(fit.posterior(i)))
                            .as(where + name)
                            .isCloseTo(expected.get(name).get(i).doubleValue(), within(tolerance));
                }
            });
            if (expected.has("weights")) {
                WeightMatrix weights = fit.weights().orElseThrow();
                assertThat(IntStream.range(0, data.baskets())
                                .mapToDouble(j -> weights.weight(i, j))
                                .toArray())
                        .as(where + "weights")
                        .containsExactly(
                                Basketry.numbers(expected.get("weights").get(i)), within(tolerance));
            }
        }
    }

    private static Basket basket(JsonNode trial) {
        Basket basket = Basket.of("Basket", trial.get("null_rate").doubleValue());
        if (trial.has("target_rate")) {
            basket = basket.withTargetRate(trial.get("target_rate").doubleValue());
        }
        double[] prior = Basketry.numbers(trial.path("prior"));
        return prior.length == 0 ? basket : basket.withPrior(new Beta(prior[0], prior[1]));
    }

    @TestFactory
    Stream<DynamicTest> rejectionRates() throws IOException {
        return resource("peer-rejection-rates.json")
                .map(peer -> dynamicTest(peer.get("name").asText(), () -> assertRates(peer)));
    }

    private static void assertRates(JsonNode peer) {
        JsonNode found =
                Basketry.study("compare", peer.get("study").toString()).json().at("/methods/0/scenarios");
        double tolerance = peer.get("tolerance").doubleValue();
        assertThat(found).hasSameSizeAs(peer.get("scenarios"));
        for (int s = 0; s < found.size(); s++) {
            JsonNode expected = peer.get("scenarios").get(s);
            assertThat(Basketry.numbers(found.get(s).get("rejection")))
                    .as(peer.get("name").asText())
                    .containsExactly(Basketry.numbers(expected.get("rejection")), within(tolerance));
            assertThat(found.get(s).get("fwer").doubleValue())
                    .as(peer.get("name").asText())
                    .isCloseTo(expected.get("fwer").doubleValue(), within(tolerance));
        }
    }
}
