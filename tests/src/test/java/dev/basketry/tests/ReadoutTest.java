package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whether a trial is over, and why a basket stopped, are never guessed. The cutoffs are from an independent implementation. */
class ReadoutTest {
    private static final String THREE =
            "{baskets: [A, B, C], size: 20, null_rate: 0.15, calibration: {alpha: 0.1, digits: 3}, methods: {M: {id: local-pp-peb%s}}%s}";
    private static final String LOOK = ", design: {id: futility, looks: [8], stop_at_most: [0]}";
    private static final String RULE = ", design: {id: posterior, looks: [8], futility: 0.1, efficacy: 0.999}";

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, String data, Object... options) throws IOException {
        return Basketry.run(Stream.concat(
                        Stream.of(
                                "analyze",
                                Files.writeString(folder.resolve("data.csv"), data.replace(' ', '\n')),
                                "--study",
                                Files.writeString(folder.resolve("study.yaml"), study),
                                "--format",
                                "json"),
                        Stream.of(options))
                .toArray());
    }

    private static List<String> each(Basketry.Run run, String field) {
        return run.json()
                .at("/methods/0/baskets")
                .valueStream()
                .map(basket -> basket.get(field).asText())
                .toList();
    }

    @Test
    void aCutoffRisesWithTheSizesReachedAndNeverFalls() throws IOException {
        Basketry.Run run = analyze(THREE.formatted("", ""), "basket,n,responses A,19,5 B,20,2 C,16,5", "--final");
        assertThat(each(run, "cutoff")).containsExactly("0.878", "0.882", "0.878");
        assertThat(each(run, "planned_cutoff")).containsOnly("0.878");
        assertThat(each(
                        analyze(
                                THREE.formatted(", cutoff: 0.85", ""),
                                "basket,n,responses A,19,5 B,20,2 C,16,5",
                                "--final"),
                        "cutoff"))
                .containsOnly("0.85");
    }

    @Test
    void anEarlyReadoutIsCalibratedWithTheOpenBasketsAsTheyStand() throws IOException {
        assertThat(each(
                        analyze(THREE.formatted("", ""), "basket,n,responses A,20,5 B,8,3 C,6,2", "--interim"),
                        "cutoff"))
                .containsExactly("0.888", "0.878", "0.878");
    }

    @Test
    void aShortBasketNeedsAStatusOrAFlagUnlessItsBoundaryStoppedIt() throws IOException {
        String study = THREE.formatted("", LOOK);
        String data = "basket,n,responses A,20,5 B,19,2 C,8,0";
        assertThat(analyze(study, data).refusal())
                .contains("B: it has 19", "--final", "--interim")
                .doesNotContain("C:");
        assertThat(each(analyze(study, data, "--final"), "status")).containsExactly("complete", "complete", "stopped");
        assertThat(each(analyze(study, data, "--interim"), "status")).containsExactly("complete", "open", "stopped");
        assertThat(each(analyze(study, data, "--interim"), "action"))
                .containsExactly("null", "look_passed", "stop_for_futility");
        assertThat(each(analyze(study, data, "--final", "--status", "B=open"), "status"))
                .containsExactly("complete", "open", "stopped");
        assertThat(analyze(study, data, "--final", "--interim").refusal()).contains("contradicts");
    }

    @Test
    void anEmptyResponseIsPendingOrNotEvaluableOnlyOnceThatIsSaid() throws IOException {
        String study = "{baskets: [A], size: 3, null_rate: 0.15, methods: {M: {id: im, cutoff: 0.9}}}";
        String data = "USUBJID,COHORT,AVALC P1,A,PR P2,A, P3,A,PD";
        assertThat(analyze(study, data).refusal()).contains("1 empty response", "--final", "--interim");
        assertThat(each(analyze(study, data, "--final"), "n")).containsExactly("3");
        assertThat(each(analyze(study, data, "--interim"), "pending")).containsExactly("1");
        assertThat(each(analyze(study, data, "--interim", "--status", "A=complete"), "n"))
                .containsExactly("3");
    }

    @Test
    void aPendingPatientIsAFailureOnlyUnderFinal() throws IOException {
        String study = THREE.formatted("", LOOK);
        String data = "basket,n,responses,pending,status A,20,5,2,complete B,20,5,0, C,10,0,2,futile";
        assertThat(each(analyze(study, data), "status")).containsExactly("open", "complete", "stopped");
        assertThat(each(analyze(study, data), "n")).containsExactly("18", "20", "8");
        assertThat(each(analyze(study, data, "--final"), "n")).containsExactly("20", "20", "10");
    }

    @Test
    void stoppedMeansFutilityOnlyWhereTheCountsShowIt() throws IOException {
        String data = "basket,n,responses,status A,20,5, B,20,5, C,%s";
        for (String design : List.of(LOOK, RULE)) {
            String study = THREE.formatted(", a: 0", design);
            assertThat(each(analyze(study, data.formatted("8,0,stopped")), "promising"))
                    .endsWith("false");
            assertThat(analyze(study, data.formatted("8,2,stopped")).refusal())
                    .contains("neither futility nor efficacy");
            assertThat(each(analyze(study, data.formatted("8,2,futile")), "promising"))
                    .endsWith("false");
            assertThat(analyze(study, data.formatted("8,2,effective")).refusal())
                    .contains("does not stop it for efficacy");
        }
        assertThat(analyze(THREE.formatted(", a: 0", RULE), data.formatted("8,7,stopped"))
                        .refusal())
                .contains("a stop for efficacy", "effective");
        assertThat(each(analyze(THREE.formatted(", a: 0", RULE), data.formatted("8,7,effective")), "promising"))
                .endsWith("true");
    }

    @Test
    void aBasketThatWentOnAgainstItsBoundaryIsNotCalledPromising() throws IOException {
        assertThat(analyze(
                                THREE.formatted("", LOOK),
                                "basket,n,responses,responses_at_8,status A,20,9,0,complete B,20,5,2, C,20,5,2,")
                        .refusal())
                .contains("A: it would be promising", "Mark it futile");
    }

    @Test
    void aStoppedBasketLendsWhatItHadAtItsLook() throws IOException {
        String study = THREE.formatted("", LOOK + ", stopped_baskets_lend: true");
        String data = "basket,n,responses,responses_at_8,status A,20,3,, B,20,5,, C,%s,futile";
        assertThat(each(analyze(study, data.formatted("11,2,0")), "probability"))
                .isEqualTo(each(analyze(study, data.formatted("8,0,0")), "probability"));
        assertThat(analyze(study, data.formatted("11,2,")).refusal()).contains("responses_at_8");
    }

    @Test
    void rowsAreMatchedByOrderOnlyToBasketsThatAreAlike() throws IOException {
        String study = "{baskets: 2, size: 20, null_rate: %s, methods: {M: im}}";
        String data = "basket,n,responses Lung,20,3 Colon,20,6";
        assertThat(each(analyze(study.formatted("0.3"), data), "study_basket")).containsExactly("B1", "B2");
        assertThat(analyze(study.formatted("[0.3, 0.05]"), data).refusal()).contains("Lung", "they differ");
    }

    @Test
    void aStoredPlanServesAsTheStudyWithTheCutoffsThatItPrinted() throws IOException {
        String plan = Basketry.study("compare", THREE.formatted("", ", target_rate: 0.4"))
                .out()
                .replace("0.878", "0.901");
        assertThat(each(analyze(plan, "basket,n,responses A,20,5 B,20,2 C,20,5"), "cutoff"))
                .containsOnly("0.901");
    }

    @Test
    void aVerdictIsRefusedWhereTheSamplerDidPoorly() throws IOException {
        String study =
                "{baskets: [A, B], size: 20, null_rate: 0.15, methods: {M: {id: bhm, inference: mcmc, chains: 2, warmup: 0, draws: 20, cutoff: 0.9}}}";
        assertThat(analyze(study, "basket,n,responses A,20,5 B,20,2").refusal()).contains("too poorly", "more draws");
    }
}
