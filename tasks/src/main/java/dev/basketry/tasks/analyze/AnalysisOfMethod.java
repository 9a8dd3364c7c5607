package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** What the tables of one method in an analysis are made from. */
interface AnalysisOfMethod {
    String NONE = AnalysisWords.NONE;

    Analysis analysis();

    MethodAnalysis method();

    /** A row for each basket that has cells, led by its name. */
    default List<List<String>> rows(BiFunction<ObservedBasket, BasketAnalysis, Optional<List<String>>> cells) {
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < analysis().baskets().size(); k++) {
            ObservedBasket basket = analysis().baskets().get(k);
            cells.apply(basket, method().baskets().get(k))
                    .ifPresent(found -> rows.add(Table.row(basket.name(), found)));
        }
        return rows;
    }

    default Section section(String topic, Table table, List<String> notes) {
        return new Section(method().label() + ": " + topic, List.of(), Optional.of(table), notes);
    }

    default List<String> when(boolean shown, String... cells) {
        return shown ? List.of(cells) : List.of();
    }

    default boolean any(Predicate<BasketAnalysis> test) {
        return method().baskets().stream().anyMatch(test);
    }

    /** The baskets, and then the external cohorts. */
    default List<String> names() {
        return analysis().lenders();
    }

    default Study study() {
        return analysis().study();
    }
}
