package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.Beta;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A trial as it runs: dates, a data cut-off, looks on the first patients, and what pending ones can change. */
final class RunningTrialTest {
    private static final String STUDY =
            "{baskets: [A], size: 29, null_rate: 0.15, methods: {IM: {id: im, cutoff: 0.9}},"
                    + " design: {id: futility, looks: [10], stop_at_most: [1]}";
    private static final LocalDate START = LocalDate.of(2025, 1, 6);

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, String data, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study + "}");
        // Most of these listings have no dates of assessment.
        Stream<Object> undated = List.of(options).contains("--data-cutoff") && !data.contains("ADT")
                ? Stream.of("--assessed-column", "none")
                : Stream.empty();
        return AnalyzeTest.analyze(
                data,
                Stream.of(Stream.of("--study", file), undated, Stream.of(options))
                        .flatMap(words -> words)
                        .toArray());
    }

    /** A patient every nine days, listed last first: R responds, D progresses, E is not evaluable and ? is blank. */
    private static String rows(String basket, String patients, Function<LocalDate, String> spelling) {
        List<String> labels = List.of("PR", "PD", "NE", "");
        return IntStream.iterate(patients.length() - 1, k -> k >= 0, k -> k - 1)
                .mapToObj(k -> basket + k + "," + basket + "," + labels.get("RDE?".indexOf(patients.charAt(k))) + ",\""
                        + spelling.apply(START.plusDays(9L * k)) + "\"\n")
                .collect(Collectors.joining());
    }

    private static String listing(String patients, Function<LocalDate, String> spelling) {
        return "id,cohort,bor,Date of enrolment\n" + rows("A", patients, spelling);
    }

    private static String listing(String patients) {
        return listing(patients, LocalDate::toString);
    }

    private static JsonNode first(Basketry.Run run) {
        return run.json().at("/methods/0/baskets/0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uuuu-MM-dd",
                "uuuu/M/d",
                "uuuuMMdd",
                "uuuu-MM-dd'T'09:30:00'Z'",
                "uuuu-MM-dd 14:05",
                "uuuu-MMM-dd",
                "dd/MM/uuuu",
                "M/d/uuuu",
                "d.M.uuuu",
                "dd-MM-uu",
                "M/d/uu",
                "uu-MM-dd",
                "M/d/uuuu 3:15 'PM'",
                "ddMMMuuuu",
                "ddMMMuu",
                "ddMMMuuuu:08:00:00",
                "d-MMM-uu",
                "d MMMM uuuu",
                "MMMM d, uuuu",
                "EEE, d MMM uuuu",
                "d'th of' MMMM uuuu",
                "uuuu年M月d日",
                "uuuu. M. d.",
                "de:d. MMMM uuuu",
                "fr:d MMM uuuu",
                "es:d 'de' MMMM 'de' uuuu"
            })
    void everyOrdinarySpellingOfADateGivesTheSameAnalysis(String spelling) throws IOException {
        boolean foreign = spelling.charAt(2) == ':';
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                spelling.substring(foreign ? 3 : 0), Locale.forLanguageTag(foreign ? spelling.substring(0, 2) : "en"));
        JsonNode result = analyze(STUDY, listing("DDDDDDDDDRRRDDR", format::format), "--data-cutoff", "15 April 2025")
                .json();
        JsonNode basket = result.at("/methods/0/baskets/0");
        assertThat(result.at("/data/data_cutoff").asText()).isEqualTo("2025-04-15");
        assertThat(basket.get("responses") + "/" + basket.get("n")).isEqualTo("3/12");
        assertThat(basket.get("action").asText()).isEqualTo("stop_for_futility");
        assertThat(basket.get("rule").asText()).contains("1 of the first 10");
    }

    @Test
    void numbersOrderThePatientsOfOneDay() throws IOException {
        String data = IntStream.range(0, 12)
                .mapToObj(k -> k + ",A," + (k < 10 ? "PD" : "PR") + ",2025-01-06," + k + "\n")
                .collect(Collectors.joining("", "id,cohort,bor,enrolment date,enrolment order\n", ""));
        assertThat(first(analyze(STUDY, data, "--data-cutoff", "2025-06-01"))
                        .get("action")
                        .asText())
                .isEqualTo("stop_for_futility");
        assertThat(first(analyze(STUDY, data.replace("enrolment order", "site"), "--data-cutoff", "2025-06-01"))
                        .get("rule")
                        .asText())
                .contains("0 to 2 of the first 10", "who came on one day");
    }

    @Test
    void anAmbiguousDateIsNamedUntilItsOrderIsGiven() throws IOException {
        String data = "id,cohort,bor,enrolled\n1,A,PR,01/02/2025\n2,A,PD,03/02/2025\n3,A,PD,05/02/2025\n";
        assertThat(analyze(STUDY, data, "--data-cutoff", "2025-03-31").refusal())
                .contains("row 2", "'01/02/2025' is ambiguous", "1 February 2025 or 2 January 2025", "--date-order");
        assertThat(analyze(STUDY, data, "--status", "A=open").err()).contains("warning", "'01/02/2025' is ambiguous");
        assertThat(Basketry.counts(analyze(STUDY, data, "--data-cutoff", "2025-03-31", "--date-order", "dmy")))
                .containsExactly("A 1/3");
        assertThat(Basketry.counts(analyze(STUDY, data, "--data-cutoff", "04/01/2025", "--date-order", "mdy")))
                .containsExactly("A 1/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "13/02/2025 | 02/13/2025 | 2025-06-01 | in no one order",
                "2025-02-13 | 2025-02-30 | 2025-06-01 | '2025-02-30' under TRTSDT is not a date of enrolment",
                "23785 | 23790 | 2025-06-01 | --day-numbers sas",
                "2025-02-13 | 2025-02-14 | 01/06/2025 | '01/06/2025' is ambiguous",
                "2025-02-13 | 2025-02-14 | soon | 'soon' is not a date",
                "2025-02-13 | 2025-02-14 | 2024-06-01 | nobody had been enrolled by 1 June 2024"
            })
    void refusesDatesThatCannotServe(String usual, String other, String cutoff, String message) throws IOException {
        String data = "id,cohort,bor,TRTSDT\n1,A,PR," + usual + "\n2,A,PD," + usual + "\n3,A,PD," + other + "\n";
        assertThat(analyze(STUDY, data, "--data-cutoff", cutoff).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RDDD?? | not_yet_due | false | enrol 4 more, up to the look at 10",
                "RDDDDDDD?? | not_yet_due | true | the look at 10 waits for 2 responses",
                "RDDDDDDDE?RR? | not_yet_due | true | the look at 10 waits for 1 response",
                "DDDDDDDDD?RR? | stop_for_futility | false | stop enrolment",
                "RRDDDDDD???? | continue | false | enrol 17 more, up to its size of 29",
                "RRRRRRRRRRRRDDDDDDDDDDDDDD??? | not_yet_due | false | enrol no more: wait for 3 responses",
                "RRRRRRDDDDDDDDDDDDDDDDDDDD??? | not_yet_due | true | enrol no more: wait for 3 responses"
            })
    void saysWhatToDoAndWhetherPendingPatientsCanChangeIt(String patients, String action, boolean open, String step)
            throws IOException {
        JsonNode basket = first(analyze(STUDY, listing(patients), "--data-cutoff", "2026-01-01"));
        assertThat(basket.get("action").asText()).isEqualTo(action);
        assertThat(basket.get("pending_can_change").booleanValue()).isEqualTo(open);
        assertThat(basket.get("next_step").asText()).isEqualTo(step);
    }

    @Test
    void theChanceOfSuccessCountsOnlyTheFirstPatientsAtTheLook() throws IOException {
        // Of the first 10, one responds and two are pending. The two later responders cannot carry the look.
        Beta now = new Beta(3.15, 7.85);
        double expected = 0;
        for (int atLook = 1; atLook <= 2; atLook++) {
            for (int later = 0; later <= 17; later++) {
                int y = 3 + atLook + later;
                double ways = CombinatoricsUtils.binomialCoefficientDouble(2, atLook)
                        * CombinatoricsUtils.binomialCoefficientDouble(17, later);
                boolean promising = new Beta(0.15 + y, 0.85 + 29 - y).survival(0.15) > 0.9;
                expected += promising ? ways * Math.exp(now.logMarginal(y - 3, 22 - y)) : 0;
            }
        }
        String data = listing("RDDD?DDDD?RR");
        assertThat(first(analyze(STUDY, data, "--data-cutoff", "2026-01-01"))
                        .get("predictive")
                        .doubleValue())
                .isCloseTo(expected, within(1e-12));
        String paths = STUDY.replace("id: im", "id: cpp");
        assertThat(first(analyze(paths, data, "--data-cutoff", "2026-01-01"))
                        .get("predictive")
                        .doubleValue())
                .isCloseTo(expected, within(1e-12));
        assertThat(first(analyze(paths, data, "--data-cutoff", "2026-01-01", "--engine", "simulation"))
                        .get("predictive")
                        .doubleValue())
                .isCloseTo(expected, within(0.02));
    }

    @Test
    void pendingPatientsBeyondThePlannedSizeCountAtTheEnd() throws IOException {
        // 4 of 12 fall short of the cutoff, and of 14 it takes 6: both pending ones must respond.
        String study = "{baskets: [A], size: 12, null_rate: 0.2, methods: {IM: {id: im, cutoff: 0.9}}";
        JsonNode basket = first(analyze(study, listing("RDDDRDDDRDRD??"), "--data-cutoff", "2026-01-01"));
        assertThat(basket.get("predictive").doubleValue()).isCloseTo(4.2 / 13 * 5.2 / 14, within(1e-12));
        assertThat(basket.get("pending_can_change").booleanValue()).isTrue();
    }

    @Test
    void aLaterLookGivesNoVerdictWhileAnEarlierOneMayStopTheOtherWay() throws IOException {
        String study = "{baskets: [A], size: 20, null_rate: 0.2, methods: {IM: {id: im, cutoff: 0.9}},"
                + " design: {id: posterior, looks: [4, 10], futility: 0.2, efficacy: 0.97}";
        JsonNode basket = first(analyze(study, listing("DDD?RRRRRR"), "--data-cutoff", "2026-01-01"));
        assertThat(basket.get("action").asText()).isEqualTo("not_yet_due");
        assertThat(basket.get("next_step").asText()).isEqualTo("enrol no more: the look at 4 waits for 1 response");
        assertThat(basket.get("pending_can_change").booleanValue()).isTrue();
        assertThat(basket.get("predictive").doubleValue()).isCloseTo(6.2 / 10, within(1e-12));
    }

    @Test
    void aRuleSeesAnEarlierStopWhetherOrNotItIsMarked() throws IOException {
        String study = "{baskets: [A, B], size: 12, null_rate: 0.2, methods: {P: {id: pooled, cutoff: 0.9}},"
                + " design: {id: posterior, looks: [4], futility: 0.3}";
        String later = rows("B", "RDDD", day -> day.plusDays(100).toString());
        // Alone, 1 of 4 goes on. Pooled with the 0 of 6 of a basket that had stopped, it would not.
        for (String lend : List.of("", ", stopped_baskets_lend: true")) {
            JsonNode second = analyze(study + lend, listing("DDDDDD") + later, "--data-cutoff", "2026-01-01")
                    .json()
                    .at("/methods/0/baskets/1");
            assertThat(second.get("rule").asText()).contains("A 0/4 and stopped");
            boolean goesOn = lend.isEmpty() || new Beta(1.2, 7.8).survival(0.2) >= 0.3;
            assertThat(second.get("action").asText()).isEqualTo(goesOn ? "continue" : "stop_for_futility");
        }
        assertThat(analyze(study, listing("DDDDRRRRRRRR") + later, "--data-cutoff", "2026-01-01")
                        .refusal())
                .contains("its look at 4 patients stopped it for futility");
    }

    @Test
    void nobodyIsEnrolledPastTheCapOnTheTotal() throws IOException {
        String capped = STUDY + ", accrual: {per_month: 1, max_total: 13}";
        Basketry.Run full = analyze(capped, listing("RRDDDDDDDDDD?"), "--data-cutoff", "2026-01-01");
        assertThat(first(full).get("next_step").asText()).isEqualTo("enrol no more: the trial has reached max_total");
        assertThat(full.err()).contains("needs 16 more patients, and max_total leaves room for 0");
        assertThat(first(analyze(capped, listing("RRDDDDDDDDD"), "--data-cutoff", "2026-01-01"))
                        .get("next_step")
                        .asText())
                .startsWith("enrol at most 2 more");
    }

    @Test
    void warnsOfDatesThatLeaveAVerdictInDoubt() throws IOException {
        String tied = listing("DDDDDDDDRD" + "R".repeat(19))
                .replace(START.plusDays(90).toString(), START.plusDays(81).toString());
        assertThat(analyze(STUDY, tied).err()).contains("1 to 2 of the first 10", "who came on one day");
    }

    @Test
    void aResponseAfterTheCutoffIsPending() throws IOException {
        String data = """
                USUBJID,COHORT,AVALC,TRTSDT,ADT
                1,A,PR,2025-01-10,2025-03-10
                2,A,PR,2025-02-10,2025-04-10
                3,A,NE,2025-02-11,2025-03-01
                4,A,,2025-01-05,
                5,A,PR,2025-04-02,2025-06-01
                """;
        JsonNode basket = first(analyze(STUDY, data, "--data-cutoff", "2025-03-31"));
        assertThat(Stream.of("responses", "n", "pending")
                        .map(key -> basket.get(key).intValue()))
                .containsExactly(1, 2, 2);
        Basketry.Run overdue = analyze(STUDY, data, "--data-cutoff", "2025-03-31", "--overdue-after", 2);
        assertThat(Basketry.counts(overdue)).containsExactly("A 1/3");
        assertThat(overdue.err()).contains("row 5", "not evaluable");
        String timed = STUDY + ", accrual: {per_month: 1, assessment: 2}";
        Basketry.Run undated = analyze(timed, data, "--data-cutoff", "2025-03-31", "--assessed-column", "none");
        assertThat(Basketry.counts(undated)).containsExactly("A 1/1");
        assertThat(undated.err()).contains("overdue");
    }

    @Test
    void aBasketThatFilledBeforeItsLookWasReadStillStops() throws IOException {
        String data = listing("DDDDDDDDDR" + "R".repeat(19));
        JsonNode basket = first(analyze(STUDY, data));
        assertThat(basket.get("status").asText()).isEqualTo("stopped");
        assertThat(basket.get("promising").booleanValue()).isFalse();
        assertThat(analyze(STUDY, data, "--status", "A=stopped").err()).doesNotContain("no look was planned");
        assertThat(analyze(STUDY, data, "--status", "A=complete").refusal()).contains("the cutoffs count on that stop");
    }

    @Test
    void aRuleSeesTheOthersAsTheyStoodAndAReportRepeatsIt() throws IOException {
        String study = "{baskets: [A, B, C], size: 12, null_rate: 0.2, methods: {P: {id: pooled, cutoff: 0.9}},"
                + " design: {id: posterior, looks: [4], futility: 0.3}";
        String data = listing("DDDDRR?")
                + rows("B", "DDDR", day -> day.plusDays(5).toString()) + "B8,B,PR,2025-05-01\nB9,B,PR,2025-05-02\n";
        Path out = folder.resolve("out");
        JsonNode baskets = analyze(study, data, "--data-cutoff", "2025-06-01", "--out", out)
                .json()
                .at("/methods/0/baskets");
        assertThat(baskets.at("/0/action").asText()).isEqualTo("stop_for_futility");
        assertThat(baskets.at("/0/rule").asText()).contains("0 of the first 4", "B 0/3, C 0/0");
        assertThat(baskets.at("/2/next_step").asText()).isEqualTo("enrol 4 more, up to the look at 4");
        String counts = """
                basket,n,responses,status,pending,responses_at_4,trial_at_4
                A,7,2,open,1,0,0 of 4; 0 of 3
                B,6,3,open,,1,0 of 4; 1 of 4
                C,0,0,open,,,
                """;
        Matcher carried = Pattern.compile("download=\"counts.csv\".*?;base64,(.*?)\"")
                .matcher(Files.readString(out.resolve("report.html")).replace("&#x3D;", "="));
        assertThat(carried.find()).isTrue();
        assertThat(new String(Base64.getDecoder().decode(carried.group(1)), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(counts);
        assertThat(analyze(study, counts).json().at("/methods/0/baskets")).isEqualTo(baskets);
    }
}
