package dev.basketry.tests.benchmark;

import dev.basketry.tests.benchmark.Jobs.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The working tree beside the last release, each on its own examples and in turns, so that both meet the same machine. */
record Release(Jobs jobs, Jobs released) {
    private static final String COMMIT = "897c704";
    private static final String HEAP = "1g";

    /** In a folder that holds the release, or else in a scratch folder, which later runs find again. */
    static Release of(Jobs jobs, @Nullable Path given) {
        Path folder = given != null ? given : jobs.root().resolve("tests/target/release-" + COMMIT);
        if (given == null && !Files.exists(folder.resolve("basketry"))) {
            Jobs.time(
                    List.of(
                            "sh",
                            "-c",
                            "mkdir -p \"$2\" && git -C \"$1\" archive -o \"$2.tar\" " + COMMIT
                                    + " && tar -xf \"$2.tar\" -C \"$2\"",
                            "sh",
                            jobs.root().toString(),
                            folder.toAbsolutePath().toString()),
                    "");
        }
        Jobs released = new Jobs(folder.toAbsolutePath(), 1);
        released.basketry(HEAP, "", "--version"); // builds it
        return new Release(jobs, released);
    }

    void ratios() {
        Markdown.header("Job", COMMIT, "Now", "Times faster", "By CPU time");
        row("The start", "", "--version");
        row("`compare`, the first example", "", "compare", "start.yaml");
        row("The same as JSON", "", "compare", "start.yaml", "--format", "json");
        row("`plan`", ProtocolFiles.STUDY, "plan", "-");
        row(
                "The same with `--out`",
                ProtocolFiles.STUDY,
                "plan",
                "-",
                "--out",
                jobs.root().resolve("tests/target/benchmark-files").toString());
        row("`timeline`", "", "timeline", "timeline.yaml");
        row("`tune`, `local-pp-peb`, 320 points", "", "tune", "tune-cap.yaml");
        row("`compare`, the paper's 14 rows", "", "compare", "paper-equal.yaml");
        row("`compare`, the unequal design's 5 rows", "", "compare", "paper-unequal.yaml");
        row("`analyze` BRAF with its study", "", "analyze", "braf.csv", "--study", "braf.yaml");
        row(
                "Ten equal baskets, exact",
                Studies.paper(10, 0.1, Studies.LOCAL_PP, "engine: {id: exact}"),
                "compare",
                "-");
        row(
                "20 baskets, simulated",
                Studies.paper(
                        20,
                        0.1,
                        Studies.LOCAL_PP,
                        Studies.scenarios(20, IntStream.of(0, 4, 8, 12, 16, 20)) + ", engine: {trials: 100000}"),
                "compare",
                "-");
    }

    private static Timing run(Path root, String input, String... args) {
        Jobs once = new Jobs(root, 1);
        return once.basketry(
                HEAP,
                input,
                Stream.of(args)
                        .map(word -> word.matches(".*\\.(yaml|csv)") ? once.example(word) : word)
                        .toArray(String[]::new));
    }

    private void row(String job, String input, String... args) {
        List<Timing> before = new ArrayList<>();
        List<Timing> now = new ArrayList<>();
        do {
            before.add(run(released.root(), input, args));
            now.add(run(jobs.root(), input, args));
        } while (now.size() < jobs.repeats() && before.get(0).isShort());
        Timing old = Timing.median(before);
        Timing current = Timing.median(now);
        Markdown.row(
                job,
                Markdown.seconds(old.wall()),
                Markdown.seconds(current.wall()),
                Markdown.ratio(old.wall() / current.wall()),
                Markdown.ratio(old.cpu() / current.cpu()));
    }
}
