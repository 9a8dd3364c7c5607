package dev.basketry.tasks.compare;

import dev.basketry.core.Basket;
import dev.basketry.engine.result.Assurance;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Assurance, named once for tables, JSON and CSV. */
final class AssuranceColumns {
    private record Row(String method, String basket, Assurance assurance, int index) {
        Assurance.OfBasket own() {
            return assurance.baskets().get(index);
        }
    }

    private static final Column<Row> ANY = figure(
            "any",
            "Any promising",
            "chance that at least one basket is",
            row -> Optional.of(row.assurance().any()));
    private static final Columns<Row> BY_BASKET = Columns.of(
            figure(
                    "promising",
                    "Promising",
                    "chance that the basket is called promising",
                    row -> Optional.of(row.own().promising())),
            figure(
                    "active_if_promising",
                    "Active if promising",
                    "chance that its true rate is then above its null rate",
                    row -> row.own().activeIfPromising()),
            figure(
                    "inactive_if_not",
                    "Inactive if not",
                    "chance that a basket which is not promising has at most its null rate",
                    row -> row.own().inactiveIfNot()));
    private static final Columns<Row> ALL = Columns.<Row>of(
                    Column.of("method", "Method", Row::method),
                    Column.of("basket", "Basket", Row::basket),
                    Column.data("engine", row -> Figures.engine(row.assurance().exact())))
            .and(BY_BASKET)
            .and(ANY)
            .withPrecision();

    private AssuranceColumns() {}

    private static Column<Row> figure(
            String key, String heading, String definition, Function<Row, Optional<Estimate>> of) {
        return Column.figure(
                key, heading, definition, of, row -> row.assurance().exact());
    }

    private static List<Row> rows(Comparison comparison, int method) {
        List<Basket> baskets = comparison.study().baskets();
        String label = comparison.methods().get(method).label();
        return comparison.assurances().stream()
                .skip(method)
                .limit(1)
                .flatMap(assurance -> IntStream.range(0, baskets.size())
                        .mapToObj(i -> new Row(label, baskets.get(i).name(), assurance, i)))
                .toList();
    }

    /** Empty without beliefs. */
    private static Optional<List<Row>> rows(Comparison comparison) {
        return Optional.of(IntStream.range(0, comparison.methods().size())
                        .boxed()
                        .flatMap(k -> rows(comparison, k).stream())
                        .toList())
                .filter(rows -> !rows.isEmpty());
    }

    static Optional<Json> json(Comparison comparison, int method) {
        List<Row> rows = rows(comparison, method);
        return rows.stream()
                .findFirst()
                .map(first -> new Json()
                        .put("engine", Figures.engine(first.assurance().exact()))
                        .putAll(BY_BASKET.byKey(rows).fields())
                        .putAll(Columns.of(ANY).json(first).fields()));
    }

    static Optional<Sheet> sheet(Comparison comparison) {
        return rows(comparison).map(rows -> ALL.sheet("assurance", List.of(), rows));
    }

    static Optional<Section> section(Comparison comparison) {
        return rows(comparison)
                .map(rows -> new Section(
                        "Assurance",
                        List.of(beliefs(comparison.study())),
                        Optional.of(ALL.table(rows)),
                        List.of(ALL.legend())));
    }

    private static String beliefs(Study study) {
        double total = study.beliefs().stream().mapToDouble(Belief::weight).sum();
        return study.beliefs().stream()
                .map(belief -> (study.beliefs().size() == 1
                                ? "The"
                                : "With probability " + Figures.rate(belief.weight() / total) + ", the")
                        + " true rate is "
                        + StudyWords.each(study, i -> inWords(belief.rates().get(i))) + ".")
                .collect(Collectors.joining(
                        " ",
                        "These chances are averaged over what is believed of the true rates. ",
                        " Draws are independent between baskets."));
    }

    private static String inWords(Belief.Rate rate) {
        return rate instanceof Belief.Uncertain uncertain
                ? "drawn from " + Figures.beta(uncertain.prior())
                : Figures.typed(((Belief.Known) rate).rate());
    }
}
