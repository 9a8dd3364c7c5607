package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures of a timeline, each named once for tables, JSON and CSV. */
final class TimelineColumns {
    static final Columns<Timeline.OfBasket> COURSE = Columns.of(
            TimelineColumns.<Timeline.OfBasket>figure(
                            "enrolled", "Enrolled", "mean number of patients", Timeline.OfBasket::enrolled)
                    .decimals(1),
            TimelineColumns.<Timeline.OfBasket>figure(
                            "overrun",
                            "Overrun",
                            "mean number of patients enrolled while a look waited that then stopped the basket",
                            Timeline.OfBasket::overrun)
                    .decimals(1)
                    .ifAny(basket -> basket.overrun().value() > 0),
            TimelineColumns.<Timeline.OfBasket>figure(
                            "early_stop",
                            "Stops early",
                            "chance that the basket stops at a look",
                            Timeline.OfBasket::earlyStop)
                    .ifAny(basket ->
                            !basket.looks().isEmpty() || basket.toxicityStop().isPresent()),
            TimelineColumns.<Timeline.OfBasket>optional(
                            "toxicity_stop",
                            "Stops for toxicity",
                            "chance that the basket stops for toxicity",
                            Timeline.OfBasket::toxicityStop)
                    .ifAny(basket -> basket.toxicityStop().isPresent()),
            TimelineColumns.<Timeline.OfBasket>figure(
                            "cut_short",
                            "Cut short",
                            "chance that a cap closes the basket, neither full nor stopped",
                            Timeline.OfBasket::cutShort)
                    .ifAny(basket -> basket.cutShort().value() > 0),
            TimelineColumns.<Timeline.OfBasket>figure(
                            "no_patients",
                            "No patients",
                            "chance that the basket enrols nobody",
                            Timeline.OfBasket::empty)
                    .ifAny(basket -> basket.empty().value() > 0));

    static final Columns<Timeline.AtLook> LOOK = Columns.of(
            Column.data("patients", Timeline.AtLook::patients),
            figure("held", "Held", "chance that the look is held", Timeline.AtLook::held),
            optional("overrun", "", "", Timeline.AtLook::overrun));

    private TimelineColumns() {}

    /** A mean and three quantiles, under keys that begin alike. */
    static <R> Columns<R> spread(String prefix, Function<R, Optional<Timeline.Spread>> of) {
        return Columns.of(
                ofSpread(prefix + "mean", "Mean", of, Timeline.Spread::mean),
                ofSpread(prefix + "p10", "10%", of, Timeline.Spread::p10),
                ofSpread(prefix + "median", "Median", of, Timeline.Spread::median),
                ofSpread(prefix + "p90", "90%", of, Timeline.Spread::p90));
    }

    private static <R> Column<R> ofSpread(
            String key,
            String heading,
            Function<R, Optional<Timeline.Spread>> of,
            Function<Timeline.Spread, Estimate> part) {
        return TimelineColumns.<R>optional(
                        key, heading, "", row -> of.apply(row).map(part))
                .decimals(1);
    }

    /** The errors and the power of one scenario. */
    static <R> Columns<R> family(String prefix, Function<R, Optional<ScenarioResult>> of) {
        return Columns.of(
                optional(
                        prefix + "fpr",
                        "FPR",
                        "mean type I error of the null baskets",
                        row -> of.apply(row).flatMap(ScenarioResult::fpr)),
                optional(
                        prefix + "fwer",
                        "FWER",
                        "chance of any false positive",
                        row -> of.apply(row).flatMap(ScenarioResult::fwer)),
                optional(
                        prefix + "fdr",
                        "FDR",
                        "mean share of false positives among the promising baskets",
                        row -> of.apply(row).flatMap(ScenarioResult::fdr)),
                optional(
                        prefix + "tpr",
                        "TPR",
                        "mean power of the active baskets",
                        row -> of.apply(row).flatMap(ScenarioResult::tpr)));
    }

    /** Each basket's chance of being called promising. A row is a basket's index. */
    static Column<Integer> rejection(String prefix, Optional<ScenarioResult> found) {
        return optional(
                prefix + "rejection",
                "Rejection",
                "",
                i -> found.map(all -> all.baskets().get(i).rejection()));
    }

    static <R> Columns<R> overall(Function<R, Timeline.Overall> of) {
        return Columns.of(
                TimelineColumns.<R>optional(
                                "calibrated_error",
                                "Calibrated error",
                                "the error that the calibration holds, in the basket or scenario where it is highest against its alpha",
                                row -> of.apply(row).calibratedError())
                        .ifAny(row -> of.apply(row).calibratedError().isPresent()),
                Column.data(
                        "exceeds_alpha",
                        row -> of.apply(row)
                                .calibratedError()
                                .map(any -> of.apply(row).exceedsAlpha())),
                figure(
                        "fpr",
                        "FPR",
                        "mean type I error under the global null",
                        row -> of.apply(row).summary().fpr()),
                optional(
                        "bwer_max",
                        "BWER-max",
                        "the highest type I error of any null basket in any scenario",
                        row -> of.apply(row).summary().bwerMax()),
                optional(
                        "tpr_avg",
                        "TPR-avg",
                        "mean power, over the scenarios with an active basket",
                        row -> of.apply(row).summary().tprAvg()));
    }

    /** Every term that a timeline uses, with its definition. */
    static List<List<String>> terms(Study study) {
        List<List<String>> overall = new ArrayList<>(
                TimelineColumns.<Timeline.Overall>overall(row -> row).terms());
        overall.add(
                List.of("Duration", "months until the later of the last assessment and the close of the last basket"));
        overall.add(List.of("Recalibrated cutoff", "one that meets the study's calibration under this accrual"));
        return Review.terms(
                study.methods(),
                overall,
                Stream.of(
                                TimelineColumns.<ScenarioResult>family("", Optional::of)
                                        .terms(),
                                COURSE.terms())
                        .flatMap(List::stream)
                        .toList());
    }

    /** As in "7.3 (4.9 to 10.6)": the median, and the range of the middle 80%. */
    static String range(Timeline.Spread spread, int decimals) {
        return Figures.fixed(spread.median().value(), decimals) + " ("
                + Figures.fixed(spread.p10().value(), decimals) + " to "
                + Figures.fixed(spread.p90().value(), decimals) + ")";
    }

    private static <R> Column<R> figure(String key, String heading, String definition, Function<R, Estimate> of) {
        return optional(key, heading, definition, row -> Optional.of(of.apply(row)));
    }

    private static <R> Column<R> optional(
            String key, String heading, String definition, Function<R, Optional<Estimate>> of) {
        return Column.figure(key, heading, definition, of, row -> false);
    }
}
