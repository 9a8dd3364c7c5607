package dev.basketry.tasks.compare;

import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.compare.ComparisonColumns.InBasket;
import dev.basketry.tasks.compare.ComparisonColumns.InScenario;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.CohortWords;
import dev.basketry.tasks.words.StudyWords;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison as a statistician reads it: overall first, then by scenario. */
public record ComparisonTables(Comparison comparison, ReferenceColumns references) {
    public ComparisonTables(Comparison comparison) {
        this(comparison, new ReferenceColumns(comparison));
    }

    /** For a protocol: where it has a primary method, the scenarios are that method's, and share their tables. */
    public List<Section> forProtocol() {
        Study study = comparison.study();
        if (study.primary().isEmpty()) {
            return sections(true);
        }
        List<Section> sections = new ArrayList<>(new OneMethodTables(
                        comparison, study.methods().indexOf(study.primary().get()))
                .sections());
        sections.add(overall());
        references
                .section()
                .map(table -> new Section(
                        table.heading(), references.conclusion().stream().toList(), table.table(), table.notes()))
                .ifPresent(sections::add);
        AssuranceColumns.section(comparison).ifPresent(sections::add);
        return sections;
    }

    /** Without {@code byScenario}, a terminal leaves the scenarios out. */
    List<Section> sections(boolean byScenario) {
        Study study = comparison.study();
        List<Section> sections = new ArrayList<>(List.of(overall()));
        references.section().ifPresent(sections::add);
        claims().ifPresent(sections::add);
        if (comparison.methods().stream()
                .anyMatch(method -> Set.copyOf(method.cutoffs().values()).size() > 1)) {
            sections.add(Section.table(
                    "Cutoffs by basket",
                    new Table(
                            Table.row("Method", names()),
                            comparison.methods().stream()
                                    .map(method -> Table.row(method.label(), cutoffs(method)))
                                    .toList())));
        }
        AssuranceColumns.section(comparison).ifPresent(sections::add);
        int summary = sections.size();
        sections.add(Section.text(
                "By scenario",
                List.of(
                        "Under each basket: the chance that it is called promising. A * marks a null basket, where that is a type I error; elsewhere it is power. "
                                + ComparisonColumns.byScenario(study).legend()
                                + (" " + CohortWords.trueToxicity(study)).stripTrailing())));
        for (int s = 0; s < study.scenarios().size(); s++) {
            sections.add(scenario(s));
            if (study.plan().rule().isPresent()) {
                sections.add(byBasket(s, "stopping", ComparisonColumns.stopping(study)));
            }
            if (study.estimation()) {
                sections.add(byBasket(s, "estimation", ComparisonColumns.ESTIMATION));
            }
            if (study.noGo().isPresent()) {
                sections.add(byBasket(s, "consider and no-go", ComparisonColumns.DECISIONS));
            }
        }
        sections.subList(summary, sections.size()).replaceAll(section -> byScenario ? section : section.asDetail());
        return sections;
    }

    private Optional<Section> claims() {
        return comparison
                .study()
                .claim()
                .map(any -> Section.table(
                        "Chance of the tumour-agnostic claim",
                        new Table(
                                Table.row(
                                        "Scenario",
                                        comparison.methods().stream()
                                                .map(MethodResult::label)
                                                .toList()),
                                IntStream.range(
                                                0,
                                                comparison.study().scenarios().size())
                                        .mapToObj(s -> Table.row(
                                                comparison
                                                        .study()
                                                        .scenarios()
                                                        .get(s)
                                                        .name(),
                                                comparison.methods().stream()
                                                        .map(method -> Figures.rate(method.scenarios()
                                                                .get(s)
                                                                .claim()))
                                                        .toList()))
                                        .toList())));
    }

    private Section overall() {
        Columns<MethodResult> columns = Columns.<MethodResult>of(
                        Column.words("Method", MethodResult::label),
                        Column.words("Cutoff", method -> Figures.cutoffRange(comparison.study(), method.cutoffs())))
                .and(ComparisonColumns.OVERALL)
                .withPrecision();
        List<String> notes = new ArrayList<>(List.of(columns.legend()));
        if (!comparison.methods().stream().allMatch(MethodResult::exact)) {
            notes.add("SE: the largest Monte Carlo standard error in the row, from " + trials()
                    + " for each scenario (seed " + comparison.study().engine().seed()
                    + "), with the cutoffs taken as given." + precision());
        }
        List<String> exactCutoffs = comparison.methods().stream()
                .filter(method -> !method.exact()
                        && method.cutoffs().calibrated()
                        && method.cutoffs().exact())
                .map(MethodResult::label)
                .toList();
        if (!exactCutoffs.isEmpty()) {
            notes.add("The cutoffs of " + String.join(", ", exactCutoffs) + " were calibrated exactly.");
        }
        List<String> sampled = comparison.methods().stream()
                .filter(MethodResult::sampledFits)
                .map(MethodResult::label)
                .toList();
        if (!sampled.isEmpty()) {
            notes.add("The fits of " + String.join(", ", sampled)
                    + " were sampled, and the SE leaves out the sampler's own error.");
        }
        return new Section("Overall", List.of(), Optional.of(columns.table(comparison.methods())), notes);
    }

