package dev.basketry.tests.benchmark;

import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Work;
import dev.basketry.tasks.Workspace;
import java.nio.file.Path;

/** Each job's estimate of its time on one core, beside the time that it takes there, in a workspace of its own. */
record Estimates(Jobs jobs) {

    void ratios() {
        Markdown.header("Job", "Estimate", "Time", "Ratio");
        example("compare", "paper-equal.yaml");
        example("compare", "paper-unequal.yaml");
        example("tune", "tune-cap.yaml");
        example("plan", "protocol.yaml");
        example("timeline", "timeline.yaml");
        example("compare", "twelve.yaml");
        example("plan", "twelve.yaml");
        example("tune", "twelve.yaml");
        row("plan", "the paper's design", Studies.paper(5, 0.1, Studies.LOCAL_PP, ""));
        row("plan", "six equal baskets", Studies.paper(6, 0.1, Studies.LOCAL_PP, ""));
        row("compare", "ten equal baskets", Studies.paper(10, 0.1, Studies.LOCAL_PP, ""));
        row("compare", "six cohorts", Studies.cohorts(6, Studies.LOCAL_PP, ""));
        row("plan", "twenty cohorts", Studies.cohorts(20, Studies.LOCAL_PP, ""));
        row(
                "compare",
                "twelve cohorts under a guarantee",
                Studies.cohorts(12, Studies.LOCAL_PP, "").replace("alpha: 0.1", "alpha: 0.1, worst_case: 0.2"));
        twelve("local-pp-geb", 500);
        twelve("bhm", 10_000);
        twelve("cbhm", 10_000);
        twelve("exnex", 200);
        twelve("bhm, inference: mcmc", 5);
        row("plan", "twelve cohorts, `bhm`", Studies.cohorts(12, "{id: bhm}", "engine: {trials: 2000}"));
    }

    private static void twelve(String method, int trials) {
        row(
                "compare",
                "twelve cohorts, `" + method + "`",
                Studies.cohorts(12, "{id: " + method + "}", "engine: {trials: " + trials + "}"));
    }

    private void example(String task, String file) {
        row(task, file, Source.of(Path.of(jobs.example(file))));
    }

    private static void row(String task, String name, String study) {
        row(task, name, Source.of("study.yaml", study));
    }

    private static void row(String task, String name, Source study) {
        Work work =
                Workspace.open().prepare(Request.of(task).with("study", study).with("threads", "1"));
        double estimate = work.estimate().toMillis() / 1000.0;
        long start = System.nanoTime();
        work.run(Monitor.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        Markdown.row(
                "`" + task + "`, " + name,
                Markdown.seconds(estimate),
                Markdown.seconds(seconds),
                Markdown.ratio(estimate / seconds));
    }
}
