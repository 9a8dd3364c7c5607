package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.Basket;
import dev.basketry.designs.Designs;
import dev.basketry.engine.Engine;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.PowerPriors;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The defaults suit baskets that differ, and none depends on their order. */
class DefaultsTest {
    private static final String STUDY =
            "{baskets: %s, size: %s, null_rate: %s, target_rate: %s, calibration: {alpha: 0.1%s}, methods: {%s}}";

    private static JsonNode compare(String calibration, String methods, Object... options) {
        return Basketry.study(
                        "compare",
                        STUDY.formatted(
                                "[A, B, C]",
                                "[9, 7, 5]",
                                "[0.05, 0.15, 0.3]",
                                "[0.3, 0.45, 0.6]",
                                calibration,
                                methods),
                        options)
                .json();
    }

    private static List<String> scenarios(JsonNode result) {
        return result.at("/methods/0/scenarios")
                .valueStream()
                .map(scenario -> scenario.get("name").asText())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"local-pp-peb", "bhm", "cbhm"})
    void reorderingTheBasketsChangesNoFigure(String id) {
        JsonNode one = compare("", "M: " + id).at("/methods/0/summary");
        JsonNode other = Basketry.study(
                        "compare",
                        STUDY.formatted(
                                "[C, A, B]", "[5, 9, 7]", "[0.3, 0.05, 0.15]", "[0.6, 0.3, 0.45]", "", "M: " + id))
                .json()
                .at("/methods/0/summary");
        List.of("fpr", "bwer_max", "tpr_avg")
                .forEach(key -> assertThat(other.get(key).asDouble())
                        .isCloseTo(one.get(key).asDouble(), within(1e-7)));
    }

    @Test
    void basketsThatDifferGetTheBalancedScenariosAndAnyThatTheStudyNames() {
        assertThat(scenarios(compare(", scenarios: [2 active]", "M: im")))
                .containsExactly(
                        "0 active",
                        "only A",
                        "only B",
                        "only C",
                        "all but A",
                        "all but B",
                        "all but C",
                        "3 active",
                        "2 active");
        String alike = STUDY.formatted(3, 6, 0.2, 0.5, "", "M: im%s");
        assertThat(scenarios(Basketry.study("compare", alike.formatted("")).json()))
                .containsExactly("0 active", "1 active", "2 active", "3 active");
        assertThat(scenarios(Basketry.study(
                                "compare", alike.formatted(", L: {id: local-pp-peb, a: [1, 1, 2]}"), "--only", "M")
                        .json()))
                .hasSize(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"local-pp-peb", "jsd", "bhm"})
    void basketsAtTheirOwnNullRatesDoNotLiftTheLowest(String id) {
        byte[] data = "basket,n,responses,null_rate\nA,20,1,0.05\nB,20,2,0.1\nC,20,4,0.2\nD,20,5,0.25\n"
                .getBytes(StandardCharsets.UTF_8);
        JsonNode result = Basketry.pipe(data, "analyze", "-", "--method", id, "--format", "json")
                .json();
        assertThat(result.at("/methods/0/baskets/0/probability").asDouble()).isBetween(0.35, 0.5);
        assertThat(Basketry.pipe(data, "analyze", "-", "--method", id).out().replaceAll("\\s+", " "))
                .contains("weighed against its own null rate");
    }

    @Test
    void theOutputSaysWhichMethodsBorrowRawRatesOrIgnoreThePrior() {
        String study =
                "{baskets: 2, size: 5, null_rate: [0.1, 0.3], target_rate: 0.5, prior: [1, 1], calibration: {alpha: 0.1}, methods: {L: local-pp-peb, E: exnex, B: bma}}";
        byte[] bytes = study.getBytes(StandardCharsets.UTF_8);
        assertThat(Basketry.pipe(bytes, "compare", "-").out().replaceAll("\\s+", " "))
                .contains(
                        "Under B, baskets borrow raw response rates",
                        "Under E and B, borrowing does not use the prior");
        assertThat(Basketry.study("plan", study).json().get("words").toString())
                .contains("Under E and B, borrowing does not use this prior", "A cutoff never falls");
    }

    @Test
    void aBasketWithNoResponderIsNeverPromising() {
        byte[] data = "basket,n,responses\nA,25,9\nB,25,8\nC,25,9\nD,3,0\n".getBytes(StandardCharsets.UTF_8);
        JsonNode basket = Basketry.pipe(
                        data, "analyze", "-", "--null-rate", 0.1, "--method", "bhm:cutoff=0.75", "--format", "json")
                .json()
                .at("/methods/0/baskets/3");
        assertThat(basket.get("probability").asDouble()).isGreaterThan(0.75);
        assertThat(basket.get("promising").asBoolean()).isFalse();
    }

    @Test
    void anEditionIsAcceptedAndIgnored() {
        String study =
                "{baskets: 9, size: 25, null_rate: 0.15, target_rate: 0.3, calibration: {alpha: 0.1}, methods: {M: im}%s}";
        assertThat(Basketry.study("compare", study.formatted(", engine: {edition: 1}"))
                        .out())
                .isEqualTo(Basketry.study("compare", study.formatted("")).out());
    }

    @Test
    void theReferenceOfASimulatedMethodCarriesItsError() {
        Study study = Study.builder(Basket.listOf(0.2, "A", "B"), Designs.fixed())
                .size(15)
                .scenarios(List.of(Scenario.of("S", 0.2, 0.45)))
                .calibration(Calibration.of(ErrorRate.BWER, 0.1))
                .method("M", PowerPriors.independent())
                .engine(new EngineSettings(EngineKind.SIMULATION, 1000, 1))
                .build();
        // An error of 0.06 has a standard error of 0.008, and power rises about three times as fast.
        assertThat(Engine.create()
                        .compare(study)
                        .references()
                        .get(0)
                        .sameMaxError()
                        .orElseThrow()
                        .standardError())
                .isBetween(0.01, 0.04);
    }

    @Test
    void methodsDoNotShareTheChunksOfAWorkFolder(@TempDir Path work) {
        String study =
                "{baskets: 2, size: 9, null_rate: 0.2, target_rate: 0.5, no_go: 0.1, calibration: {alpha: 0.1}, methods: {A: pp-peb, B: {id: local-pp-peb, a: 0.1}}}";
        assertThat(Basketry.study("compare", study, "--work", work).out())
                .isEqualTo(Basketry.study("compare", study).out());
    }
}
