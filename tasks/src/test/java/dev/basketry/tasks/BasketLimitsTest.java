package dev.basketry.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the commands say where a basket has its own alpha, or a least number of responses. */
final class BasketLimitsTest {
    private static final Workspace WORKSPACE = Workspace.open();
    private static final String STUDY = "{baskets: [A, B], null_rate: 0.15, target_rate: 0.4, methods: {IM: im}, ";
    // P(Y >= 4) is 0.05 among 10 patients at 0.15, so the count alone holds alpha.
    private static final String FOUR_OF_TEN = "size: 10, calibration: {alpha: 0.1}, min_responses: [4, 0]";

    private static Request request(String task, String keys) {
        return Request.of(task).with("study", Source.of("study.yaml", STUDY + keys + "}"));
    }

    private static List<String> compared(String keys) {
        return WORKSPACE.run(request("compare", keys)).warnings();
    }

    private static List<String> analysed(String keys, String rows) {
        return WORKSPACE
                .run(request("analyze", keys).with("data", Source.of("data.csv", "basket,n,responses,status\n" + rows)))
                .warnings();
    }

    private static String words(Finding finding) {
        return finding.text("table").replaceAll("\\s+", " ");
    }

    @Test
    void aCutoffOfZeroIsPutDownToTheLeastNumberOfResponses() {
        for (List<String> warnings : List.of(compared(FOUR_OF_TEN), analysed(FOUR_OF_TEN, "A,10,3,\nB,10,3,"))) {
            assertThat(warnings).singleElement().asString().startsWith("IM: the cutoff of A is 0: min_responses");
        }
        assertThat(WORKSPACE
                        .run(request("timeline", FOUR_OF_TEN + ", accrual: {per_month: 1, max_months: 30}"))
                        .warnings())
                .noneMatch(warning -> warning.contains("seldom reached"));
    }

    @Test
    void aBasketWithFewerPatientsThanItNeedsResponsesIsToldSo() {
        assertThat(compared("size: 10, calibration: {alpha: 0.1}, min_responses: [11, 0]"))
                .singleElement()
                .asString()
                .startsWith("IM: A can never succeed: min_responses");
        assertThat(analysed(FOUR_OF_TEN, "A,3,3,complete\nB,10,3,"))
                .anyMatch(warning -> warning.startsWith("IM: A can never succeed: min_responses"))
                .noneMatch(warning -> warning.contains("enough to be promising"));
    }

    @Test
    void aStopForEfficacyOnTooFewResponsesIsRefused() {
        assertThatThrownBy(() -> analysed(
                        FOUR_OF_TEN + ", design: {id: posterior, looks: [3], efficacy: 0.999}",
                        "A,3,3,effective\nB,10,3,"))
                .hasMessageContaining("marked effective at 3/3");
    }

    @Test
    void aTimelineGivesTheErrorThatIsAboveItsOwnAlpha() throws IOException {
        String keys = "size: [25, 10], calibration: {alpha: [0.03, 0.2]}, accrual: {per_month: [1, 100]";
        Finding capped = WORKSPACE.run(request("timeline", keys + ", max_months: 14}"));
        JsonNode method = new ObjectMapper().readTree(capped.text("json")).at("/methods/0");
        // B always fills, and its error of 0.18 is within its alpha.
        assertThat(method.at("/scenarios/0/rejection/1").doubleValue()).isCloseTo(0.18, within(0.015));
        assertThat(method.at("/summary/calibrated_error")).isEqualTo(method.at("/scenarios/0/rejection/0"));
        assertThat(words(capped)).containsPattern("rises above alpha \\(0.03, 0.2\\): to 0.0\\d+ in A under IM");
        assertThat(words(WORKSPACE.run(request("timeline", keys + ", max_months: 200}"))))
                .contains("is above no basket's alpha (0.03, 0.2)");
    }
}
