package dev.basketry.tasks.plan;

import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Tables with rows for each basket. Baskets whose rows would be the same share them. */
final class BasketTables {
    private BasketTables() {}

    static <R> Table of(Study study, Columns<R> columns, IntFunction<List<R>> rowsOfBasket) {
        Columns<R> shown = columns.shownFor(IntStream.range(0, study.baskets().size())
                .mapToObj(rowsOfBasket)
                .flatMap(List::stream)
                .toList());
        List<List<String>> rows = new ArrayList<>();
        StudyWords.groups(
                        study,
                        i -> rowsOfBasket.apply(i).stream().map(shown::cells).toList())
                .forEach((shared, names) ->
                        shared.forEach(row -> rows.add(Table.row(StudyWords.sharing(study, names), row))));
        return new Table(Table.row("Basket", shown.headings()), rows);
    }
}