    private Section scenario(int s) {
        Study study = comparison.study();
        Columns<InScenario> ofTrial = ComparisonColumns.byScenario(study);
        ScenarioResult first = comparison.methods().get(0).scenarios().get(s);
        List<String> blanks = Collections.nCopies(ofTrial.all().size(), "");
        List<String> rates = IntStream.range(0, names().size())
                .mapToObj(i -> Figures.typed(first.scenario().rates().get(i))
                        + (first.baskets().get(i).isNull() ? "*" : ""))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(Table.row("(true rate)", rates, blanks, "")));
        for (int k = 0; k < comparison.methods().size(); k++) {
            MethodResult method = comparison.methods().get(k);
            ScenarioResult result = method.scenarios().get(s);
            InScenario row = new InScenario(comparison, k, s);
            Stream<Estimate> all =
                    Stream.concat(result.baskets().stream().map(BasketResult::rejection), ofTrial.estimates(row));
            rows.add(Table.row(
                    method.label(),
                    cells(ComparisonColumns.REJECTION, row),
                    ofTrial.cells(row),
                    Figures.precision(method.exact(), all)));
        }
        if (ComparisonColumns.stops(study) && study.plan().rule().isEmpty()) {
            // Boundaries stop a basket in the same way under every method.
            for (Column<InBasket> column : ComparisonColumns.stopping(study).all()) {
                rows.add(Table.row(
                        "(" + column.heading().toLowerCase(Locale.ROOT) + ")",
                        cells(column, new InScenario(comparison, 0, s)),
                        blanks,
                        "exact"));
            }
        }
        return Section.table(
                "Scenario " + first.scenario().name(),
                new Table(Table.row("Method", names(), ofTrial.headings(), "Precision"), rows));
    }

    private Section byBasket(int s, String topic, Columns<InBasket> metrics) {
        List<List<String>> rows = new ArrayList<>();
        for (Column<InBasket> metric : metrics.all()) {
            for (int k = 0; k < comparison.methods().size(); k++) {
                MethodResult method = comparison.methods().get(k);
                InScenario row = new InScenario(comparison, k, s);
                rows.add(Table.row(
                        method.label(),
                        metric.heading(),
                        cells(metric, row),
                        Figures.precision(
                                method.exact(), row.baskets().stream().flatMap(Columns.of(metric)::estimates))));
            }
        }
        Table table = new Table(Table.row("Method", "Metric", names(), "Precision"), rows);
        String heading = "Scenario " + comparison.study().scenarios().get(s).name() + ": " + topic;
        return s == 0 ? Section.table(heading, table, metrics.legend()) : Section.table(heading, table);
    }

    private static List<String> cells(Column<InBasket> column, InScenario row) {
        return row.baskets().stream().map(column::text).toList();
    }

    private List<String> cutoffs(MethodResult method) {
        return IntStream.range(0, names().size())
                .mapToObj(i -> Figures.cutoff(comparison.study(), method.cutoffs(), i))
                .toList();
    }

    private List<String> names() {
        return StudyWords.names(comparison.study());
    }

    private String trials() {
        int most = comparison.methods().stream()
                .mapToInt(MethodResult::trials)
                .max()
                .orElseThrow();
        return (comparison.study().engine().precision().isPresent() ? "up to " : "")
                + Figures.count(most, "simulated trial");
    }

    /** What the rejection rates reached, where the study aims at a precision. */
    private String precision() {
        double wanted = comparison.study().engine().precision().orElse(1);
        String ofShort = comparison.methods().stream()
                .filter(method -> method.precision() > wanted)
                .map(method -> BigDecimal.valueOf(method.precision())
                                .round(new MathContext(2, RoundingMode.CEILING))
                                .toPlainString()
                        + " under " + method.label())
                .collect(Collectors.joining(", "));
        String aim = BigDecimal.valueOf(wanted).stripTrailingZeros().toPlainString();
        return wanted == 1
                ? ""
                : ofShort.isEmpty()
                        ? " Every rejection rate has a standard error of at most " + aim + "."
                        : " Rejection rates have standard errors of up to " + ofShort + ": the precision of " + aim
                                + " is past the budget of work, which engine.trials overrides.";
    }
}
