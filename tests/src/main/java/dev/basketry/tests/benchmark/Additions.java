package dev.basketry.tests.benchmark;

import java.util.stream.IntStream;

/** What a population, external cohorts and a rule for toxicity cost. */
record Additions(Jobs jobs) {
    void times() {
        Markdown.header("Job", "Time", "Against the plain design");
        Markdown.row(
                "`analyze` of fourteen tumour types, with the population",
                Markdown.seconds(jobs.basketry(
                                "1g",
                                "",
                                "analyze",
                                jobs.example("larotrectinib.csv"),
                                "--null-rate",
                                "0.3",
                                "--method",
                                "bhm:mu_mean=-0.8473,mu_sd=3.1623,sd_scale=5")
                        .wall()),
                "");
        double plain = compare("");
        row("The paper's design under `local-pp-peb`", plain, plain);
        row(
                "With two external cohorts",
                compare(", external: {A: {n: 30, responses: 11}, B: {n: 20, responses: 3}}"),
                plain);
        row(
                "With a rule for toxicity",
                compare(", toxicity: {looks: [6, 12, 18, 25], acceptable: 0.2, false_alarm: 0.1, odds_ratio: 2}"),
                plain);
        row(
                "The same, where stopped baskets lend",
                compare(
                        ", stopped_baskets_lend: true, toxicity: {looks: [6, 12, 18, 25], acceptable: 0.2, false_alarm: 0.1, odds_ratio: 2}"),
                compare(", stopped_baskets_lend: true"));
    }

    private double compare(String keys) {
        return jobs.basketry(
                        "1g",
                        Studies.paper(
                                5, 0.1, Studies.LOCAL_PP, Studies.scenarios(5, IntStream.rangeClosed(0, 5)) + keys),
                        "compare",
                        "-")
                .wall();
    }

    private static void row(String name, double seconds, double plain) {
        Markdown.row(name, Markdown.seconds(seconds), Markdown.number(seconds / plain));
    }
}
