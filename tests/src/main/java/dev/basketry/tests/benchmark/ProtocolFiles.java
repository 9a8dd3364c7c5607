package dev.basketry.tests.benchmark;

import dev.basketry.tests.benchmark.Jobs.Timing;
import java.util.stream.IntStream;

/** What the files of a protocol cost on the paper's design, and that a command which writes none is spared them. */
record ProtocolFiles(Jobs jobs) {
    static final String STUDY = Studies.paper(
            5,
            0.1,
            Studies.LOCAL_PP,
            "no_go: 0.1, beliefs: [{weight: 0.4, rates: 0.15}, {weight: 0.6, rates: {beta: [6, 14]}}], "
                    + Studies.scenarios(5, IntStream.rangeClosed(0, 5)));

    void times() {
        String out = jobs.root().resolve("tests/target/benchmark-files").toString();
        Markdown.header("Job", "Wall time", "CPU time");
        row("`plan --out`: Word, HTML, the workbook, the figures and every table", STUDY, "plan", "-", "--out", out);
        row("`plan`, with no files", STUDY, "plan", "-");
        row("The start of a command: `compare` of the first example", "", "compare", jobs.example("start.yaml"));
    }

    private void row(String job, String input, String... args) {
        Timing timing = jobs.basketry("1g", input, args);
        Markdown.row(job, Markdown.seconds(timing.wall()), Markdown.seconds(timing.cpu()));
    }
}
