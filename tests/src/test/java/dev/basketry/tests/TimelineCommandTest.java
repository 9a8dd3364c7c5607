package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code timeline}: what it refuses, what it says, and that its figures repeat. */
final class TimelineCommandTest {
    private static final String STUDY = "{baskets: [A, B, C], size: 12, null_rate: 0.2, target_rate: 0.5,"
            + " calibration: {alpha: 0.1, digits: 3}, engine: {trials: 3000}, ";
    private static final String LOOK = "design: {id: futility, looks: [5], stop_at_most: [0]}, methods: {M: cpp}, ";

    private static Basketry.Run run(String keys, Object... options) {
        return Basketry.study("timeline", STUDY + keys + "}", options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "title: none | accrual: it is missing",
                "accrual: {assessment: 2} | accrual.per_month: it is missing",
                "accrual: {per_month: [1, 0, 1]} | the rate of B is 0",
                "accrual: {per_month: 0, max_months: 9} | no patient would be enrolled",
                "accrual: {per_month: [1, 0, 1], max_total: 11} | sure to enrol only 10 patients",
                "accrual: {per_month: 1, assessment: -1} | accrual.assessment: -1 is out of range",
                "accrual: {per_month: -2} | accrual.per_month: -2 is out of range",
                "accrual: {per_month: [1, 2]} | 2 values for 3 baskets",
                "accrual: {per_month: 1, opens: 9, max_months: 9} | closes before any basket",
                "accrual: {per_month: [1, 0, 1], max_months: 0} | accrual.max_months: 0 is out of range",
                "accrual: {per_month: 1, max_month: 9} | Did you mean max_months?"
            })
    void refusesWhatCannotRun(String keys, String message) {
        assertThat(run(LOOK + keys).refusal()).contains(message).hasLineCount(1);
    }

    @Test
    void aBasketThatNeverOpensIsNeverPromising() {
        JsonNode scenario = run(LOOK + "accrual: {per_month: [1, 0, 1], max_total: 10}")
                .json()
                .at("/methods/0/scenarios/3");
        assertThat(scenario.at("/rejection/1").doubleValue()).isZero();
        assertThat(scenario.at("/no_patients/1").doubleValue()).isOne();
        assertThat(scenario.at("/cut_short/1").doubleValue()).isOne();
        assertThat(scenario.at("/looks/1/0/month").isNull()).isTrue();
        assertThat(scenario.at("/patients/mean").doubleValue()).isEqualTo(10);
    }

    @Test
    void figuresRepeatOnAnyThreadsAfterAResumeAndFromTheEcho(@TempDir Path work) {
        String keys = "design: {id: posterior, looks: [5], futility: 0.3}, methods: {M: cpp, T: {id: im, cutoff: 0.9}},"
                + " accrual: {per_month: [2, 1, 0.5], assessment: 2, max_total: 28}";
        Basketry.Run first = run(keys, "--threads", 1);
        JsonNode methods = first.json().get("methods");
        assertThat(methods.at("/1/recalibrated_cutoffs").isNull()).isTrue();
        assertThat(run(keys, "--threads", 5, "--work", work).json().get("methods"))
                .isEqualTo(methods);
        Basketry.Run resumed = run(keys, "--work", work);
        assertThat(resumed.err()).contains("already done");
        assertThat(resumed.json().get("methods")).isEqualTo(methods);
        assertThat(Basketry.study("timeline", first.out()).json().get("methods"))
                .isEqualTo(methods);
    }

    @Test
    void accrualMovesNoOtherCommand() {
        assertThat(Basketry.study("compare", STUDY + LOOK + "accrual: {per_month: 1, max_total: 9}}")
                        .json()
                        .get("methods"))
                .isEqualTo(Basketry.study("compare", STUDY + LOOK + "}").json().get("methods"));
    }

    @Test
    void saysWhenTheErrorNoLongerHolds() {
        // The prior is hopeful, and weighs more in a trial that is cut to a quarter of its size.
        String study = STUDY + "methods: {M: pooled}, prior: [2, 2], accrual: {per_month: [3, 3, 3], max_months: 1}}";
        JsonNode method = Basketry.study("timeline", study).json().at("/methods/0");
        assertThat(method.at("/summary/exceeds_alpha").booleanValue()).isTrue();
        assertThat(method.at("/recalibrated_summary/exceeds_alpha").booleanValue())
                .isFalse();
        assertThat(Basketry.pipe(study.getBytes(StandardCharsets.UTF_8), "timeline", "-")
                        .out()
                        .replace('\n', ' '))
                .contains("rises above alpha (0.1)", "Raising the cutoffs in advance would take the mean power from");
    }

    @Test
    void everyMethodRuns() {
        JsonNode methods = Basketry.run("methods", "--format", "json").json().get("methods");
        String all = methods.valueStream()
                .filter(method -> method.get("parameters")
                        .valueStream()
                        .noneMatch(
                                parameter -> parameter.get("default_in_words").isNull()))
                .map(method -> method.get("id").asText())
                .map(id -> id + ": {id: " + id + ", cutoff: 0.8}")
                .collect(Collectors.joining(", "));
        JsonNode result = run(
                        "scenarios: {all: 1}, methods: {" + all
                                + "}, accrual: {per_month: [3, 2, 0.05], max_months: 5}",
                        "--trials",
                        6)
                .json();
        assertThat(result.get("methods"))
                .hasSizeGreaterThan(15)
                .allSatisfy(method -> assertThat(
                                method.at("/scenarios/0/rejection/0").doubleValue())
                        .isOne());
    }
}
