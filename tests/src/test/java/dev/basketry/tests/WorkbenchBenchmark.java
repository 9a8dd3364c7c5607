package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the workbench in a real browser, and prints a table. Only {@code tests/benchmark-workbench} runs it. */
class WorkbenchBenchmark {
    private static final int REPEATS = 9;
    private static final int EDITS = 1000;

    /** From a key in a field to the frame that paints the new figures. */
    private static final String EDIT = """
            new Promise(done => {
              const field = document.getElementById('%s'), started = performance.now();
              field.value = '%s';
              field.dispatchEvent(new Event('input'));
              const look = () => document.querySelector('article.current') ? requestAnimationFrame(() => done(performance.now() - started)) : setTimeout(look, 2);
              setTimeout(look);
            })""";

    @TempDir
    Path folder;

    @Test
    void measure() throws Exception {
        String paper = Files.readString(Basketry.example("paper-equal.yaml"));
        String one = paper.substring(0, paper.indexOf("methods:"))
                + "methods:\n  M: {id: local-pp-peb, a: 0.9, delta: 0.4}\n";
        System.out.println("| In the workbench | Measured |\n|---|--:|");
        try (Chromium browser = Chromium.startIn(folder, "these measurements").orElseThrow()) {
            browser.resize(1600, 950);
            measure(browser, "local-PP alone", one, "M");
            measure(browser, "all 14 methods", paper, "local-PP-PEB1");
        }
        memory(one);
    }

    private void measure(Chromium browser, String what, String study, String label) throws Exception {
        Screen screen = new Screen(browser);
        Path file = Files.writeString(folder.resolve(label + ".yaml"), study);
        long started = System.nanoTime();
        try (Served server = new Served(folder, 0, file)) {
            browser.open(server.address());
            screen.await("article td");
            print("From the command to the first figures, " + what, (System.nanoTime() - started) / 1e6, "ms");
            screen.awaitFigures();
            print("From the command to all figures, " + what, (System.nanoTime() - started) / 1e6, "ms");
            edits(browser, "A rate in a scenario, " + what, "key:scenarios/S6", 0.31, 0.01);
            edits(browser, "Alpha, " + what, "key:calibration/alpha", 0.05, 0.005);
            edits(browser, "The a of local-PP, " + what, "key:methods/" + label + "/a", 0.21, 0.05);
        }
    }

    private static void edits(Chromium browser, String what, String field, double first, double step) throws Exception {
        double[] millis = new double[REPEATS];
        for (int k = 0; k < REPEATS; k++) {
            Thread.sleep(700); // as a user looks at the figures
            millis[k] = browser.evaluate(EDIT.formatted(field, String.format(Locale.ROOT, "%.3f", first + k * step)))
                    .asDouble();
        }
        Arrays.sort(millis);
        print(what, millis[REPEATS / 2], "ms");
    }

    /** Each edit is a new value of a parameter, which leaves a whole table of fits. */
    private void memory(String study) throws Exception {
        try (Served server = new Served(folder, 0)) {
            for (int k = 0; k < EDITS; k++) {
                String edited = study.replace("a: 0.9", "a: " + (k + 1) / 500.0);
                try (Stream<String> lines = server.run(Map.of(
                        "task", "compare", "document", true, "inputs", Map.of("study", Map.of("text", edited))))) {
                    assertThat(lines).anyMatch(line -> line.startsWith("{\"event\":\"result\""));
                }
            }
            Process histogram = new ProcessBuilder(
                            Distribution.JDK.resolve("bin/jcmd").toString(),
                            String.valueOf(server.process.pid()),
                            "GC.class_histogram")
                    .start();
            String table = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            print(
                    "The heap in use after 1,000 edits",
                    Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / 1048576.0,
                    "MB");
        }
    }

    private static void print(String what, double figure, String unit) {
        System.out.printf(Locale.ROOT, "| %s | %,.0f %s |%n", what, figure, unit);
    }
}
