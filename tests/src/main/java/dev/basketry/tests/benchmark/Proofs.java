package dev.basketry.tests.benchmark;

import dev.basketry.tests.benchmark.Jobs.Timing;

/** What a proof, a guarantee and a ceiling cost, on the paper's design and on a large one. */
record Proofs(Jobs jobs) {
    private static final String PLAIN = Studies.paper(5, 0.1, Studies.LOCAL_PP, "ceiling: false");

    private static final String SIX_COHORTS = """
            baskets: 6
            size: [25, 22, 20, 16, 12, 10]
            null_rate: [0.2, 0.1, 0.15, 0.1, 0.15, 0.05]
            target_rate: [0.45, 0.35, 0.4, 0.35, 0.45, 0.3]
            design: {id: futility, looks: [8], stop_at_most: [0]}
            calibration: {error: bwer, alpha: 0.1, digits: 3}
            engine: exact
            methods: {Local-PP: {id: local-pp-peb, a: 0.5, delta: 0.4}}
            """;

    void times() {

        Markdown.header("Job", "Without", "With", "Added");
        Timing plain = run("compare", PLAIN);
        row(
                "`compare` under `worst_case: 0.15`",
                plain,
                run("compare", PLAIN.replace("digits: 3", "digits: 3, worst_case: 0.15")));
        row("`compare` with the ceiling", plain, run("compare", PLAIN.replace("ceiling: false", "ceiling: true")));
        Timing six = jobs.basketry("4g", SIX_COHORTS, "plan", "-");
        Markdown.header("Job", "Wall time", "CPU time");
        Markdown.row(
                "`plan` of six unequal baskets, with 31 million data sets, in a 4 GB heap",
                Markdown.seconds(six.wall()),
                Markdown.seconds(six.cpu()));
    }

    private Timing run(String command, String study) {
        return jobs.basketry("1g", study, command, "-");
    }

    private static void row(String job, Timing without, Timing with) {
        Markdown.row(
                job,
                Markdown.seconds(without.wall()),
                Markdown.seconds(with.wall()),
                Markdown.seconds(with.wall() - without.wall()));
    }
}
