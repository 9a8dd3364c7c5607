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

/** The comparison with a test that does not borrow, named once for tables, JSON and CSV, and put in words that are fair to both sides. */
public record ReferenceColumns(Comparison comparison) {
    private static final int POINTS_ON_THE_LINE = 120;

    /** One method, with its references. */
    record Row(MethodResult method, Reference reference) {}

    static final Columns<Row> COLUMNS = Columns.of(
            column("same_null_error", "No borrowing, same FPR", Reference::sameNullError),
            column("same_max_error", "No borrowing, same BWER-max", Reference::sameMaxError),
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
                "The last columns give the mean power of the best test that uses only each basket's own data, with the same stopping boundaries. It is randomised to have exactly the method's type I error under the global null, or exactly its maximum error. The second test does not hold alpha."
                        + (comparison.study().ceiling()
                                ? " The ceiling is the most power that any rule could have with no more error than the method. It is an upper limit, not a design that you could run. Baskets with the same size, looks and null rate are treated identically, if the method treats them so."
                                : "")
                        + (hasNoBasketAtItsNullRate()
                                ? " No scenario has a basket at its null rate, so BWER-max understates the error, and the second figure understates that test."
                                : "")
                        + (rows.stream().allMatch(row -> row.method().exact())
                                ? ""
                                : " A simulated method's references carry the simulation error of its error rates.");
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.table("Power against a test without borrowing", columns.table(rows), note));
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
        return "Without borrowing, a test with the same type I error as "
                + row.method().label() + " under the global null has "
                + verdict(power, reference.sameNullError().orElseThrow())
                + ". One with the same maximum type I error has "
                + verdict(power, reference.sameMaxError().orElseThrow())
                + ". But it has that error even when the drug works nowhere."
                + reference.ceiling().stream()
                        .mapToObj(ceiling -> " With both these errors, no rule could have more power than "
                                + Figures.rate(ceiling) + ".")
                        .findFirst()
                        .orElse("");
    }

    private static String verdict(Estimate power, Estimate reference) {
        boolean level = Figures.rate(power).equals(Figures.rate(reference)) || power.isWithinErrorOf(reference);
        return (level ? "about the same power" : power.value() > reference.value() ? "less power" : "more power") + ": "
                + Figures.rate(reference) + " against " + Figures.rate(power);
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
