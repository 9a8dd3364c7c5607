package dev.basketry.tasks.study.schema;

import com.google.common.collect.Maps;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.Toxicity;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of the {@link StudySchema} that a protocol adds to a comparison. */
public final class ProtocolSchema {
    public static final StudyKey<Integer> MIN_RESPONSES = StudyKey.of(
                    Parameter.integer(
                                    "min_responses",
                                    "The fewest responses with which a basket can be promising. Calibration allows for it.")
                            .atLeast(0)
                            .atMost(Counts.MAX_PATIENTS)
                            .orElse(1)
                            .perBasket(),
                    "3")
            .echoing(stated -> stated.study().minResponses());
    public static final StudyKey<Double> NO_GO = StudyKey.of(
                    Parameter.number(
                                    "no_go",
                                    "A basket that is not promising is no-go if it stopped for futility or toxicity, or P(p > p1) is below this, and else consider.")
                            .above(0)
                            .below(1),
                    "0.1")
            .orElse("none")
            .echoing(stated -> stated.study().noGo());

    public static final StudyKey<Double> WEIGHT = StudyKey.of(
            Parameter.number("weight", "Its share of the mixture. Weights are scaled to sum to 1.")
                    .atLeast(0)
                    .atMost(1e12)
                    .orElse(1.0),
            "0.5");
    public static final StudyKey<Double> RATES = StudyKey.of(
            Kind.BELIEVED_RATES,
            Parameter.number("rates", "Each basket's true rate, or a Beta distribution that it is drawn from.")
                    .atLeast(0)
                    .atMost(1)
                    .perBasket(),
            "{beta: [6, 14]}");
    public static final StudyKey<List<Double>> BETA = StudyKey.of(
            Parameter.numbers("beta", "Its two shapes.").above(0).atMost(1e6).ofLength(2), "[6, 14]");
    public static final StudyKey<String> BELIEFS = StudyKey.of(
                    Kind.BELIEFS,
                    "beliefs",
                    "What the true rates may be, as a mixture. It adds assurance: the chances of success, averaged over them.",
                    "[{weight: 1, rates: {beta: [6, 14]}}]",
                    WEIGHT,
                    RATES)
            .orElse("none")
            .echoing(stated -> StudySchema.unlessEmpty(
                    stated.study().beliefs().stream().map(ProtocolSchema::echo).toList()));

    public static final StudyKey<List<List<Number>>> PRIORS = StudyKey.of(
                    Parameter.rows(
                            "priors", "Other Beta priors, each for all baskets.", List.of(shape("b1"), shape("b2"))),
                    "[[1, 1], [2, 8]]")
            .orElse("[[1, 1], [0.5, 0.5]]")
            .echoing(ofDepartures(given -> given.priors().stream()
                    .map(prior -> List.of(prior.b1(), prior.b2()))
                    .toList()));
    public static final StudyKey<List<Double>> NULL_SHIFTS = StudyKey.of(
                    Parameter.numbers("null_shifts", "What is added to the true rate of every null basket.")
                            .above(-1)
                            .below(1),
                    "[0.05, 0.1]")
            .orElse("[-0.05, 0.05]")
            .echoing(ofDepartures(Departures::nullShifts));
    public static final StudyKey<Double> SIZE_FACTORS = StudyKey.of(
                    Kind.CHOICES,
                    Parameter.number("size_factors", "What the sizes are multiplied by. A factor may differ by basket.")
                            .above(0)
                            .atMost(10)
                            .orElse(1.0)
                            .perBasket(),
                    "[0.5, 0.8]")
            .orElse("[0.8, 1.2]")
            .echoing(ofDepartures(given -> choices(given.sizeFactors())));
    public static final StudyKey<String> SETTINGS = StudyKey.of(
                    Kind.GRID,
                    "settings",
                    "Numeric parameters, each with other values for the methods that have it.",
                    "{a: [0.5, 2]}",
                    SearchSchema.FROM,
                    SearchSchema.TO,
                    SearchSchema.STEP)
            .orElse("none")
            .echoing(ofDepartures(given -> Maps.transformValues(given.settings(), ProtocolSchema::choices)));
    public static final StudyKey<List<Double>> ODDS_RATIOS = StudyKey.of(
                    Parameter.numbers(
                                    "odds_ratios",
                                    "Other odds ratios of response and toxicity, in a study with a rule for toxicity.")
                            .above(0)
                            .atMost(Toxicity.MAX_ODDS_RATIO),
                    "[0.5, 2]")
            .orElse("[0.2, 1, 5]")
            .echoing(ofDepartures(Departures::oddsRatios));

    public static final StudyKey<String> SENSITIVITY = StudyKey.of(
                    Kind.SECTION,
                    "sensitivity",
                    "What may not go as planned. A plan tries each value on its own, at its cutoffs. An empty list tries none.",
                    "{null_shifts: [0.05, 0.1]}",
                    PRIORS,
                    NULL_SHIFTS,
                    SIZE_FACTORS,
                    SETTINGS,
                    ODDS_RATIOS)
            .orElse("the defaults of its keys")
            .echoing(Stated::departures);

    private ProtocolSchema() {}

    private static Parameter<Double> shape(String name) {
        return Parameter.number(name, "A shape.").above(0).atMost(1e6);
    }

    private static Function<Stated, @Nullable Object> ofDepartures(Function<Departures, Object> value) {
        return stated -> stated.departures().map(value);
    }

    /** Choices as a study file gives them. */
    private static List<Object> choices(List<List<Double>> choices) {
        return choices.stream()
                .<Object>map(choice -> choice.size() == 1 ? choice.get(0) : choice)
                .toList();
    }

    private static Json echo(Belief belief) {
        return new Json()
                .put(WEIGHT.name(), belief.weight())
                .put(
                        RATES.name(),
                        belief.rates().stream().map(ProtocolSchema::echo).toList());
    }

    private static Object echo(Belief.Rate rate) {
        if (rate instanceof Belief.Uncertain uncertain) {
            Beta prior = uncertain.prior();
            return new Json().put(BETA.name(), List.of(prior.b1(), prior.b2()));
        }
        return ((Belief.Known) rate).rate();
    }
}
