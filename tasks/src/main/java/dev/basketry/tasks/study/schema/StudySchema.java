package dev.basketry.tasks.study.schema;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.catalog.Defaults;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys of a study file. A new key is declared here, and read where its section is. */
public final class StudySchema {
    public static final StudyKey<String> TITLE = StudyKey.of(Kind.TEXT, "title", "Shown above the results.", "My trial")
            .orElse("none")
            .echoing(stated -> Optional.of(stated.study().title()).filter(title -> !title.isEmpty()));
    public static final StudyKey<Integer> BASKETS = StudyKey.of(
                    Kind.BASKETS,
                    Parameter.integer("baskets", "A list of names, or a count, which gives the names B1, B2 and so on.")
                            .atLeast(1)
                            .atMost(Study.MAX_BASKETS),
                    "5")
            .echoing(each(Basket::name));
    public static final StudyKey<Integer> SIZE = StudyKey.of(
                    Parameter.integer("size", "The most patients in a basket.")
                            .atLeast(1)
                            .atMost(Counts.MAX_PATIENTS)
                            .perBasket(),
                    "25")
            .orElse("chosen by the design or by sample_size")
            .echoing(stated -> unlessEmpty(stated.study().givenSizes()));
    public static final StudyKey<Double> NULL_RATE = StudyKey.of(
                    Parameter.number("null_rate", "p0, the response rate that is of no interest.")
                            .above(0)
                            .below(1)
                            .perBasket(),
                    "0.15")
            .echoing(each(Basket::nullRate));
    public static final StudyKey<Double> TARGET_RATE = StudyKey.of(
                    Parameter.number(
                                    "target_rate",
                                    "p1, the rate hoped for. Default scenarios, and some methods and designs, need it.")
                            .above(0)
                            .below(1)
                            .perBasket(),
                    "0.3")
            .orElse("none")
            .echoing(stated -> unlessEmpty(stated.study().baskets().stream()
                    .flatMapToDouble(basket -> basket.targetRate().stream())
                    .boxed()
                    .toList()));
    public static final StudyKey<List<Double>> PRIOR = StudyKey.of(
                    Parameter.numbers("prior", "The shapes of a Beta prior.")
                            .above(0)
                            .atMost(1e6)
                            .ofLength(2)
                            .perBasket(),
                    "[0.15, 0.85]")
            .orElse("[p0, 1 - p0]")
            .echoing(each(basket -> List.of(basket.prior().b1(), basket.prior().b2())));
    public static final StudyKey<String> DESIGN = StudyKey.of(
                    Kind.DESIGN, "design", "A design's id and parameters.", "{id: " + Defaults.DESIGN + "}")
            .orElse(Defaults.DESIGN)
            .echoing(PluginEcho::design);
    public static final StudyKey<Boolean> LEND = StudyKey.of(
                    Parameter.flag(
                            "stopped_baskets_lend",
                            "Whether the data of a stopped basket stay in later fits. Its verdict stays fixed either way."),
                    "true")
            .echoing(stated -> stated.study().stoppedBasketsLend());

