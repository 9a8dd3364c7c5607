package dev.basketry.tests.benchmark;

import dev.basketry.tests.benchmark.Jobs.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The jobs that are timed without a peer. */
record OwnTimes(Jobs jobs) {
    static final String NINE_ROWS =
            "IM,PP-PEB,PP-GEB,local-PP-PEB1,local-PP-PEB2,local-PP-GEB1,local-PP-GEB2,JSD1,JSD2";

    private static final List<String> LATER_METHODS = List.of(
            "pooled", "cpp", "local-pp-cpp", "MML", "local-pp-jsd", "Fujikawa", "bma", "simon", "robot", "muce");
    private static final List<String> PAPER_METHODS = List.of(
            "im",
            "pp-peb",
            "pp-geb",
            "local-pp-peb",
            "local-pp-geb",
            "jsd",
            "exnex",
            "bhm",
            "bchm",
            "local-mem",
            "mem");

    void wholeJobs() {
        String equal = jobs.example("paper-equal.yaml");
        Markdown.header("Job", "Wall", "CPU");
        job("The paper's nine power-prior rows, exact", "", "compare", equal, "--only", NINE_ROWS);
        job(
                "`analyze` BRAF under the paper's 11 methods",
                "",
                Stream.concat(
                                Stream.of(
                                        "analyze",
                                        jobs.example("braf.csv"),
                                        "--null-rate",
                                        "0.15",
                                        "--target-rate",
                                        "0.3"),
                                PAPER_METHODS.stream().flatMap(id -> Stream.of("--method", id)))
                        .toArray(String[]::new));
        job("`plan` for local-PP", "", "plan", equal, "--only", "local-PP-PEB1");
        job(
                "20 baskets of 30 under local-PP, 6 scenarios of 100,000 trials",
                study(20, 30, "{id: local-pp-peb}", 100_000),
                "compare",
                "-");
    }

    /** What {@code --out} adds to each command. */
    void reports() {
        String design = jobs.example("design.yaml");
        String out = jobs.root().resolve("tests/target/benchmark-report").toString();
        Markdown.header("Report", "Wall time added by `--out`");
        for (List<String> command : List.of(
                List.of("compare", design),
                List.of("plan", design),
                List.of("tune", design),
                List.of("size", design),
                List.of("analyze", jobs.example("braf.csv"), "--study", jobs.example("braf.yaml"), "--sensitivity"))) {
            double without =
                    jobs.basketry("512m", "", command.toArray(String[]::new)).wall();
            double with = jobs.basketry(
                            "512m",
                            "",
                            Stream.concat(command.stream(), Stream.of("--out", out))
                                    .toArray(String[]::new))
                    .wall();
            Markdown.row("`" + command.get(0) + "`", Markdown.seconds(with - without));
        }
    }

    private void job(String job, String input, String... args) {
        Timing timing = jobs.basketry("512m", input, args);
        Markdown.row(job, Markdown.seconds(timing.wall()), Markdown.seconds(timing.cpu()));
    }

    /** What each method adds to the paper's design. */
    void methods() {
        Markdown.header("Method", "Wall time added to IM alone");
        double alone = jobs.basketry("1g", "", "compare", jobs.example("all-methods.yaml"), "--only", "im")
                .wall();
        for (String label : LATER_METHODS) {
            Markdown.row(
                    label,
                    Markdown.seconds(jobs.basketry(
                                            "1g",
                                            "",
                                            "compare",
                                            jobs.example("all-methods.yaml"),
                                            "--only",
                                            "im," + label)
                                    .wall()
                            - alone));
        }
    }

    /** How time grows with baskets and with size, for each family of methods. Slow families get fewer trials. */
    void growth() {
        int[][] shapes = {{5, 30}, {10, 30}, {14, 30}, {20, 30}, {5, 300}, {5, 3000}};
        Markdown.header(Stream.concat(
                        Stream.of("Method", "Trials"), Stream.of(shapes).map(shape -> shape[0] + " of " + shape[1]))
                .toArray(String[]::new));
        growth("local-pp-peb", "", 100_000, shapes);
        growth("local-pp-geb", "", 20_000, shapes);
        growth("jsd", "", 50_000, shapes);
        growth("muce", "", 50_000, shapes);
        growth("bma", "", 200, shapes);
        growth("mem", "", 20, shapes);
        growth("bhm", ", inference: quadrature", 2000, shapes);
        growth("exnex", ", inference: mcmc", 50, shapes);
    }

    private void growth(String id, String arguments, int trials, int[][] shapes) {
        List<String> cells = new ArrayList<>(List.of(id + arguments, Markdown.number(trials)));
        for (int[] shape : shapes) {
            try {
                cells.add(Markdown.seconds(new Jobs(jobs.root(), 1)
                        .basketry(
                                "512m",
                                study(shape[0], shape[1], "{id: " + id + arguments + "}", trials),
                                "compare",
                                "-")
                        .wall()));
            } catch (IllegalStateException e) {
                cells.add(String.valueOf(e.getMessage()).contains("at most") ? "refused" : "failed");
            }
        }
        Markdown.row(cells.toArray(String[]::new));
    }

    /** Six scenarios, from no active basket to all. */
    private static String study(int baskets, int size, String method, int trials) {
        String scenarios = IntStream.rangeClosed(0, 5)
                .mapToObj(s -> "S" + s + ": "
                        + IntStream.range(0, baskets)
                                .mapToObj(i -> 5 * i < s * baskets ? 0.3 : 0.15)
                                .toList())
                .collect(Collectors.joining(", "));
        return "{baskets: " + baskets + ", size: " + size
                + ", null_rate: 0.15, target_rate: 0.3, calibration: {alpha: 0.1}, scenarios: {" + scenarios
                + "}, methods: {M: " + method + "}, engine: {id: simulation, trials: " + trials + "}}";
    }
}
