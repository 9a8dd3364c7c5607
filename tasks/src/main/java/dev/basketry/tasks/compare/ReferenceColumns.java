package dev.basketry.tasks.compare;

import com.google.common.collect.Streams;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Reference;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What borrowing is worth, named once for tables, JSON and CSV, and put in words that are fair to both sides. */
public record ReferenceColumns(Comparison comparison) {
    private static final int POINTS_ON_THE_LINE = 120;

    /** One method, with its references. */
    record Row(MethodResult method, Reference reference) {}

    static final Columns<Row> COLUMNS = Columns.of(
            column("same_null_error", "Own data, same FPR", Reference::sameNullError),
            column("same_max_error", "Own data, same BWER-max", Reference::sameMaxError),
            column(
                    "ceiling",
                    "Ceiling",
                    reference -> reference.ceiling().stream()
                            .mapToObj(Estimate::exact)
                            .findFirst()));

    private static Column<Row> column(String key, String heading, Function<Reference, Optional<Estimate>> of) {
        return Column.<Row>of(
                        key,
                        heading,
                        row -> of.apply(row.reference()).map(Estimate::value),
                        row -> Figures.rate(of.apply(row.reference())))
                .ifAny(row -> of.apply(row.reference()).isPresent());
    }

    Row row(int method) {
        return new Row(comparison.methods().get(method), comparison.references().get(method));
    }

    private List<Row> rows() {
        return IntStream.range(0, comparison.methods().size())
                .mapToObj(this::row)
                .filter(row -> row.reference().sameNullError().isPresent())
                .toList();
    }

    Optional<Section> section() {
        List<Row> rows = rows();
        Columns<Row> columns = Columns.<Row>of(
                        Column.words("Method", row -> row.method().label()),
                        Column.words(
                                "BWER-max",
                                row -> Figures.rate(row.method().summary().bwerMax())),
                        Column.words(
                                "TPR-avg",
                                row -> Figures.rate(row.method().summary().tprAvg())))
                .and(COLUMNS);
        String note =
                "Own data: the TPR-avg of the best test of each basket's own data that keeps the boundaries, randomised to have just the"
                        + " method's error under the global null, or just its BWER-max. The second has that error under the global null too, so it does not hold alpha where the method does."
                        + (comparison.study().ceiling()
                                ? " Ceiling: the highest TPR-avg of any rule that keeps the boundaries, treats alike the like baskets that the method does, and has no more error than the method, under the global null and in the scenarios."
                                : "")
                        + (hasNoBasketAtItsNullRate()
                                ? " No scenario has a basket at its null rate, so BWER-max understates the error, and the second figure understates that test."
                                : "")
                        + (rows.stream().allMatch(row -> row.method().exact())
                                ? ""
                                : " A simulated method's references carry the simulation error of its error rates.");
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.table("What borrowing is worth", columns.table(rows), note));
    }

    private boolean hasNoBasketAtItsNullRate() {
        Study study = comparison.study();
        return rows().stream().anyMatch(row -> row.reference().sameMaxError().isPresent())
                && study.scenarios().stream()
                        .noneMatch(
                                scenario -> IntStream.range(0, study.baskets().size())
                                        .anyMatch(i -> scenario.rates().get(i)
                                                == study.baskets().get(i).nullRate()));
    }

    /** Of the method with the most power among those whose error rises beside active baskets. */
    Optional<String> conclusion() {
        return rows().stream()
                .filter(row -> row.reference().sameMaxError().isPresent() && rises(row.method()))
                .max(Comparator.comparingDouble(
                        row -> row.method().summary().tprAvg().orElseThrow().value()))
                .map(ReferenceColumns::conclusion);
    }

    private static boolean rises(MethodResult method) {
        double underNull = method.globalNull().baskets().stream()
                .mapToDouble(basket -> basket.rejection().value())
                .max()
                .orElseThrow();
        return !Figures.rate(method.summary().bwerMax()).equals(Figures.rate(underNull))
                && method.summary().bwerMax().orElseThrow().value() > underNull;
    }

    private static String conclusion(Row row) {
        Estimate power = row.method().summary().tprAvg().orElseThrow();
        Reference reference = row.reference();
        return "Against a test without borrowing, " + row.method().label() + " "
                + verdict(power, reference.sameNullError().orElseThrow())
                + " at the same error under the global null, and "
                + verdict(power, reference.sameMaxError().orElseThrow())
                + " at the same worst error, which that test would have under the global null too."
                + reference.ceiling().stream()
                        .mapToObj(ceiling -> " No rule with both its errors can pass " + Figures.rate(ceiling) + ".")
                        .findFirst()
                        .orElse("");
    }

    private static String verdict(Estimate power, Estimate reference) {
        boolean level = Figures.rate(power).equals(Figures.rate(reference)) || power.isWithinErrorOf(reference);
        return (level ? "is level in power" : power.value() > reference.value() ? "gains power" : "loses power") + " ("
                + Figures.rate(power) + " against " + Figures.rate(reference) + ")";
    }

    /** The power without borrowing over a range of errors and a little beyond, as pairs. Empty where there is none. */
    public List<List<Double>> line(double lowest, double highest) {
        double margin = Math.max(0.02, (highest - lowest) / 4);
        double from = Math.max(0, lowest - margin);
        double to = Math.min(1, highest + margin);
        List<Double> errors = IntStream.rangeClosed(0, POINTS_ON_THE_LINE)
                .mapToObj(k -> from + (to - from) * k / POINTS_ON_THE_LINE)
                .toList();
        return Streams.zip(errors.stream(), comparison.powerWithoutBorrowing(errors).stream(), List::of)
                .toList();
    }
}
