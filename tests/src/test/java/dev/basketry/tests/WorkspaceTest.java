package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Beta;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.Mistake;
import dev.basketry.tasks.Monitor;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Work;
import dev.basketry.tasks.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported way in, as an embedder uses it. */
class WorkspaceTest {
    private static final Path STORED = Basketry.ROOT.resolve("tests/src/test/resources/dev/basketry/tests/stored/1");
    private static final Source STUDY = Source.of(STORED.resolve("study.yaml"));

    private final Workspace workspace = Workspace.open();

    private static Request of(String task, String study) {
        return Request.of(task).with("study", Source.of("study.yaml", study));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "plan", "tune", "size"})
    void everyTaskGivesTheCommandsOutputInEveryFormatColdAndWarm(String task) {
        for (int round = 0; round < 2; round++) {
            Finding finding =
                    workspace.run(Request.of(task).with("study", STUDY).with("seed", 5));
            for (String format : List.of("table", "json", "csv", "html")) {
                assertThat(finding.text(format))
                        .isEqualTo(Basketry.run(task, STORED.resolve("study.yaml"), "--seed", 5, "--format", format)
                                .out());
            }
        }
    }

    @Test
    void anAnalysisTakesPlainValuesAndGivesItsTypedResult(@TempDir Path folder) {
        Finding finding = workspace.run(Request.of("analyze")
                .with("data", Source.of("trial.csv", "basket,n,responses\nA,20,7\nB,18,2\n"))
                .with("null_rate", 0.15)
                .with("prior", List.of(1, 1))
                .with("method", "im"));
        assertThat(finding.result(Analysis.class)
                        .methods()
                        .get(0)
                        .baskets()
                        .get(0)
                        .fit()
                        .orElseThrow()
                        .probability())
                .isCloseTo(new Beta(8, 14).survival(0.15), within(1e-12));
        assertThat(finding.writeTo(folder)).contains("result.json", "results.csv", "report.html");
        assertThat(folder.resolve("result.json")).hasContent(finding.text("json"));
    }

    @Test
    void everyMistakeComesAtOnceWithItsPlace() {
        Request request =
                of("tune", """
                baskets: 3
                size: 20
                null_rate: 0.2
                target_rate: 0.4
                design: {id: futility, looks: [5, 10], stop_at_most: [5, 10]}
                calibration: {alpha: 0.1, scenarios: [nowhere]}
                methods: {A: {id: cpp, slop: 2}, B: local-pp-peb}
                tune: {method: B, grid: {detla: [0.1]}, bwer_max: C}
                """).with("trials", "many").with("threads", 0).with("sead", 1);
        List<Mistake> mistakes = catchThrowableOfType(RefusedException.class, () -> workspace.run(request))
                .mistakes();
        assertThat(mistakes)
                .extracting(mistake -> mistake.option()
                        .orElseGet(() -> mistake.line().orElseThrow() + " " + String.join(".", mistake.path())))
                .containsExactlyInAnyOrder(
                        "sead",
                        "trials",
                        "threads",
                        "5 design.stop_at_most",
                        "5 design.stop_at_most",
                        "6 calibration.scenarios",
                        "7 methods.A.slop",
                        "8 tune.bwer_max",
                        "8 tune.grid.detla");
    }

    @Test
    void aMistakeInTheDataNamesItsCell() {
        Request request = Request.of("analyze")
                .with("data", Source.of("trial.csv", "basket,Patients,responses\nA,20,7\nB,x,2\n"))
                .with("null-rate", 0.15);
        Mistake mistake = catchThrowableOfType(RefusedException.class, () -> workspace.run(request))
                .mistakes()
                .get(0);
        assertThat(List.of(mistake.source(), mistake.line(), mistake.column(), mistake.path()))
                .containsExactly(Optional.of("trial.csv"), OptionalInt.of(3), Optional.of("Patients"), List.of("B"));
    }

    @Test
    void workSaysBeforehandWhatItTakes() {
        Request request = Request.of("compare").with("study", STUDY);
        Work exact = workspace.prepare(request);
        assertThat(exact.isExact()).isTrue();
        assertThat(exact.estimate()).isPositive();
        assertThat(workspace.prepare(request.with("engine", "simulation")).isExact())
                .isFalse();
        exact.run(Monitor.NONE);
        assertThat(workspace.prepare(request).estimate()).isZero();
    }

    /** Each of these would run for many minutes, in a different part of the code. */
    @ParameterizedTest
    @Timeout(60)
    @ValueSource(
            strings = {
                "baskets: 20, size: 30, methods: {M: local-pp-peb}, engine: {trials: 100000000}",
                "baskets: 3, size: 30, methods: {M: {id: bhm, inference: mcmc, draws: 1000000, warmup: 1000000}}",
                "baskets: 6, size: 30, methods: {M: local-pp-peb}, engine: exact, design: {id: posterior, looks: [12], futility: 0.01}",
            })
    void aCancelStopsTheWorkAndLeavesTheWorkspaceSound(String keys) {
        long started = System.nanoTime();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return System.nanoTime() - started > 700_000_000;
            }
        };
        Request request = of("compare", "{null_rate: 0.2, target_rate: 0.4, calibration: {alpha: 0.1}, " + keys + "}");
        assertThatThrownBy(() -> workspace.run(request, impatient)).isInstanceOf(CancellationException.class);
        while (Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("basketry-"))) {
            Thread.onSpinWait();
        }
        assertThat(workspace.run(Request.of("compare").with("study", STUDY)).text("json"))
                .isEqualTo(Basketry.run("compare", STORED.resolve("study.yaml"), "--format", "json")
                        .out());
    }

    @Test
    @Timeout(60)
    void methodsAppearAsTheyFinishAndAreMarkedAsAPart() {
        List<Finding> parts = new ArrayList<>();
        Monitor untilTheFirst = new Monitor() {
            @Override
            public void partial(Finding soFar) {
                parts.add(soFar);
            }

            @Override
            public boolean isCancelled() {
                return !parts.isEmpty();
            }
        };
        Request request = of(
                "compare",
                "{baskets: 20, size: 30, null_rate: 0.2, target_rate: 0.4, engine: {trials: 100000000},"
                        + " methods: {IM: {id: im, cutoff: 0.9}, slow: {id: pp-peb, cutoff: 0.9}}}");
        assertThatThrownBy(() -> workspace.run(request, untilTheFirst)).isInstanceOf(CancellationException.class);
        assertThat(parts.get(0).isComplete()).isFalse();
        assertThat(parts.get(0).result(Comparison.class).methods())
                .extracting(MethodResult::label)
                .containsExactly("IM");
        for (String format : List.of("table", "json", "html")) {
            assertThat(parts.get(0).text(format)).contains("had not finished");
        }
    }

    @Test
    void sizeAndPlanGiveABoundaryAlike() {
        String study =
                "{baskets: 2, size: 10, null_rate: 0.2, target_rate: 0.6, calibration: {alpha: 0.1}, methods: {M: im},"
                        + " design: {id: posterior, looks: [4], futility: 0.2}, sample_size: {method: M, scenario: 2 active, power: 0.5, from: 10, to: 10}}";
        assertThat(Basketry.study("size", study).json().at("/points/0/stop_at_most/0"))
                .hasToString("[null]");
        assertThat(Basketry.study("plan", study).json().at("/baskets/0/stop_at_most"))
                .hasToString("[null]");
    }
}