    public static final StudyKey<String> ERROR = StudyKey.of(
                    Parameter.choice(
                                    "error",
                                    "The error to hold: each basket's own, their mean, the chance of any, or the false discovery rate.",
                                    "bwer",
                                    "fpr",
                                    "fwer",
                                    "fdr")
                            .orElse("bwer"),
                    "fwer")
            .echoing(ofCalibration(Calibration::error));
    public static final StudyKey<Double> ALPHA = StudyKey.of(
                    Parameter.number("alpha", "The limit on the error. Under bwer, each basket may have its own.")
                            .atLeast(Calibration.MIN_ALPHA)
                            .below(1)
                            .perBasket(),
                    "0.1")
            .echoing(StudySchema::alphas);
    public static final StudyKey<Integer> DIGITS = StudyKey.of(
                    Parameter.integer("digits", "The decimals of a cutoff.")
                            .atLeast(1)
                            .atMost(Calibration.MAX_DIGITS)
                            .orElse(Calibration.DEFAULT_DIGITS),
                    "3")
            .echoing(ofCalibration(Calibration::digits));
    public static final StudyKey<String> HELD_IN = StudyKey.of(
                    Kind.SCENARIO_NAMES,
                    "scenarios",
                    "Scenarios in which the error must hold too. It always must under the global null.",
                    "[S2]")
            .orElse("none")
            .echoing(ofCalibration(Calibration::scenarios));
    public static final StudyKey<Double> BWER_MAX = StudyKey.of(
                    Parameter.number(
                                    "bwer_max",
                                    "A cap on every null basket's type I error in every scenario, which the cutoffs must meet too. Methods under one cap can be ranked by power.")
                            .atLeast(Calibration.MIN_ALPHA)
                            .below(1),
                    "0.15")
            .orElse("none")
            .echoing(stated -> stated.study().bwerMax());
    public static final StudyKey<Double> WORST_CASE = StudyKey.of(
                    Parameter.number(
                                    "worst_case",
                                    "A cap on type I error at all true rates, which the cutoffs must be proved to meet: each basket's under bwer and fpr, the family's under fwer and fdr.")
                            .atLeast(Calibration.MIN_ALPHA)
                            .below(1),
                    "0.15")
            .orElse("none")
            .echoing(stated -> stated.study().worstCase());
    public static final StudyKey<Double> STANDARD_ERRORS = StudyKey.of(
                    Parameter.number(
                                    "standard_errors",
                                    "How many standard errors a simulated error must lie below alpha, and a simulated search's pass be clear by. 0 gives the plain quantile.")
                            .atLeast(0)
                            .atMost(Calibration.MAX_STANDARD_ERRORS)
                            .orElse(Calibration.DEFAULT_STANDARD_ERRORS),
                    "0")
            .echoing(ofCalibration(Calibration::standardErrors));
    public static final StudyKey<String> CALIBRATION = StudyKey.of(
                    Kind.SECTION,
                    "calibration",
                    "How cutoffs are chosen.",
                    "{alpha: 0.1}",
                    ERROR,
                    ALPHA,
                    DIGITS,
                    HELD_IN,
                    BWER_MAX,
                    WORST_CASE,
                    STANDARD_ERRORS)
            .orElse("none, if every method has a cutoff")
            .echoing(stated -> stated.study().calibration());

    /** The word for the set of scenarios that does not depend on the order of the baskets. */
    public static final String BALANCED = "balanced";

    public static final StudyKey<Double> SCENARIOS = StudyKey.of(
                    Kind.SCENARIOS,
                    Parameter.number(
                                    "scenarios",
                                    "Names, each with its true rates. In '2 active', the last two baskets are at their target rates. The word balanced gives none, each alone, all but each, and all.")
                            .atLeast(0)
                            .atMost(1)
                            .perBasket(),
                    "{S1: 0.15, S2: 0.3}")
            .orElse("balanced if the baskets differ, and else '0 active', '1 active' and so on")
            .echoing(StudySchema::scenarios);
    public static final StudyKey<Double> CUTOFF = StudyKey.of(
                    Parameter.number(
                                    "cutoff",
                                    "What P(p > p0), or a method's score, must exceed. It replaces calibration.")
                            .atLeast(0)
                            .atMost(1)
                            .perBasket(),
                    "0.9")
            .orElse("calibrated");
    public static final StudyKey<String> METHODS = StudyKey.of(
                    Kind.METHODS,
                    "methods",
                    "Labels, each with a method's id and parameters.",
                    "{IM: {id: " + Defaults.METHODS.get(0) + "}}",
                    CUTOFF)
            .echoing(PluginEcho::methods);

    public static final StudyKey<String> PRIMARY = StudyKey.of(
                    Kind.METHOD_LABEL,
                    "primary",
                    "The label of the method that decides the trial. In the protocol and the analysis, the others are sensitivity analyses.",
                    "LABEL")
            .orElse("the only method")
            .echoing(stated -> stated.study()
                    .primary()
                    .filter(any -> stated.study().methods().size() > 1)
                    .map(Candidate::label));

