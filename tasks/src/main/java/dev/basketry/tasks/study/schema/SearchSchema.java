package dev.basketry.tasks.study.schema;

import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of the {@link StudySchema} that only searches read. */
public final class SearchSchema {
    public static final StudyKey<String> TUNED = StudyKey.of(
                    Kind.METHOD_LABEL, "method", "The label of the method to tune.", "LABEL")
            .echoing(ofTuning(Tuning::method));
    public static final StudyKey<Double> FROM = StudyKey.of(Parameter.number("from", "The first value."), "0.1");
    public static final StudyKey<Double> TO = StudyKey.of(Parameter.number("to", "No value is above this."), "2");
    public static final StudyKey<Double> STEP =
            StudyKey.of(Parameter.number("step", "The gap between values.").above(0), "0.1");
    public static final StudyKey<String> GRID = StudyKey.of(
                    Kind.GRID,
                    "grid",
                    "Numeric parameters, each with a list of values or a range. A value may differ by basket. Every combination is tried.",
                    "{a: [0.5, 1, 2]}",
                    FROM,
                    TO,
                    STEP)
            .echoing(stated -> stated.tuning().map(Tuning::grid));
    public static final StudyKey<String> MAXIMIZE = StudyKey.of(
                    Parameter.choice(
                                    "maximize",
                                    "Mean power; the mean share of right verdicts; the expected number of right verdicts; or the mean chance of any true success, under either name.",
                                    "tpr_avg",
                                    "ccr_avg",
                                    "ecd_avg",
                                    "any_power_avg",
                                    "any_power")
                            .orElse("tpr_avg"),
                    "ccr_avg")
            .echoing(ofTuning(Tuning::maximize));
    public static final StudyKey<Double> CAP = StudyKey.of(
                    Kind.VALUE_OR_LABEL,
                    Parameter.number(
                                    "bwer_max",
                                    "The cap on BWER-max, or the label of a method whose BWER-max, rounded up to three decimals, is the cap.")
                            .atLeast(0)
                            .atMost(1),
                    "0.2")
            .orElse("no cap")
            .echoing(ofTuning(tuning -> tuning.cap() instanceof Tuning.Matching matching
                    ? matching.method()
                    : ((Tuning.AtMost) tuning.cap()).bwerMax()));
    public static final StudyKey<String> COUNTED = StudyKey.of(
                    Kind.SCENARIO_NAMES, "scenarios", "The scenarios that count.", "[S1, S2]")
            .orElse("all")
            .echoing(ofTuning(Tuning::scenarios));
    public static final StudyKey<Double> WEIGHTS = StudyKey.of(
                    Kind.WEIGHTS,
                    Parameter.number("weights", "How much each scenario counts in what is maximised.")
                            .atLeast(0)
                            .atMost(1e12),
                    "{S2: 2}")
            .orElse("1 for each")
            .echoing(ofTuning(Tuning::weights));
    public static final StudyKey<String> TUNE = StudyKey.of(
                    Kind.SECTION,
                    "tune",
                    "The search for a method's parameters that give the most power under a cap on type I error.",
                    "{method: LABEL, grid: {a: [0.5, 1, 2]}, bwer_max: 0.2}",
                    TUNED,
                    GRID,
                    MAXIMIZE,
                    CAP,
                    COUNTED,
                    WEIGHTS)
            .orElse("none")
            .echoing(Stated::tuning);

    public static final StudyKey<String> SIZED = StudyKey.of(
                    Kind.METHOD_LABEL, "method", "The label of the method to size the trial for.", "LABEL")
            .echoing(ofSizeSearch(SizeSearch::method));
    public static final StudyKey<String> SCENARIO = StudyKey.of(
                    Kind.SCENARIO_NAME,
                    "scenario",
                    "The scenario in which every active basket must reach the power.",
                    "NAME")
            .echoing(ofSizeSearch(SizeSearch::scenario));
    public static final StudyKey<Double> POWER = StudyKey.of(
                    Parameter.number("power", "The power to reach. 0 asks nothing of a basket.")
                            .atLeast(0)
                            .below(1)
                            .perBasket(),
                    "0.8")
            .echoing(stated -> stated.sizing().map(sizing -> sizing.hasOnePower() ? sizing.power(0) : sizing.powers()));
    public static final StudyKey<String> FIXED = StudyKey.of(
                    Kind.BASKET_NAMES, "fixed", "Baskets that keep the study's size, such as a rare cohort.", "[B1]")
            .orElse("none")
            .echoing(stated -> stated.sizing().map(SizeSearch::fixed));
    public static final StudyKey<Boolean> MOVE_LOOKS = StudyKey.of(
                    Parameter.flag(
                            "move_looks",
                            "Whether each look keeps its share of the study's size, and each typed boundary its response rate."),
                    "true")
            .echoing(stated -> stated.sizing().map(SizeSearch::moveLooks));
    public static final StudyKey<Integer> SMALLEST = StudyKey.of(
                    Parameter.integer(
                                    "from",
                                    "The smallest size to try, of the largest basket that is not fixed. The others keep their proportions.")
                            .atLeast(1)
                            .atMost(Counts.MAX_PATIENTS),
                    "20")
            .echoing(ofSizeSearch(SizeSearch::from));
    public static final StudyKey<Integer> LARGEST = StudyKey.of(
                    Parameter.integer("to", "The largest size to try.")
                            .atLeast(1)
                            .atMost(Counts.MAX_PATIENTS),
                    "40")
            .echoing(ofSizeSearch(SizeSearch::to));
    public static final StudyKey<String> SAMPLE_SIZE = StudyKey.of(
                    Kind.SECTION,
                    "sample_size",
                    "The search for the size at which a scenario reaches a power.",
                    "{method: LABEL, scenario: NAME, power: 0.8, from: 20, to: 40}",
                    SIZED,
                    SCENARIO,
                    POWER,
                    SMALLEST,
                    LARGEST,
                    FIXED,
                    MOVE_LOOKS)
            .orElse("none")
            .echoing(Stated::sizing);

    private SearchSchema() {}

    private static Function<Stated, @Nullable Object> ofTuning(Function<Tuning, Object> value) {
        return stated -> stated.tuning().map(value);
    }

    private static Function<Stated, @Nullable Object> ofSizeSearch(Function<SizeSearch, Object> value) {
        return stated -> stated.sizing().map(value);
    }
}
