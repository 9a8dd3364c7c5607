package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.designs.Designs;
import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Progress;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a protocol says of its accrual, and how it points to its tables and figures. */
class ProtocolProseTest {
    private static final String STUDY = """
            baskets: [A, B, C]
            size: [12, 10, 8]
            null_rate: 0.2
            target_rate: 0.5
            design: {id: futility, looks: [5], stop_at_most: [0]}
            calibration: {alpha: 0.1, digits: 3, worst_case: 0.15}
            scenarios: {none: 0.2, one: [0.5, 0.2, 0.2], all: 0.5}
            methods: {M: {id: local-pp-peb, a: 1}}
            engine: {trials: 1000}
            """;
    private static final String CAPPED =
            "accrual: {per_month: [2, 1, 0.5], opens: [0, 0, 3], assessment: 2, max_months: 12}\n";

    @TempDir
    Path folder;

    private String printed(String command, String study) throws IOException {
        Basketry.Run run = Basketry.run(command, Report.write(folder, "study.yaml", study));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @Test
    void aProtocolStatesItsAccrualWithTheTablesOfTheTimeline() throws IOException {
        String plan = printed("plan", STUDY + CAPPED);
        List<String> timeline = List.of(printed("timeline", STUDY + CAPPED).split("\n\n"));

        assertThat(timeline.stream()
                        .filter(part ->
                                part.matches("(?s)(Duration in|Error and power in|Scenario (none|all): course).*")))
                .hasSize(4)
                .allSatisfy(table -> assertThat(plan).contains(table));
        assertThat(plan.replace('\n', ' '))
                .contains(
                        "Under its accrual, the trial takes a median of",
                        "These figures allow for baskets that close short",
                        "known 2 months after enrolment. Enrolment closes after 12 months.")
                .containsPattern("Assumed accrual .* A +2 +0 +B +1 +0 +C +0.5 +3 ");
    }

    @Test
    void aLookAtOnePatientIsInTheSingular() throws IOException {
        assertThat(printed("plan", STUDY.replace("looks: [5]", "looks: [1]")).replace('\n', ' '))
                .contains("stops for futility if its first patient does not respond.");
    }

    @Test
    void anAnalysisDefinesOnlyTheColumnsThatItShows() throws IOException {
        Path data = Report.write(folder, "data.csv", "basket,n,responses\nA,12,5\nB,10,1\n");
        assertThat(Basketry.run("analyze", data, "--null-rate", "0.2", "--method", "bhm")
                        .out())
                .contains("CrI:")
                .doesNotContain("Borrowed", "ESS");
        assertThat(Basketry.run("analyze", data, "--null-rate", "0.2", "--method", "cpp")
                        .out())
                .contains("Borrowed:", "ESS:");
    }

    @Test
    void anAccrualMovesNoOtherFigureOfAProtocol() throws IOException {
        JsonNode methods = Basketry.study("plan", STUDY + CAPPED).json().get("methods");
        assertThat(methods.at("/0/under_accrual")).hasSize(3);
        ((ObjectNode) methods.get(0)).putNull("under_accrual");
        assertThat(methods).isEqualTo(Basketry.study("plan", STUDY).json().get("methods"));
        assertThat(printed("plan", STUDY)).doesNotContain("Calendar time", "month");
        assertThat(printed("plan", STUDY + "accrual: {per_month: 1}").replace('\n', ' '))
                .contains("Timing changes no verdict")
                .doesNotContain("Error and power in calendar time", "under the assumed accrual");
    }

    @Test
    void anAccrualLeavesAProtocolExact() {
        Request request = Request.of("plan").with("study", Source.of("study.yaml", STUDY + CAPPED));

        assertThat(Workspace.open().prepare(request).isExact()).isTrue();
    }

    @Test
    void aWarningOfBothComputationsIsGivenOnce() {
        String study = STUDY.replace("null_rate: 0.2", "null_rate: [0.2, 0.1, 0.2]")
                .replace("methods: {", "methods: {N: {id: cpp, relative_to_null: false}, ");
        JsonNode warnings = Basketry.study("plan", study + CAPPED).json().get("warnings");

        assertThat(warnings.valueStream()
                        .map(JsonNode::asText)
                        .filter(text -> text.contains("raw response rates"))
                        .toList())
                .isNotEmpty()
                .isEqualTo(Basketry.study("plan", study)
                        .json()
                        .get("warnings")
                        .valueStream()
                        .map(JsonNode::asText)
                        .filter(text -> text.contains("raw response rates"))
                        .toList());
    }

    @Test
    void theProseCitesEveryTableAndFigureByAFieldThatLeadsToItsCaption() throws IOException {
        Report plan =
                Report.of(folder, "plan", STUDY + CAPPED + "estimation: true\nbeliefs: [{weight: 1, rates: 0.4}]");
        try (XWPFDocument word = new XWPFDocument(Files.newInputStream(plan.beside("report.docx")))) {
            WordTest.assertValid(word.getDocument());
            Map<String, String> captions = new HashMap<>();
            Map<String, String> cited = new HashMap<>();
            for (XWPFParagraph paragraph : word.getParagraphs()) {
                if (!paragraph.getText().endsWith(". Definitions")) {
                    paragraph
                            .getCTP()
                            .getBookmarkStartList()
                            .forEach(mark -> captions.put(
                                    mark.getName(), paragraph.getText().replaceFirst("\\..*", "")));
                }
                paragraph.getCTP().getFldSimpleList().stream()
                        .filter(field -> field.getInstr().startsWith(" REF "))
                        .forEach(field -> cited.put(
                                field.getInstr().split(" ", -1)[2],
                                field.getRArray(0).getTArray(0).getStringValue()));
            }
            assertThat(cited).hasSizeGreaterThan(15).isEqualTo(captions);
        }
        assertThat(plan.html()).contains("Table 2 gives the cutoffs of M", "<b>Table 2.</b> M: decision table");
    }

    @Test
    void nothingIsCitedThatTheProtocolLacks() throws IOException {
        Report plan = Report.of(folder, "plan", STUDY.replaceFirst("design: .*", ""));

        assertThat(plan.html())
                .contains("Table 2 gives the cutoffs")
                .doesNotContain("gives the boundaries", "stops or goes on", "beliefs about");
    }

    @Test
    void errorsFromAnExactCalibrationAreExactThoughTheScenariosAreSimulated() {
        Study study = Study.builder(Basket.listOf(0.01, "A", "B", "C"), Designs.futility(List.of(10), List.of(0)))
                .sizes(List.of(20, 21, 22))
                .scenarios(List.of(Scenario.of("all", 0.5, 0.5, 0.5)))
                .calibration(Calibration.of(ErrorRate.BWER, 0.05))
                .method("M", MethodSpec.of(new Costly()))
                .build();
        Protocol.Method method = Engine.create().plan(study).methods().get(0);

        assertThat(method.result().exact()).isFalse();
        assertThat(method.errors()).allMatch(Protocol.Errors::exact);
    }

    @Test
    void progressNamesEachStepOfAPlanAndSensitivityRunsOnceFromStartToEnd() {
        Study study = Study.builder(Basket.listOf(0.2, "A", "B", "C", "D"), Designs.futility(List.of(3), List.of(0)))
                .sizes(List.of(6, 6, 6, 6))
                .scenarios(List.of(Scenario.of("mixed", 0.2, 0.5, 0.1, 0.5), Scenario.of("all", 0.5, 0.5, 0.5, 0.5)))
                .calibration(Calibration.of(ErrorRate.BWER, 0.1).withDigits(2))
                .method("M", LocalPowerPrior.peb(1, 0.4))
                .build();
        Map<String, List<Double>> shares = new HashMap<>();
        Engine.create()
                .withProgress(new Progress() {
                    @Override
                    public void advanced(String stage, double share, double later) {
                        shares.computeIfAbsent(stage, first -> new ArrayList<>())
                                .add(share);
                    }
                })
                .plan(study);

        assertThat(shares).containsKeys("evaluation", "error with the stops overruled");
        assertThat(shares.get("sensitivity of M"))
                .hasSizeGreaterThan(6)
                .isSorted()
                .endsWith(1.0);
    }

    /** It states a cost at which only the few outcomes of the global null can be listed. */
    private static final class Costly implements BorrowingMethod {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("costly", "Costly");
        }

        @Override
        public Model configure(Context context) {
            return new Model() {
                @Override
                public Fit fit(FitRequest request) {
                    Counts data = request.data();
                    return i -> new Beta(0.1, 9.9).after(data.responses(i), data.failures(i));
                }

                @Override
                public boolean drawsRandomNumbers() {
                    return false;
                }

                @Override
                public Duration cost() {
                    return Duration.ofMillis(50);
                }
            };
        }
    }
}
