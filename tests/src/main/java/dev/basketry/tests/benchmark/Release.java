package dev.basketry.tests.benchmark;

import dev.basketry.tests.benchmark.Jobs.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The working tree beside the last release, each on its own examples and in turns, so that both meet the same machine. */
record Release(Jobs jobs, Jobs released) {
    private static final String COMMIT = "897c704";
    private static final String HEAP = "1g";
    private static final Pattern EFFECTIVE_DRAWS = Pattern.compile("\"effective_draws\" ?: ?([\\d.E+]+)");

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

    /** Trials of real size, and the sampler. */
    void realSize() {
        Markdown.header("Job", COMMIT, "Now", "Times faster", "By CPU time");
        // The release fits this model only if it is asked to.
        String twelve = Studies.cohorts(12, Studies.LOCAL_PP.replace("}", ", relative_to_null: true}"), "");
        row("Twelve cohorts, `compare`", twelve, "compare", "-");
        row("Twelve cohorts, `plan`", twelve, "plan", "-");
        row(
                "Twelve cohorts, `exnex`, 200 trials",
                Studies.cohorts(12, "{id: exnex, inference: quadrature}", "engine: {trials: 200}"),
                "compare",
                "-");
        row("`compare`, the unequal design's 5 rows", "", "compare", "paper-unequal.yaml");
        Markdown.header("Job, in a 512 MB heap", "Wall");
        String twenty = Studies.cohorts(20, Studies.LOCAL_PP, "");
        Markdown.row(
                "Twelve cohorts, `tune` over 80 points",
                Markdown.seconds(jobs.basketry("512m", "", "tune", jobs.example("twelve.yaml"))
                        .wall()));
        Stream.of("compare", "plan")
                .forEach(task -> Markdown.row(
                        "Twenty cohorts, `" + task + "`",
                        Markdown.seconds(
                                jobs.basketry("512m", twenty, task, "-").wall())));
        Markdown.header("Effective draws a CPU second, on BRAF", COMMIT, "Now", "Times more");
        for (String id : List.of("bhm", "exnex")) {
            double before = effectiveDraws(released.root(), id);
            double now = effectiveDraws(jobs.root(), id);
            Markdown.row("`" + id + "`", Markdown.number(before), Markdown.number(now), Markdown.ratio(now / before));
        }
    }

    /** Of the basket that has the fewest, by the program's own diagnostic. */
    private static double effectiveDraws(Path root, String id) {
        Timing run = run(
                root,
                "",
                "analyze",
                "braf.csv",
                "--null-rate",
                "0.15",
                "--target-rate",
                "0.3",
                "--method",
                id + ":inference=mcmc,draws=1000000",
                "--format",
                "json");
        return EFFECTIVE_DRAWS
                        .matcher(run.output())
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group(1)))
                        .min()
                        .orElseThrow()
                / run.cpu();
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
