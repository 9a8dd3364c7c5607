package dev.basketry.tasks.words;

import dev.basketry.core.Basket;
import dev.basketry.core.design.Look;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.ToxicityBoundary;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of all that the design fixes for each basket. A column that few trials need is there only where baskets differ in it. */
public final class BasketTable {
    /** Its heading. */
    public static final String NAME = "The baskets";

    private static final int MOST_IN_A_CELL = 4;
    private static final String NEVER = "-";

    private BasketTable() {}

    /** For a sentence: the one value of all baskets, or a pointer to the table. */
    static String valueOr(Study study, IntFunction<String> value) {
        return differ(study, value) ? "as in the table of baskets" : value.apply(0);
    }

    private static boolean differ(Study study, IntFunction<?> value) {
        return StudyWords.groups(study, value).size() > 1;
    }

    public static Section of(Study study) {
        List<Basket> baskets = study.baskets();
        Columns<Integer> columns = Columns.of(
                Column.words("Basket", i -> baskets.get(i).name()),
                Column.words("Size", i -> String.valueOf(study.plan().sizes().get(i))),
                Column.words("Null rate", i -> Figures.typed(baskets.get(i).nullRate())),
                ifAny(
                        "Target rate",
                        i -> baskets.get(i).targetRate().stream()
                                .mapToObj(Figures::typed)
                                .findFirst()
                                .orElse(NEVER)),
                ifDiffer(
                        study,
                        "Prior",
                        i -> ProtocolWords.hasUsualPriors(study)
                                ? ""
                                : Figures.beta(baskets.get(i).prior())),
                ifDiffer(study, "Alpha", i -> study.calibration().isEmpty() ? "" : Figures.typed(study.alpha(i))),
                ifDiffer(
                        study,
                        "Fewest responses",
                        i -> String.valueOf(study.minResponses().get(i))),
                ifAny(
                        "Looks at",
                        i -> cell(looks(study, i)
                                .filter(any -> study.plan().rule().isPresent())
                                .map(look -> String.valueOf(look.patients())))),
                ifAny(
                        "Futility: responses at most",
                        i -> cell(looks(study, i)
                                .filter(look -> look.stopAtMost() >= 0)
                                .map(look -> look.stopAtMost() + " of " + look.patients()))),
                ifAny(
                        "Efficacy: responses at least",
                        i -> cell(looks(study, i)
                                .flatMap(look ->
                                        Boundaries.efficacy(look)
                                                .map(least -> least + " of " + look.patients())
                                                .stream()))),
                ifAny("Toxicities at least", i -> {
                    ToxicityBoundary boundary = study.toxicityBoundaries().get(i);
                    return cell(IntStream.range(0, boundary.looks().size())
                            .filter(boundary::canStop)
                            .mapToObj(k -> boundary.stopAtLeast().get(k) + " of "
                                    + boundary.looks().get(k)));
                }),
                ifDiffer(
                        study,
                        "Acceptable toxicity",
                        i -> study.toxicity()
                                .map(given -> Figures.typed(given.rules().get(i).acceptable()))
                                .orElse("")),
                ifDiffer(
                        study,
                        "False alarm",
                        i -> study.toxicity().stream()
                                .flatMapToDouble(given -> given.rules().get(i).falseAlarm().stream())
                                .mapToObj(Figures::typed)
                                .findFirst()
                                .orElse("")));
        Table table = columns.table(IntStream.range(0, baskets.size()).boxed().toList());
        boolean stops = table.header().stream().anyMatch(heading -> heading.matches(".* at (most|least)"));
        return stops
                ? Section.table(
                        NAME,
                        table,
                        "A boundary such as \"1 of 10\" counts a basket's first 10 patients, and stops it.")
                : Section.table(NAME, table);
    }

    private static Stream<Look> looks(Study study, int basket) {
        return study.plan().schedules().get(basket).looks().stream();
    }

    private static String cell(Stream<String> items) {
        List<String> all = items.toList();
        return all.isEmpty()
                ? NEVER
                : all.size() > MOST_IN_A_CELL
                        ? all.get(0) + " to " + all.get(all.size() - 1) + " (" + all.size()
                                + " looks; see the boundaries)"
                        : String.join(", ", all);
    }

    private static Column<Integer> ifAny(String heading, IntFunction<String> text) {
        return Column.<Integer>words(heading, text::apply)
                .ifAny(i -> !text.apply(i).equals(NEVER));
    }

    private static Column<Integer> ifDiffer(Study study, String heading, IntFunction<String> text) {
        return Column.<Integer>words(heading, text::apply).shownIf(any -> differ(study, text));
    }
}
