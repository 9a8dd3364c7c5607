package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys that a protocol adds, as the commands read and answer them. */
class ProtocolKeysTest {
    private static final String BASE = "baskets: [A, B, C], null_rate: 0.2, target_rate: 0.45, ";
    private static final String LOCAL = "methods: {M: {id: local-pp-peb, a: 0.9, delta: 0.4}}, ";
    private static final String LOOK = "design: {id: futility, looks: [7], stop_at_most: [0]}, ";
    private static final String USUAL = BASE + LOCAL + LOOK + "size: 15, calibration: {alpha: 0.1, digits: 3}, ";

    private static Basketry.Run run(String command, String keys) {
        return Basketry.study(command, "{" + keys + "}");
    }

    private static JsonNode method(String command, String keys) {
        return run(command, keys).json().at("/methods/0");
    }

    /** The figures are those of an independent implementation of the definitions in docs/protocol.md. */
    @Test
    void figuresMatchAnIndependentImplementation() {
        JsonNode method = method(
                "plan",
                USUAL
                        + "estimation: true, no_go: 0.1, beliefs: [{weight: 2, rates: 0.2}, {weight: 3, rates: [{beta: [6, 9]}, {beta: [6, 9]}, 0.2]}]");
        assertThat(method.at("/assurance/any").doubleValue()).isCloseTo(0.573464848, within(1e-8));
        assertThat(Basketry.numbers(method.at("/assurance/inactive_if_not")))
                .containsExactly(new double[] {0.677463104, 0.677463104, 1}, within(1e-8));
        assertThat(Basketry.numbers(method.at("/scenarios/1/borrowed")))
                .containsExactly(new double[] {6.40176927, 6.40176927, 6.57322534}, within(1e-6));
        assertThat(Basketry.numbers(method.at("/scenarios/1/no_go")))
                .containsExactly(new double[] {0.836079515, 0.836079515, 0.219212159}, within(1e-8));
        assertThat(method.at("/power_curves/0/others_target/20").doubleValue()).isCloseTo(0.214712484, within(1e-8));
        assertThat(method.at("/most_borrowed/0").doubleValue()).isCloseTo(0.9 * 15, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "size", "tune"})
    void aResultsEchoGivesItsFiguresAgain(String command) {
        Basketry.Run first = Basketry.run(command, Basketry.example("protocol.yaml"), "--format", "json");
        assertThat(Basketry.study(command, first.out()).json()).isEqualTo(first.json());
    }

    @Test
    void aMethodWithNoWeightsBorrowsNoNumberAndHasNoRowsForTheBetaPrior() {
        JsonNode method = method(
                "plan",
                BASE
                        + "size: 8, estimation: true, methods: {M: {id: bhm, inference: quadrature, cutoff: 0.9}}, sensitivity: {settings: {mu_sd: [2]}, size_factors: []}");
        assertThat(method.at("/scenarios/0/borrowed").isNull()).isTrue();
        assertThat(method.get("most_borrowed").isNull()).isTrue();
        assertThat(method.get("sensitivity").findValuesAsText("change"))
                .containsExactly(
                        "As planned",
                        "Setting mu sd at 2",
                        "Null baskets' true rates 0.05 lower",
                        "Null baskets' true rates 0.05 higher");
    }

    @Test
    void theProtocolSpeaksInWordsAndNamesOnlyTheComputationUsed() {
        String text = Basketry.pipe(
                        ("{" + BASE
                                        + "size: 9, design: {id: bop2, looks: [[4], [4], [5]]}, calibration: {alpha: 0.1}, methods: {M: {id: bhm, inference: quadrature}}}")
                                .getBytes(StandardCharsets.UTF_8),
                        "plan",
                        "-")
                .out()
                .replace('\n', ' ');
        assertThat(text)
                .contains("numerical integration", "is held when their responses are known")
                .doesNotContainPattern("[a-z]{2}_[a-z]{2}")
                .doesNotContain("[[", "MCMC", "Markov", "chains");
    }

