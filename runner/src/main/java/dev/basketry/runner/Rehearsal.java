package dev.basketry.runner;

import dev.basketry.runner.cli.Cli;
import dev.basketry.runner.cli.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs the usual commands on a tiny study, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String STUDY = """
            baskets: [A, B, C]
            size: [6, 6, 5]
            null_rate: 0.15
            target_rate: 0.4
            design: {id: futility, looks: [3], stop_at_most: [0]}
            calibration: {error: bwer, alpha: 0.1, digits: 3}
            scenarios: {none: 0.15, some: [0.15, 0.4, 0.4]}
            tune: {method: P, grid: {a: {from: 0.5, to: 1, step: 0.5}}, maximize: tpr_avg, bwer_max: 0.5}
            accrual: {per_month: 2, assessment: 1, max_months: 4}
            methods:
              IM: {id: im}
              P: {id: local-pp-peb, a: 1, delta: 0.4}
              G: {id: local-pp-geb}
              J: {id: jsd}
              E: {id: exnex, inference: quadrature}
              C: {id: bchm, inference: quadrature}
              L: {id: local-mem}
              M: {id: mem}
            """;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path folder = Files.createTempDirectory("basketry");
        try {
            String study =
                    Files.writeString(folder.resolve("study.yaml"), STUDY).toString();
            String data = Files.writeString(folder.resolve("data.csv"), "basket,n,responses\nA,6,3\nB,6,1\nC,5,2\n")
                    .toString();
            Terminal terminal = Terminal.system();
            new Ending().distrustOtherExits(terminal);
            int failures = Cli.run(
                            terminal,
                            "compare",
                            study,
                            "--out",
                            folder.resolve("report").toString())
                    + Cli.run(terminal, "tune", study, "--format", "json")
                    + Cli.run(
                            terminal,
                            "plan",
                            study,
                            "--only",
                            "P",
                            "--out",
                            folder.resolve("plan").toString())
                    + Cli.run(terminal, "timeline", study, "--only", "P", "--trials", "200")
                    + Cli.run(terminal, "analyze", data, "--study", study, "--only", "IM,P");
            if (failures > 0) {
                terminal.tell("warning", "part of the rehearsal failed, so some commands will start more slowly.");
            }
        } finally {
            try (Stream<Path> made = Files.walk(folder)) {
                for (Path path : made.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