    public static final StudyKey<String> ENGINE_ID = StudyKey.of(
                    Parameter.choice("id", "Where outcomes come from.", "auto", "exact", "simulation")
                            .orElse("auto"),
                    "simulation")
            .echoing(stated -> stated.study().engine().kind());
    public static final StudyKey<Integer> TRIALS = StudyKey.of(
                    Parameter.integer("trials", "Simulated trials for each scenario, in place of a precision.")
                            .atLeast(1)
                            .atMost(EngineSettings.MAX_TRIALS),
                    "10000")
            .orElse("as the precision needs, or else " + EngineSettings.USUAL_TRIALS)
            .echoing(stated -> stated.study().engine().precision().isPresent()
                    ? null
                    : stated.study().engine().trials());
    public static final StudyKey<Double> PRECISION = StudyKey.of(
                    Parameter.number(
                                    "precision",
                                    "The standard error wanted of each basket's rejection rate, where it is simulated.")
                            .atLeast(0.00001)
                            .atMost(0.1),
                    "0.001")
            .orElse("0.0005, or none under simulation")
            .echoing(stated -> stated.study().engine().precision().stream()
                    .boxed()
                    .findFirst()
                    .orElse(null));
    public static final StudyKey<String> SEED = StudyKey.of(Kind.SEED, "seed", "The seed of simulation and MCMC.", "1")
            .orElse(String.valueOf(EngineSettings.DEFAULT.seed()))
            .echoing(stated -> stated.study().engine().seed());
    /** Stored results have it. */
    private static final StudyKey<String> EDITION =
            StudyKey.of(Kind.IGNORED, "edition", "It has no effect.", "2").orElse("none");

    public static final StudyKey<String> ENGINE = StudyKey.of(
                    Kind.SECTION,
                    "engine",
                    "How operating characteristics are computed.",
                    "{id: simulation, trials: 10000}",
                    ENGINE_ID,
                    PRECISION,
                    TRIALS,
                    SEED,
                    EDITION)
            .orElse("auto")
            .echoing(stated -> stated.study().engine());
    public static final StudyKey<Boolean> ESTIMATION = StudyKey.of(
                    Parameter.flag("estimation", "Adds bias, MSE and interval coverage."), "true")
            .echoing(stated -> stated.study().estimation());

    public static final StudyKey<Boolean> CEILING = StudyKey.of(
                    Parameter.flag("ceiling", "Adds the most power that any rule could have at each method's errors."),
                    "true")
            .echoing(stated -> stated.study().ceiling());

    /** The keys at the top of a study, in the order of the echo. */
    public static final List<StudyKey<?>> KEYS = List.of(
            TITLE,
            BASKETS,
            SIZE,
            NULL_RATE,
            TARGET_RATE,
            PRIOR,
            DESIGN,
            LEND,
            ProtocolSchema.MIN_RESPONSES,
            ProtocolSchema.NO_GO,
            CohortSchema.TOXICITY,
            CohortSchema.EXTERNAL,
            CohortSchema.CLAIM,
            CALIBRATION,
            SCENARIOS,
            ProtocolSchema.BELIEFS,
            METHODS,
            PRIMARY,
            ENGINE,
            ESTIMATION,
            CEILING,
            AccrualSchema.ACCRUAL,
            ProtocolSchema.SENSITIVITY,
            SearchSchema.TUNE,
            SearchSchema.SAMPLE_SIZE,
            SweepSchema.SWEEP,
            DataSchema.DATA);

    private StudySchema() {}

    private static Function<Stated, @Nullable Object> each(Function<Basket, Object> value) {
        return stated -> stated.study().baskets().stream().map(value).toList();
    }

    private static Function<Stated, @Nullable Object> ofCalibration(Function<Calibration, Object> value) {
        return stated -> stated.study().calibration().map(value);
    }

    private static Object alphas(Stated stated) {
        List<Double> each = IntStream.range(0, stated.study().baskets().size())
                .mapToObj(stated.study()::alpha)
                .toList();
        return Set.copyOf(each).size() == 1 ? each.get(0) : each;
    }

    private static @Nullable Object scenarios(Stated stated) {
        Json scenarios = new Json();
        stated.study().scenarios().forEach(scenario -> scenarios.put(scenario.name(), scenario.rates()));
        return stated.study().scenarios().isEmpty() ? null : scenarios;
    }

    static @Nullable List<?> unlessEmpty(List<?> values) {
        return values.isEmpty() ? null : values;
    }
}
