package dev.basketry.tasks.plan;

import dev.basketry.engine.result.Departure;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sensitivity of one method, named once for tables, JSON and CSV. */
record DepartureColumns(Protocol protocol, int method) {
    private record Row(Study study, String method, Departure departure) {
        /** The highest among the baskets of each alpha, since a lenient basket's error would hide a strict one's. */
        String errorByAlpha() {
            Map<Double, Double> highest = new TreeMap<>();
            for (int i = 0; i < study.baskets().size(); i++) {
                highest.merge(study.alpha(i), departure.nullErrors().get(i).value(), Math::max);
            }
            return highest.entrySet().stream()
                    .map(error -> Figures.rate(error.getValue()) + " for " + Figures.typed(error.getKey()))
                    .collect(Collectors.joining(", "));
        }

        boolean alphasDiffer() {
            return study.calibration().isPresent()
                    && StudyWords.groups(study, study::alpha).size() > 1;
        }
    }

    private static final Columns<Row> COLUMNS = Columns.<Row>of(
                    Column.of("change", "Change", row -> row.departure().change()),
                    Column.data("engine", row -> Figures.engine(row.departure().exact())),
                    Column.data(
                            "null_errors",
                            row -> row.departure().nullErrors().stream()
                                    .map(Estimate::value)
                                    .toList()),
                    figure(
                            "null_error",
                            "Error if all null",
                            "the highest type I error of any basket when all are null",
                            departure ->
                                    departure.nullErrors().stream().max(Comparator.comparingDouble(Estimate::value))),
                    Column.words("By alpha", Row::errorByAlpha).ifAny(Row::alphasDiffer),
                    figure("bwer_max", "BWER-max", "the highest in any scenario", Departure::bwerMax)
                            .ifAny(row -> row.departure().bwerMax().isPresent()),
                    figure(
                                    "tpr_avg",
                                    "TPR-avg",
                                    "mean power, over the scenarios with an active basket",
                                    Departure::tprAvg)
                            .ifAny(row -> row.departure().tprAvg().isPresent()))
            .withPrecision();

    private static Column<Row> figure(
            String key, String heading, String definition, Function<Departure, Optional<Estimate>> of) {
        return Column.figure(
                key,
                heading,
                definition,
                row -> of.apply(row.departure()),
                row -> row.departure().exact());
    }

    private String label() {
        return protocol.methods().get(method).result().label();
    }

    private List<Row> rows() {
        return protocol.methods().get(method).sensitivity().stream()
                .map(departure -> new Row(protocol.comparison().study(), label(), departure))
                .toList();
    }

    List<Json> json() {
        return rows().stream().map(COLUMNS::json).toList();
    }

    static Sheet sheet(Protocol protocol) {
        return Columns.of(Column.<Row>data("method", Row::method))
                .and(COLUMNS)
                .sheet(
                        "sensitivity",
                        List.of(),
                        IntStream.range(0, protocol.methods().size())
                                .boxed()
                                .flatMap(k -> new DepartureColumns(protocol, k).rows().stream())
                                .toList());
    }

    Optional<Section> section() {
        List<Row> rows = rows();
        return rows.size() < 2
                ? Optional.empty()
                : Optional.of(new Section(
                        label() + ": sensitivity",
                        List.of(
                                "Each row changes one thing, and keeps the cutoffs, the boundaries and the null rates of the analysis as planned. A basket in which the treatment adds nothing counts as null even if its true rate has drifted above the null rate."),
                        Optional.of(COLUMNS.table(rows)),
                        List.of(COLUMNS.shownFor(rows).legend()
                                + (rows.get(0).alphasDiffer()
                                        ? " By alpha: the error if all are null, among the baskets that have each limit."
                                        : ""))));
    }
}
