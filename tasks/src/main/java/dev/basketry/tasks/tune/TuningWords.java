package dev.basketry.tasks.tune;

import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.Map;
import java.util.stream.Collectors;

/** A tuning as people read it. */
public final class TuningWords {
    private TuningWords() {}

    /** The heading of what is maximised. */
    public static String objective(Tuning.Objective objective) {
        return switch (objective) {
            case TPR_AVG -> "TPR-avg";
            case CCR_AVG -> "CCR-avg";
            case ANY_POWER_AVG -> "Any-avg";
            case ECD_AVG -> "ECD-avg";
        };
    }

    /** A value of the grid: a number, or one for each basket. */
    static String value(Object value) {
        return value instanceof Double number ? Figures.typed(number) : Figures.argument(value);
    }

    /** A point's parameters, as in {@code a = 0.9, delta = 0.4}. */
    static String name(Point point) {
        return name(point.parameters());
    }

    public static String name(Map<String, Object> parameters) {
        return parameters.entrySet().stream()
                .map(value -> value.getKey() + " = " + value(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** The result in a sentence or two. */
    static String answer(TuningResult result) {
        Tuning tuning = result.tuning();
        String cap = Figures.typed(result.cap())
                + (tuning.cap() instanceof Tuning.Matching matching
                        ? " (that of " + matching.method() + ", rounded up)"
                        : "");
        if (result.best().isEmpty()) {
            Point lowest = result.frontier().get(0);
            return "No setting of " + tuning.method()
                    + " keeps the maximum type I error in the scenarios (BWER-max) within " + cap + ". The lowest is "
                    + Figures.rate(lowest.bwerMax()) + ", at " + name(lowest) + ".";
        }
        Point best = result.best().get();
        int ties = result.nearTies().size();
        return tuning.method() + " does best at " + name(best) + ": its "
                + (tuning.weights().isEmpty() ? "" : "weighted ") + objectiveInWords(tuning.maximize()) + " is "
                + Figures.rate(best.objective())
                + best.summary()
                        .bwerMax()
                        .map(error -> ", and its maximum type I error in the scenarios (BWER-max) is "
                                + Figures.rate(error) + (result.cap() < 1 ? ", within the cap of " + cap : ""))
                        .orElse("")
                + "."
                + (ties == 0
                        ? ""
                        : " Another " + (ties == 1 ? "setting" : ties + " settings")
                                + (result.cap() < 1 ? " within the cap" : "")
                                + (ties == 1 ? " is" : " are") + " no more than " + Figures.rate(result.nearTieMargin())
                                + " behind.");
    }

    /** What is maximised, with its heading. */
    public static String objectiveInWords(Tuning.Objective objective) {
        return switch (objective) {
                    case TPR_AVG -> "mean power";
                    case CCR_AVG -> "mean share of right verdicts";
                    case ANY_POWER_AVG -> "mean chance of any true success";
                    case ECD_AVG -> "expected number of right verdicts";
                }
                + " (" + objective(objective) + ")";
    }

    /** A sentence on the scenarios' weights, if any were given. */
    public static String weights(Map<String, Double> weights) {
        return weights.isEmpty()
                ? ""
                : " In the means of power and of right verdicts, "
                        + StudyWords.list(weights.entrySet().stream()
                                .map(weight -> weight.getKey() + " weighs " + Figures.typed(weight.getValue()))
                                .toList())
                        + ", and any other scenario 1.";
    }
}
