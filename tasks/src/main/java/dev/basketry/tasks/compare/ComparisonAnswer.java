package dev.basketry.tasks.compare;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A comparison in a sentence or two. It never names a method for its power without giving that method's error. */
final class ComparisonAnswer {
    private static final String POWER = "mean power (TPR-avg)";
    private static final String ERROR = "maximum type I error (BWER-max)";

    private static final int MOST_NAMED = 3;

    private ComparisonAnswer() {}

    static String of(List<MethodResult> methods) {
        Summary any = methods.get(0).summary();
        String answer;
        if (any.tprAvg().isEmpty()) {
            answer = "No scenario has an active basket, so power is not known. "
                    + (any.bwerMax().isPresent()
                            ? span(methods, ERROR, ComparisonAnswer::error)
                            : span(
                                    methods,
                                    "type I error under the global null (FPR)",
                                    method -> method.summary().fpr().value()));
        } else if (any.bwerMax().isEmpty()) {
            answer = span(methods, POWER, ComparisonAnswer::power)
                    + " No scenario has a null basket, so the type I error is not known, and power alone cannot rank methods.";
        } else {
            answer = tradeOff(methods);
        }
        return answer
                + Charts.simulation(
                        methods.stream().allMatch(MethodResult::exact),
                        methods.stream().flatMap(ComparisonColumns.OVERALL::estimates));
    }

    private static String tradeOff(List<MethodResult> methods) {
        Comparator<MethodResult> byPower = Comparator.comparingDouble(method -> printed(power(method)));
        Comparator<MethodResult> bySafety = Comparator.comparingDouble(method -> -printed(error(method)));
        MethodResult strongest = Collections.max(methods, byPower.thenComparing(bySafety));
        MethodResult safest = Collections.max(methods, bySafety.thenComparing(byPower));
        List<String> likeStrongest = like(strongest, methods);
        String power = Figures.rate(power(strongest));
        String error = Figures.rate(error(strongest));
        if (likeStrongest.size() == methods.size()) {
            return have(likeStrongest) + "a " + POWER + " of " + power + " and a " + ERROR + " of " + error
                    + " in these scenarios.";
        }
        String close =
                close(methods, strongest, "power", Summary::tprAvg) + close(methods, safest, "error", Summary::bwerMax);
        if (likeStrongest.contains(safest.label())) {
            return "In these scenarios, " + have(likeStrongest) + "both the highest " + POWER + ", " + power
                    + ", and the lowest " + ERROR + ", " + error + "." + close;
        }
        return "In these scenarios, " + have(likeStrongest) + "the highest " + POWER + ", " + power + ", at a " + ERROR
                + " of " + error + "; "
                + have(like(safest, methods)) + "the lowest such error, " + Figures.rate(error(safest))
                + ", at a power of " + Figures.rate(power(safest))
                + "." + close + " Choose among the methods whose error you can accept.";
    }

    /** Names the other methods that tie with the leader in one figure: as printed, or within simulation error. */
    private static String close(
            List<MethodResult> methods,
            MethodResult leader,
            String name,
            Function<Summary, Optional<Estimate>> figure) {
        Estimate best = figure.apply(leader.summary()).orElseThrow();
        List<String> named = like(leader, methods);
        List<MethodResult> close = methods.stream()
                .filter(method -> {
                    Estimate other = figure.apply(method.summary()).orElseThrow();
                    return !named.contains(method.label())
                            && (printed(other.value()) == printed(best.value()) || other.isWithinErrorOf(best));
                })
                .toList();
        if (close.isEmpty()) {
            return "";
        }
        boolean exact = leader.exact() && close.stream().allMatch(MethodResult::exact);
        return " In " + name + ", "
                + (close.size() > MOST_NAMED
                        ? close.size() + " other methods"
                        : StudyWords.list(
                                close.stream().map(MethodResult::label).toList()))
                + (close.size() == 1 ? " is " : " are ") + (exact ? "level with " : "within simulation error of ")
                + leader.label() + ".";
    }

    /** The methods whose two figures print as this one's do. */
    private static List<String> like(MethodResult one, List<MethodResult> methods) {
        return methods.stream()
                .filter(method ->
                        printed(power(method)) == printed(power(one)) && printed(error(method)) == printed(error(one)))
                .map(MethodResult::label)
                .toList();
    }

    private static String have(List<String> labels) {
        return StudyWords.list(labels) + (labels.size() == 1 ? " has " : " have ");
    }

    private static String span(List<MethodResult> methods, String name, ToDoubleFunction<MethodResult> figure) {
        MethodResult low = Collections.min(methods, Comparator.comparingDouble(figure));
        MethodResult high = Collections.max(methods, Comparator.comparingDouble(figure));
        String from = Figures.rate(figure.applyAsDouble(low));
        String to = Figures.rate(figure.applyAsDouble(high));
        return "The " + name
                + (from.equals(to)
                        ? " is " + from + " under " + (methods.size() == 1 ? low.label() : "every method")
                        : " runs from " + from + " (" + low.label() + ") to " + to + " (" + high.label() + ")")
                + ".";
    }

    private static double printed(double value) {
        return Double.parseDouble(Figures.rate(value));
    }

    private static double power(MethodResult method) {
        return method.summary().tprAvg().orElseThrow().value();
    }

    private static double error(MethodResult method) {
        return method.summary().bwerMax().orElseThrow().value();
    }
}
