package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is done to a study file, a command gives a result or exit status 2. */
class BrokenStudyTest {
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
    private static final List<String> VALUES = List.of(
            "",
            "null",
            "0",
            "1",
            "-1",
            "7",
            "0.999999999",
            "1e-300",
            "1e300",
            "1e999",
            ".nan",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[1, [2]]",
            "{a: 1}",
            "[null]",
            "''",
            "' '",
            "*rates",
            "*none",
            "!!binary x",
            "\"\\x\"",
            "? [a]",
            "posterior",
            "bop2",
            "im",
            "simulation",
            "exact",
            "M",
            "S",
            "\uD83D\uDE00");
    private static final Pattern TOKEN = Pattern.compile("\\[[^\\]]*\\]|[\\w.-]+");
    private static final List<String> COMMANDS = List.of("compare", "plan", "tune", "size");

    @Property(tries = 1500, seed = "1")
    void aValueIsReplaced(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String study = SOUND;
        for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
            var tokens = TOKEN.matcher(study).results().toList();
            var token = tokens.get(random.nextInt(tokens.size()));
            study = study.substring(0, token.start())
                    + VALUES.get(random.nextInt(VALUES.size()))
                    + study.substring(token.end());
        }
        assertResultOrRefusal(study.getBytes(StandardCharsets.UTF_8), random);
    }

    @Property(tries = 500, seed = "2")
    void bytesAreDamaged(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = SOUND.getBytes(StandardCharsets.UTF_8);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        assertResultOrRefusal(
                random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)), random);
    }

    private static void assertResultOrRefusal(byte[] study, SplittableRandom random) {
        String command = COMMANDS.get(random.nextInt(COMMANDS.size()));
        Basketry.Run run = Basketry.pipe(study, command, "-");
        assertThat(run.status())
                .as("%s on%n%s%n%s", command, new String(study, StandardCharsets.UTF_8), run.err())
                .isIn(0, 2);
        assertThat(run.status() == 0 ? run.out() : run.err()).isNotEmpty();
    }
}