    @Test
    void aSearchHoldsTheRareBasketMovesTheLooksAndNamesTheLimit() {
        String design = "design: {id: futility, looks: [[10], [10], [5]], stop_at_most: [[2], [2], [0]]}, ";
        String calibration = "calibration: {alpha: [0.1, 0.1, 0.2]}, ";
        JsonNode result = run(
                        "size",
                        BASE + LOCAL + design + calibration
                                + "size: [20, 20, 10], sample_size: {method: M, scenario: 3 active, power: [0.7, 0.99, 0], from: 14, to: 15, fixed: C, move_looks: true}")
                .json();
        JsonNode point = result.at("/points/1");
        assertThat(point.get("sizes").toString() + point.get("looks") + point.get("stop_at_most"))
                .isEqualTo("[15,15,10][[8],[8],[5]][[1],[1],[0]]");
        assertThat(result.get("limiting").asText()).isEqualTo("B");
        assertThat(point.get("passes").booleanValue()).isFalse();
        JsonNode same = method(
                "compare",
                BASE + LOCAL + calibration
                        + "size: [15, 15, 10], design: {id: futility, looks: [[8], [8], [5]], stop_at_most: [[1], [1], [0]]}");
        assertThat(Basketry.numbers(point.get("powers")))
                .containsExactly(Basketry.numbers(same.at("/scenarios/7/rejection")), within(1e-9));
    }

    @Test
    void sensitivityShowsTheErrorUnderEachAlpha() {
        assertThat(Basketry.run("plan", Basketry.example("protocol.yaml")).out())
                .contains("0.087 for 0.1, 0.149 for 0.15");
    }

    @Test
    void aGridMayHoldAValueForEachBasket() {
        JsonNode point = run("tune", USUAL + "tune: {method: M, grid: {a: [0.5, [0.2, 0.2, 3]]}}")
                .json()
                .at("/points/1");
        assertThat(Basketry.numbers(point.at("/parameters/a"))).containsExactly(0.2, 0.2, 3);
        assertThat(point.at("/summary/tpr_avg").doubleValue())
                .isCloseTo(
                        method("compare", USUAL.replace("0.9", "[0.2, 0.2, 3]"))
                                .at("/summary/tpr_avg")
                                .doubleValue(),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare | beliefs: [{rates: [0.2, 0.3]}]                   | beliefs.entry 1.rates: the list has 2 values for 3 baskets
            compare | beliefs: [{rates: 0.2}, {rates: {beta: [0, 1]}}] | beliefs.entry 2.rates.beta
            compare | beliefs: [{weight: 0, rates: 0.2}]               | every weight is 0
            compare | beliefs: [{weight: -1, rates: 0.2}]              | weight: -1 is out of range
            compare | beliefs: [{rate: 0.2}]                           | Did you mean rates?
            compare | beliefs: 0.2                                     | must be a mapping
            compare | no_go: 10                                        | For 10%, write 0.1
            compare | min_responses: [1, 2]                            | the list has 2 values for 3 baskets
            plan    | sensitivity: {size_factors: [[1, 2]]}            | the list has 2 values for 3 baskets
            plan    | sensitivity: {settings: {detla: [0.1]}}          | Did you mean delta?
            tune    | tune: {method: M, grid: {delta: [[0.1, 0.2, 0.3]]}} | tune.grid.delta
            size    | sample_size: {method: M, scenario: 3 active, power: 0.8, from: 9, to: 9, fixed: [D]}       | unknown basket
            size    | sample_size: {method: M, scenario: 3 active, power: 0.8, from: 9, to: 9, fixed: [A, B, C]} | every basket is fixed
            size    | sample_size: {method: M, scenario: 1 active, power: [0.8, 0.8, 0], from: 9, to: 9}         | of which power is asked
            """)
    void aMistakeIsNamed(String command, String keys, String message) {
        assertThat(run(command, USUAL + keys).refusal()).contains(message);
    }

    @Test
    void keysThatDoNotFitTogetherAreRefused() {
        assertThat(run("compare", BASE + LOCAL + "size: 9, calibration: {error: fwer, alpha: [0.1, 0.1, 0.2]}")
                        .refusal())
                .contains("it has one limit");
        assertThat(run("plan", USUAL.replace("target_rate: 0.45, ", "") + "no_go: 0.1")
                        .refusal())
                .contains("no_go: it needs a target_rate");
    }
}
