package dev.basketry.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A broken study is refused at the break. Any other gives the result of the study that it states. */
class BrokenStudyTest {
    private static final Workspace WORKSPACE = Workspace.open();
    private static final String SOUND = """
            title: "A study"
            baskets: [A, B]
            size: [6, 5]
            null_rate: 0.15
            target_rate: 0.4
            prior: [0.5, 0.5]
            design: {id: futility, looks: [3], stop_at_most: [0]}
            stopped_baskets_lend: true
            calibration: {error: fdr, alpha: 0.1, digits: 2, scenarios: [S]}
            scenarios:
              S: &rates [0.15, 0.5]
              T: *rates
            methods:
              M: {id: local-pp-peb, a: [1, 2], delta: 0.4}
              J: {id: jsd, cutoff: 0.9}
            engine: {id: auto, trials: 50, seed: 1}
            estimation: true
            tune: {method: M, grid: {a: {from: 1, to: 2, step: 1}, delta: [0.3]}, maximize: ccr_avg, bwer_max: J, scenarios: [S]}
            sample_size: {method: M, scenario: S, power: 0.5, from: 4, to: 5}
            """;
    /** None of these is a number of any key. */
    private static final List<String> JUNK = List.of(
            "-1",
            "1e300",
            "1e999",
            ".nan",
            "true",
            "[]",
            "[[]]",
            "[1, [2]]",
            "{a: 1}",
            "[null]",
            "' '",
            "*none",
            "!!binary x",
            "\"\\x\"",
            "15%",
            "exact",
            "\uD83D\uDE00");

    private static final List<String> OTHERS = List.of(
            "",
            "null",
            "0",
            "1",
            "7",
            "0.999999999",
            "1e-300",
            "{}",
            "''",
            "*rates",
            "? [a]",
            "posterior",
            "bop2",
            "im",
            "simulation",
            "M",
            "S");
    private static final Pattern TOKEN = Pattern.compile("\\[[^\\]]*\\]|[\\w.-]+");
    private static final List<String> TASKS = List.of("compare", "plan", "tune", "size");

    private static JsonNode run(String task, byte[] study) throws IOException {
        return new ObjectMapper()
                .readTree(WORKSPACE
                        .run(Request.of(task).with("study", Source.of("study", study)))
                        .bytes("json"));
    }

    private static byte[] with(String typed, String value) {
        return SOUND.replace(typed, typed.substring(0, typed.indexOf(' ') + 1) + value)
                .getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "null_rate: 0.15, 4, /null_rate, 0.2",
        "target_rate: 0.4, 5, /target_rate, 0.45",
        "alpha: 0.1, 9, /calibration/alpha, 0.25",
        "digits: 2, 9, /calibration/digits, 3",
        "delta: 0.4, 14, /methods/M/delta, 0.35",
        "cutoff: 0.9, 15, /methods/J/cutoff, 0.85",
        "trials: 50, 16, /engine/trials, 70",
        "power: 0.5, 19, /sample_size/power, 0.6"
    })
    void aNumberIsTakenAndAnythingElseIsRefusedAtItsLine(String typed, int line, String pointer, String number)
            throws IOException {
        JsonNode echo = run("size", with(typed, number)).get("study").at(pointer);
        assertThat((echo.isArray() ? echo.get(0) : echo).asText()).isEqualTo(number);
        for (String junk : JUNK) {
            RefusedException refusal =
                    catchThrowableOfType(RefusedException.class, () -> run("size", with(typed, junk)));
            assertThat(refusal).as(junk).isNotNull();
            assertThat(refusal.mistakes())
                    .as(junk)
                    .extracting(mistake -> mistake.line().orElse(0))
                    .containsOnly(line);
        }
    }

    @Test
    @Tag("slow")
    void anyValueIsReplaced() throws IOException {
        List<String> values = Stream.concat(JUNK.stream(), OTHERS.stream()).toList();
        var tokens = TOKEN.matcher(SOUND).results().toList();
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 600; k++) {
            var token = tokens.get(random.nextInt(tokens.size()));
            String study = SOUND.substring(0, token.start())
                    + values.get(random.nextInt(values.size()))
                    + SOUND.substring(token.end());
            assertStatedOrPlaced(TASKS.get(k % TASKS.size()), study.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    @Tag("slow")
    void bytesAreDamaged() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        for (int k = 0; k < 300; k++) {
            byte[] bytes = SOUND.getBytes(StandardCharsets.UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            assertStatedOrPlaced(
                    TASKS.get(k % TASKS.size()),
                    random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
        }
    }

    /** A result states its study in full, so that study must give the same result. */
    private static void assertStatedOrPlaced(String task, byte[] study) throws IOException {
        String shown = task + " on\n" + new String(study, StandardCharsets.UTF_8);
        JsonNode result;
        try {
            result = run(task, study);
        } catch (RefusedException e) {
            assertThat(e.mistakes()).as(shown).isNotEmpty().allSatisfy(mistake -> {
                assertThat(mistake.source()).contains("study");
                assertThat(mistake.remedy()).endsWith(".");
            });
            return;
        }
        assertThat(run(task, result.get("study").toString().getBytes(StandardCharsets.UTF_8)))
                .as(shown)
                .isEqualTo(result);
    }
}
