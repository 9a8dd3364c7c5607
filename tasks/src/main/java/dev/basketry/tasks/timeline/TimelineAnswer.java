package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Calibration;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A timeline in a few sentences: how long, how many, and whether the error holds. */
record TimelineAnswer(Timeline timeline) {
    private static final double WORTH_NAMING = 0.05;
    private static final int MOST_NAMED = 3;

    List<String> paragraphs() {
        return Stream.of(course() + cutShort(), errors(true))
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    /** A protocol has one set of cutoffs, so this says nothing of recalibrated ones. */
    List<String> forProtocol() {
        return List.of(course() + cutShort(), errors(false));
    }

    /** Completes "The trial ...". */
    String length() {
        return "takes a median of "
                + range(run -> run.result().duration().median(), 1)
                + " months, and enrols " + range(run -> run.result().patients().mean(), 0) + " patients on average"
                + (Run.courses(timeline).size() == 1
                        ? ""
                        : ", by the scenario" + (Run.differByMethod(timeline) ? " and the method" : ""));
    }

    private String course() {
        return "The trial " + length() + ". Nine trials in ten end within "
                + Figures.fixed(over(run -> run.result().duration().p90()).getMax(), 1) + " months"
                + (Run.courses(timeline).size() == 1 ? "." : " in every scenario.");
    }

    private DoubleSummaryStatistics over(Function<Run, Estimate> figure) {
        return Run.courses(timeline).stream()
                .map(figure)
                .mapToDouble(Estimate::value)
                .summaryStatistics();
    }

    private String range(Function<Run, Estimate> figure, int decimals) {
        DoubleSummaryStatistics all = over(figure);
        return Stream.of(all.getMin(), all.getMax())
                .map(value -> Figures.fixed(value, decimals))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    String cutShort() {
        IntToDoubleFunction chance =
                i -> over(run -> run.result().baskets().get(i).cutShort()).getMax();
        List<String> named = IntStream.range(0, timeline.study().baskets().size())
                .boxed()
                .filter(i -> chance.applyAsDouble(i) >= WORTH_NAMING)
                .sorted(Comparator.comparingDouble(i -> -chance.applyAsDouble(i)))
                .map(i -> timeline.study().baskets().get(i).name() + " (in up to "
                        + Figures.fixed(100 * chance.applyAsDouble(i), 0) + "% of trials)")
                .toList();
        return named.isEmpty() ? "" : " Enrolment may close before these baskets are full: " + some(named) + ".";
    }

    private String errors(boolean recalibrating) {
        List<Timeline.OfMethod> methods = timeline.methods();
        if (methods.stream().noneMatch(Timeline.OfMethod::timingMatters)) {
            return "Timing changes no verdict here: every basket fills or stops as it would in step with the others."
                    + " Error and power are those at the planned sizes, up to simulation error.";
        }
        return timeline.study()
                .calibration()
                .map(calibration -> errors(calibration, methods, recalibrating))
                .orElse("At the typed cutoffs, the mean type I error under the global null is "
                        + some(methods.stream()
                                .map(method ->
                                        Figures.rate(method.overall().summary().fpr()) + " under "
                                                + method.candidate().label())
                                .toList())
                        + ".");
    }

    private String errors(Calibration calibration, List<Timeline.OfMethod> methods, boolean recalibrating) {
        String error = "the " + calibration.error();
        String alpha =
                Figures.oneOrEach(IntStream.range(0, timeline.study().baskets().size())
                        .mapToObj(i -> Figures.typed(timeline.study().alpha(i)))
                        .toList());
        List<Timeline.OfMethod> above = methods.stream()
                .filter(method -> method.overall().exceedsAlpha())
                .toList();
        if (above.isEmpty() && methods.get(0).overall().calibratedBasket().isPresent()) {
            return "At the protocol's cutoffs " + error + " is above no basket's alpha (" + alpha
                    + ") by more than simulation error. Against its alpha, it is highest at "
                    + some(methods.stream().map(this::errorAndPlace).toList()) + ".";
        }
        if (above.isEmpty()) {
            double highest =
                    methods.stream().mapToDouble(TimelineAnswer::error).max().orElseThrow();
            return "At the protocol's cutoffs " + error + " is at most " + Figures.rate(highest) + ", "
                    + (highest <= calibration.alpha()
                            ? "so alpha (" + alpha + ") still holds."
                            : "which is not above alpha (" + alpha + ") by more than simulation error.");
        }
        List<String> prices = above.stream()
                .filter(method -> recalibrating && !isNotRaised(method))
                .flatMap(method -> price(method).stream())
                .toList();
        return "At the protocol's cutoffs " + error + " rises above alpha (" + alpha + "): to "
                + some(above.stream().map(this::errorAndPlace).toList())
                + "."
                + (above.stream().anyMatch(method -> method.cutoffs().calibrated())
                        ? " The analysis prevents that, by raising a calibrated cutoff wherever the sizes reached need it."
                        : "")
                + (prices.isEmpty()
                        ? ""
                        : " Raising the cutoffs in advance would take the mean power " + some(prices) + ".");
    }

    private String errorAndPlace(Timeline.OfMethod method) {
        return Figures.rate(error(method))
                + method.overall().calibratedBasket().stream()
                        .mapToObj(
                                i -> " in " + timeline.study().baskets().get(i).name())
                        .collect(Collectors.joining())
                + " under " + method.candidate().label();
    }

    private static boolean isNotRaised(Timeline.OfMethod method) {
        List<Double> protocol = method.cutoffs().values();
        return method.recalibrated()
                .filter(found -> IntStream.range(0, protocol.size())
                        .allMatch(i -> found.values().get(i) <= protocol.get(i)))
                .isPresent();
    }

    private static double error(Timeline.OfMethod method) {
        return method.overall().calibratedError().orElseThrow().value();
    }

    private static Optional<String> price(Timeline.OfMethod method) {
        return method.recalibratedOverall()
                .flatMap(overall -> overall.summary().tprAvg())
                .map(after -> "from " + Figures.rate(method.overall().summary().tprAvg()) + " to " + Figures.rate(after)
                        + " under " + method.candidate().label());
    }

    private static String some(List<String> items) {
        return items.size() <= MOST_NAMED + 1
                ? StudyWords.list(items)
                : String.join(", ", items.subList(0, MOST_NAMED)) + " and " + (items.size() - MOST_NAMED) + " more";
    }
}
