package dev.basketry.tests.benchmark;

import dev.basketry.tasks.Finding;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Later questions to one workspace, on the paper's design. Each is new to it, and is timed from its text to its result. */
final class Warm {
    private static final int WARM_UP = 5;
    private static final int TIMED = 15;
    private static final String SCENARIOS =
            "S1: 0.15, S2: [0.15, 0.15, 0.15, 0.3, 0.3], S3: [0.15, 0.3, 0.3, 0.3, 0.3],"
                    + " S4: [0.15, 0.3, 0.3, 0.45, 0.45], S5: [0.15, 0.45, 0.45, 0.45, 0.45], S6: 0.3";

    private final Workspace workspace = Workspace.open();

    void times() {
        String usual = "scenarios: {" + SCENARIOS + "}";
        for (int k = 1; k <= WARM_UP; k++) {
            millis(Studies.paper(5, 0.1, "{id: local-pp-peb, a: " + 0.9 * k + "}", usual));
        }
        Markdown.header("A new", "Median", "Slowest of " + TIMED);
        row(
                "scenario",
                k -> Studies.paper(
                        5,
                        0.1,
                        Studies.LOCAL_PP,
                        "scenarios: {" + SCENARIOS + ", New: [0.15, 0.15, 0.3, 0.3, " + (31 + k) / 100.0 + "]}"));
        row("alpha", k -> Studies.paper(5, (20 + 5 * k) / 1000.0, Studies.LOCAL_PP, usual));
        row("value of `a`", k -> Studies.paper(5, 0.1, "{id: local-pp-peb, a: " + (1 + k) / 20.0 + "}", usual));
        Markdown.header("Twelve cohorts, with a new", "First figures", "At full precision");
        cohorts("value of `a`", k -> Studies.cohorts(12, "{id: local-pp-peb, a: " + (5 + k) / 20.0 + "}", ""));
        cohorts(
                "size",
                k -> Studies.cohorts(12, Studies.LOCAL_PP, "").replace("size: [30,", "size: [" + (31 + k) + ","));
    }

    /** The time to the first figures of twelve cohorts, and to the last. */
    private void cohorts(String change, IntFunction<String> study) {
        double[][] millis = IntStream.range(0, WARM_UP + TIMED)
                .mapToObj(k -> firstAndLast(study.apply(k)))
                .skip(WARM_UP)
                .toArray(double[][]::new);
        Markdown.row(change, median(millis, 0), median(millis, 1));
    }

    private static String median(double[][] millis, int column) {
        return Math.round(Stream.of(millis)
                        .mapToDouble(each -> each[column])
                        .sorted()
                        .toArray()[TIMED / 2]) + " ms";
    }

    private double[] firstAndLast(String study) {
        long start = System.nanoTime();
        List<Long> shown = new ArrayList<>();
        workspace.run(Request.of("compare").with("study", Source.of("study.yaml", study)), new Monitor() {
            @Override
            public void partial(Finding soFar) {
                shown.add(System.nanoTime());
            }
        });
        shown.add(System.nanoTime());
        return new double[] {(shown.get(0) - start) / 1e6, (shown.get(shown.size() - 1) - start) / 1e6};
    }

    private void row(String change, IntFunction<String> study) {
        double[] millis = IntStream.range(0, TIMED)
                .mapToDouble(k -> millis(study.apply(k)))
                .sorted()
                .toArray();
        Markdown.row(change, Math.round(millis[TIMED / 2]) + " ms", Math.round(millis[TIMED - 1]) + " ms");
    }

    private double millis(String study) {
        long start = System.nanoTime();
        workspace.run(Request.of("compare").with("study", Source.of("study.yaml", study)));
        return (System.nanoTime() - start) / 1e6;
    }
}
