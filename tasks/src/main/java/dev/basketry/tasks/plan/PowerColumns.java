package dev.basketry.tasks.plan;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The error and the power that a protocol's body states for one method: as planned, and where baskets may close short. */
record PowerColumns(Protocol protocol, int method) {
    private static final String ALONE = "Power, others null";
    private static final String TOGETHER = "Power, others on target";
    private static final Columns<Protocol.Accrued> ACCRUED = Columns.of(
            simulated("cut_short", "Closes short", Protocol.Accrued::cutShort),
            simulated("enrolled", "Mean size", Protocol.Accrued::enrolled).decimals(1),
            simulated("error", "Type I error", Protocol.Accrued::error),
            simulated("others_null", ALONE, Protocol.Accrued::powerAlone),
            simulated("others_target", TOGETHER, Protocol.Accrued::powerTogether));

    private static Column<Protocol.Accrued> simulated(
            String key, String heading, Function<Protocol.Accrued, Estimate> of) {
        return Column.figure(key, heading, "", row -> Optional.of(of.apply(row)), row -> false);
    }

    private Study study() {
        return protocol.comparison().study();
    }

    private Protocol.Method own() {
        return protocol.methods().get(method);
    }

    private Optional<List<Protocol.Accrued>> accrued() {
        return protocol.underAccrual().stream().skip(method).findFirst();
    }

    Optional<List<Json>> json() {
        return accrued().map(rows -> rows.stream().map(ACCRUED::json).toList());
    }

    static Optional<Sheet> sheet(Protocol protocol) {
        Sheet sheet = new Sheet("under_accrual", "method", "basket", "metric", "value", "se");
        Study study = protocol.comparison().study();
        for (int k = 0; k < protocol.underAccrual().size(); k++) {
            for (int i = 0; i < study.baskets().size(); i++) {
                ACCRUED.addMetrics(
                        sheet,
                        List.of(
                                study.methods().get(k).label(),
                                study.baskets().get(i).name()),
                        protocol.underAccrual().get(k).get(i));
            }
        }
        return Optional.of(sheet).filter(any -> !protocol.underAccrual().isEmpty());
    }

    /** The power of a basket at its target rate when the treatment works in no other, with any baskets closing short. */
    Optional<String> range() {
        DoubleSummaryStatistics powers = accrued()
                .map(rows -> rows.stream().map(Protocol.Accrued::powerAlone))
                .orElseGet(() -> IntStream.range(0, study().baskets().size())
                        .mapToObj(i -> power(i, curve -> Optional.of(curve.othersNull())))
                        .flatMap(Optional::stream))
                .mapToDouble(Estimate::value)
                .summaryStatistics();
        return powers.getCount() < study().baskets().size()
                ? Optional.empty()
                : Optional.of(Stream.of(powers.getMin(), powers.getMax())
                        .map(Figures::rate)
                        .distinct()
                        .collect(Collectors.joining(" to ")));
    }

    private Optional<Estimate> power(int basket, Function<PowerCurve, Optional<List<Estimate>>> of) {
        return new CurveColumns(protocol, method)
                .atTarget(basket)
                .flatMap(point -> of.apply(point.curve()).map(all -> all.get(point.index())));
    }

    List<Section> sections() {
        String label = own().result().label();
        boolean curvesExact = own().powerCurves().get(0).exact();
        Columns<Integer> columns = Columns.<Integer>of(
                        Column.words(
                                "Size",
                                i -> String.valueOf(study().plan().sizes().get(i))),
                        Column.figure(
                                "",
                                "Type I error",
                                "",
                                i -> Optional.of(own().result()
                                        .globalNull()
                                        .baskets()
                                        .get(i)
                                        .rejection()),
                                i -> own().result().exact()),
                        Column.<Integer>figure(
                                        "",
                                        ALONE,
                                        "",
                                        i -> power(i, curve -> Optional.of(curve.othersNull())),
                                        i -> curvesExact)
                                .ifAny(i -> power(i, PowerCurve::othersTarget).isPresent()),
                        Column.<Integer>figure(
                                        "", TOGETHER, "", i -> power(i, PowerCurve::othersTarget), i -> curvesExact)
                                .ifAny(i -> power(i, PowerCurve::othersTarget).isPresent()),
                        Column.<Integer>figure(
                                        "",
                                        "Maximum type I error",
                                        "",
                                        i -> Optional.of(
                                                own().worstCases().get(i).error()),
                                        i -> own().exhaustive())
                                .decimals(WorstColumns.DECIMALS),
                        Column.words(
                                "Proved bound",
                                i -> WorstColumns.bound(own().worstCases().get(i))))
                .withPrecision();
        Section planned = Section.table(
                label + ": type I error and power at the planned sizes",
                BasketTables.of(study(), columns, List::of),
                "The type I error is for every basket at its null rate. Power is at the basket's target rate, with the others at their null or their target rates."
                        + " The maximum is the highest type I error found over all true rates of the other baskets."
                        + (study().toxicity().isEmpty()
                                ? ""
                                : " It leaves out the stops for toxicity; the other figures include them, at the acceptable rate."));
        return Stream.concat(
                        Stream.of(planned),
                        accrued().stream()
                                .map(rows -> Section.table(
                                        label + ": type I error and power under the assumed accrual",
                                        BasketTables.of(
                                                study(),
                                                ACCRUED.and(Column.words(
                                                        "Precision",
                                                        row -> Figures.precision(
                                                                false,
                                                                Stream.of(
                                                                        row.cutShort(),
                                                                        row.error(),
                                                                        row.powerAlone(),
                                                                        row.powerTogether())))),
                                                i -> List.of(rows.get(i))),
                                        "These figures allow for baskets that close short, so they are the ones to expect. The chance of that and the mean size are for every basket at its target rate."
                                                + (own().result().cutoffs().calibrated()
                                                        ? " They are at the planned cutoffs. Where the sizes reached would take the error above alpha, the analysis raises the cutoff, which lowers the power too."
                                                        : ""))))
                .toList();
    }

    String familyWise() {
        ScenarioResult allNull = own().result().globalNull();
        return study().baskets().size() == 1
                ? ""
                : "Under " + own().result().label()
                        + " and at the planned sizes, the chance of at least one false positive is "
                        + Figures.rate(allNull.fwer()) + withError(allNull.fwer().stream())
                        + " if the treatment works in no basket. The highest found at any true rates"
                        + (study().toxicity().isEmpty() ? "" : ", leaving out the stops for toxicity,") + " is "
                        + Figures.rate(own().worstFwer().error())
                        + withError(Stream.of(own().worstFwer().error())) + ".";
    }

    private static String withError(Stream<Estimate> figure) {
        return Figures.largestError(figure)
                .map(error -> " (standard error " + error + ")")
                .orElse("");
    }
}
