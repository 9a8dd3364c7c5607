package dev.basketry.tests.benchmark;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code sweep} takes on Sauer's seven settings, and how that grows with the designs. */
record Sweeps(Jobs jobs) {
    void times() {
        Markdown.header("Sweep", "Time", "Peak memory");
        row(
                "Sauer's seven settings, `jsd` at 100 points each",
                jobs.basketry("768m", "", "sweep", jobs.example("sweep-sauer.yaml")));
        for (int designs : new int[] {10, 40}) {
            String rates = IntStream.range(0, designs)
                    .mapToObj(k -> String.valueOf((100 + k) / 1000.0))
                    .collect(Collectors.joining(", "));
            row(
                    designs + " designs of four baskets of 20, `jsd` at 10 points each",
                    jobs.basketry("768m", """
                    {baskets: 4, size: 20, null_rate: 0.15, target_rate: 0.4, calibration: {alpha: 0.1, bwer_max: 0.15}, methods: {JSD: jsd},
                     sweep: {factors: {null_rate: [%s]}, grids: {JSD: {epsilon: [1, 2, 4, 6, 9], tau: [0, 0.5]}}}}""".formatted(rates), "sweep", "-"));
        }
    }

    private static void row(String name, Jobs.Timing timing) {
        Markdown.row(name, Markdown.seconds(timing.wall()), timing.megabytes() + " MB");
    }
}
