package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.basketry.core.Beta;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Assumptions;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.result.Estimate;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;

/** What an analysis adds for a protocol: decisions, other thresholds, and the assumptions at which a verdict flips. */
final class DecisionsTest {
    private static final Workspace WORKSPACE = Workspace.open();
    private static final String STUDY = "{baskets: [A, B, C], size: 15, null_rate: 0.2, target_rate: 0.45,"
            + " design: {id: futility, looks: [7], stop_at_most: [0]}, ";
    private static final String IM = "methods: {IM: {id: im, cutoff: 0.9}}";

    private static Request request(String keys, String rows) {
        return Request.of("analyze")
                .with("study", Source.of("study.yaml", STUDY + keys + "}"))
                .with("data", Source.of("data.csv", "basket,n,responses,status\n" + rows));
    }

    private static Analysis review(String keys, String rows) {
        return WORKSPACE.run(request(keys, rows).with("sensitivity", true)).result(Analysis.class);
    }

    private static JsonNode baskets(Request request) throws IOException {
        return new ObjectMapper().readTree(WORKSPACE.run(request).text("json")).at("/methods/0/baskets");
    }

    @Test
    void eachBasketIsGoConsiderOrNoGo() throws IOException {
        // P(p > 0.45) is 0.005 at 2 of 15, and 0.15 at 5 of 15.
        assertThat(baskets(request(IM + ", no_go: 0.1", "C,15,9,\nB,15,5,\nA,15,2,"))
                        .findValuesAsText("decision"))
                .containsExactly("go", "consider", "no-go");
        assertThat(baskets(request(IM + ", no_go: 0.0001", "A,7,0,\nB,9,5,open\nC,15,2,"))
                        .findValuesAsText("decision"))
                .containsExactly("no-go", "null", "consider");
    }

    @Test
    void givesTheChanceOfARateAboveAnyThreshold() throws IOException {
        JsonNode basket = baskets(request(IM, "A,15,2,\nB,15,5,\nC,15,9,").with("threshold", 0.3, 0.2))
                .get(1);
        assertThat(basket.get("probability_above_0.3").doubleValue())
                .isCloseTo(1 - new BetaDistribution(5.2, 10.8).cumulativeProbability(0.3), within(1e-10));
        assertThat(basket.get("probability_above_0.2")).isEqualTo(basket.get("probability"));
    }

    @Test
    void tooFewResponsesDecideVerdictsTippingPointsAndChances() {
        Analysis review = review(IM + ", min_responses: 8", "A,15,6,\nB,14,6,open\nC,15,8,");
        List<BasketAnalysis> baskets = review.methods().get(0).baskets();
        assertThat(baskets.get(0).fit().orElseThrow().probability()).isGreaterThan(0.9);
        assertThat(baskets.get(0).promising()).contains(false);
        assertThat(baskets.get(1).monitoring().orElseThrow().predictive()).contains(Estimate.exact(0));
        assertThat(baskets.get(2).promising()).contains(true);
        assertThat(Stream.of(0, 2)
                        .map(k -> baskets.get(k)
                                .sensitivity()
                                .orElseThrow()
                                .tippingPoint()
                                .orElseThrow()
                                .changes()))
                .containsExactly(List.of(2, 0, 0), List.of(0, 0, -1));
        assertThat(review.methods().get(0).baskets().get(0).assumptions()).isEmpty();
    }

    @Test
    void aTimelineAndARecalibrationObeyTheLeastNumberOfResponses() throws IOException {
        String keys = "methods: {IM: im}, calibration: {alpha: [0.1, 0.1, 0.01]}, min_responses: [15, 0, 0]";
        JsonNode timed = Basketry.study("timeline", STUDY + keys + ", accrual: {per_month: 1, max_months: 12}}")
                .json()
                .at("/methods/0");
        assertThat(timed.at("/scenarios/7/rejection/0").doubleValue()).isLessThan(0.001);
        assertThat(timed.at("/global_null/recalibrated_rejection/2").doubleValue())
                .isLessThan(0.014);
        JsonNode resized = baskets(
                request(keys.replace("[15, 0, 0]", "[0, 13, 0]"), "A,0,0,complete\nB,14,5,complete\nC,13,9,complete"));
        assertThat(resized.at("/1/error_at_actual_sizes").doubleValue()).isLessThan(1e-6);
        assertThat(resized.at("/2/recalibrated_error").doubleValue()).isBetween(0.001, 0.01);
    }

    @Test
    void theVerdictFlipsAtTheNullRateAndThePriorThatAreGiven() {
        Analysis review = review(IM, "A,15,6,\nB,15,5,\nC,7,0,");
        Assumptions promising =
                review.methods().get(0).baskets().get(0).assumptions().orElseThrow();
        assertThat(new BetaDistribution(6.2, 9.8).cumulativeProbability(promising.nullRate()))
                .isCloseTo(0.1, within(1e-9));
        DoubleUnaryOperator sceptical = m -> new Beta(6.2 + 0.2 * m, 9.8 + 0.8 * m).survival(0.2);
        double patients = promising.priorPatients().orElseThrow();
        assertThat(0.9).isBetween(sceptical.applyAsDouble(patients), sceptical.applyAsDouble(patients - 0.1));
        DoubleUnaryOperator hopeful = m -> new Beta(5.2 + 0.45 * m, 10.8 + 0.55 * m).survival(0.2);
        double more = review.methods()
                .get(0)
                .baskets()
                .get(1)
                .assumptions()
                .orElseThrow()
                .priorPatients()
                .orElseThrow();
        assertThat(0.9).isBetween(hopeful.applyAsDouble(more - 0.1), hopeful.applyAsDouble(more));
        assertThat(promising.patientsBorrowed()).isEmpty();
        assertThat(review.methods().get(0).baskets().get(2).assumptions()).isEmpty();
    }

    @Test
    void theVerdictFlipsAtTheAmountBorrowedThatIsGiven() {
        Analysis review = review("methods: {M: {id: pp-peb, cutoff: 0.9}}", "A,15,5,\nB,15,7,\nC,15,8,");
        Assumptions found =
                review.methods().get(0).baskets().get(0).assumptions().orElseThrow();
        List<Double> weights = review.methods().get(0).weights().get(0);
        double scale = found.patientsBorrowed().orElseThrow() / (15 * (weights.get(1) + weights.get(2)));
        Beta scaled = new Beta(
                5.2 + scale * (7 * weights.get(1) + 8 * weights.get(2)),
                10.8 + scale * (8 * weights.get(1) + 7 * weights.get(2)));
        assertThat(scale).isLessThan(1);
        assertThat(scaled.survival(0.2)).isCloseTo(0.9, within(1e-9));
        assertThat(found.withoutBorrowing()).isCloseTo(new Beta(5.2, 10.8).survival(0.2), within(1e-12));
    }
}
