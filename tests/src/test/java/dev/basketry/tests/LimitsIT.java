package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a stated limit comes a refusal that names it, in a heap far too small for the work that was asked. */
class LimitsIT {
    private static final String SOUND =
            "null_rate: 0.15\ntarget_rate: 0.3\ncalibration: {alpha: 0.1}\nmethods: {M: local-pp-peb}\n";

    static Stream<org.junit.jupiter.params.provider.Arguments> requests() {
        String bomb = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n"
                + IntStream.range(1, 12)
                        .mapToObj(k -> "a" + k + ": &a" + k + " " + Collections.nCopies(9, "*a" + (k - 1)) + "\n")
                        .collect(Collectors.joining());
        return Stream.of(
                        List.of(
                                "compare",
                                SOUND + "baskets: 2000000000\nsize: 1e9\nengine: {trials: 1e12}",
                                "1 to 60",
                                "1 to 100000",
                                "1 to 100000000"),
                        List.of("compare", SOUND + "baskets: 60\nsize: 100000", "limit of 1000000"),
                        List.of("compare", SOUND + "baskets: 60\nsize: 16000\nengine: exact", "simulation"),
                        List.of(
                                "size",
                                SOUND
                                        + "baskets: 3\nsample_size: {method: M, scenario: 1 active, power: 0.8, from: 9001, to: 10000}",
                                "limit of 1000000"),
                        List.of("compare", "title: " + "x".repeat(2 << 20), "1 MB"),
                        List.of("compare", "title: " + "[".repeat(500_000), "limit of 20"),
                        List.of("compare", bomb, "limit of 100000 values"),
                        List.of(
                                "tune",
                                SOUND
                                        + "baskets: 3\nsize: 9\ntune: {method: M, grid: {a: {from: 0, to: 1e12, step: 1}}}",
                                "10000 points"),
                        List.of(
                                "size",
                                SOUND
                                        + "baskets: 3\nsample_size: {method: M, scenario: 1 active, power: 0.8, from: 1, to: 99999}",
                                "1000 sizes"))
                .map(request -> org.junit.jupiter.params.provider.Arguments.of(
                        request.subList(2, request.size()), request.get(0), request.get(1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void theLimitIsNamed(List<String> limits, String command, String study, @TempDir Path folder) throws Exception {
        try (Launched run = new Launched(
                folder,
                Map.of("BASKETRY_OPTS", "-Xmx96m"),
                command,
                Files.writeString(folder.resolve("study.yaml"), study))) {
            assertThat(run.finish().refusal()).contains(limits);
        }
    }

    @Test
    void theLargestStudiesRunInASmallHeap(@TempDir Path folder) throws Exception {
        for (String shape : List.of(
                "baskets: 60\nsize: 16000\nengine: {trials: 3}",
                "baskets: 5\nsize: 100\nscenarios: {S: 0.3}\nengine: {id: simulation, trials: 500000}")) {
            try (Launched run = new Launched(
                    folder,
                    Map.of("BASKETRY_OPTS", "-Xmx96m"),
                    "compare",
                    Files.writeString(folder.resolve("study.yaml"), SOUND + shape),
                    "--format",
                    "json")) {
                assertThat(run.finish().json().at("/methods/0/engine").asText()).isEqualTo("simulation");
            }
        }
    }
}
