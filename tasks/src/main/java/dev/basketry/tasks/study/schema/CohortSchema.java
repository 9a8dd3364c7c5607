package dev.basketry.tasks.study.schema;

import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Claim;
import dev.basketry.engine.study.Toxicity;
import dev.basketry.engine.study.ToxicityRule;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of the {@link StudySchema} that looks past the baskets' responses: a claim, external cohorts and toxicity. */
public final class CohortSchema {
    public static final StudyKey<Double> CLAIM_RATE = StudyKey.of(
                    Parameter.number("rate", "The response rate that a tumour type which was not studied must exceed.")
                            .above(0)
                            .below(1),
                    "0.2")
            .echoing(stated -> stated.study().claim().map(Claim::rate));
    public static final StudyKey<Double> CLAIM_PROBABILITY = StudyKey.of(
                    Parameter.number(
                                    "probability",
                                    "The claim is met when the posterior probability of that is above this.")
                            .above(0)
                            .below(1),
                    "0.8")
            .echoing(stated -> stated.study().claim().map(Claim::probability));
    public static final StudyKey<String> CLAIM = StudyKey.of(
                    Kind.SECTION,
                    "claim",
                    "A tumour-agnostic claim. Every method must have a population of tumour types.",
                    "{rate: 0.2, probability: 0.8}",
                    CLAIM_RATE,
                    CLAIM_PROBABILITY)
            .orElse("none")
            .echoing(stated -> stated.study().claim());

    public static final StudyKey<Integer> PATIENTS =
            StudyKey.of(Parameter.integer("n", "Its patients.").atLeast(1).atMost(Counts.MAX_PATIENTS), "30");
    public static final StudyKey<Integer> RESPONSES = StudyKey.of(
            Parameter.integer("responses", "Those of them who responded.")
                    .atLeast(0)
                    .atMost(Counts.MAX_PATIENTS),
            "11");
    public static final StudyKey<Double> NULL_RATE = StudyKey.of(
                    Parameter.number("null_rate", "The response rate of no interest in its patients.")
                            .above(0)
                            .below(1),
                    "0.15")
            .orElse("the baskets', if they have just one");
    public static final StudyKey<String> EXTERNAL = StudyKey.of(
                    Kind.COHORTS,
                    "external",
                    "Cohorts from outside the trial, by name. They lend as complete baskets do, and have no verdict.",
                    "{Earlier trial: {n: 30, responses: 11}}",
                    PATIENTS,
                    RESPONSES,
                    NULL_RATE)
            .orElse("none")
            .echoing(CohortSchema::external);

    public static final StudyKey<List<Integer>> LOOKS = StudyKey.of(
                    Parameter.integers(
                                    "looks",
                                    "The numbers of patients at which toxicity is checked. One at the basket's full size counts.")
                            .atLeast(1)
                            .atMost(ToxicityRule.MAX_PATIENTS)
                            .perBasket(),
                    "[6, 12, 18]")
            .echoing(ofRules(ToxicityRule::looks));
    public static final StudyKey<List<Integer>> STOP_AT_LEAST = StudyKey.of(
                    Parameter.integers(
                                    "stop_at_least",
                                    "For each look, the toxicities among the patients so far that stop the basket.")
                            .atLeast(1)
                            .atMost(ToxicityRule.MAX_PATIENTS)
                            .perBasket(),
                    "[4, 6, 8]")
            .orElse("from false_alarm")
            .echoing(stated -> stated.study()
                    .toxicity()
                    .filter(given -> given.rules().get(0).falseAlarm().isEmpty())
                    .map(given -> given.rules().stream()
                            .map(ToxicityRule::stopAtLeast)
                            .toList()));
    public static final StudyKey<Double> FALSE_ALARM = StudyKey.of(
                    Parameter.number(
                                    "false_alarm",
                                    "In place of stop_at_least: the most chance of ever stopping at the acceptable rate. It gives a Pocock-type boundary.")
                            .above(0)
                            .below(1)
                            .perBasket(),
                    "0.1")
            .orElse("none")
            .echoing(stated -> stated.study()
                    .toxicity()
                    .map(given -> StudySchema.unlessEmpty(given.rules().stream()
                            .flatMapToDouble(rule -> rule.falseAlarm().stream())
                            .boxed()
                            .toList())));
    public static final StudyKey<Double> ACCEPTABLE = StudyKey.of(
                    Parameter.number(
                                    "acceptable",
                                    "The acceptable rate of toxicity. It is the true rate wherever rates gives no other.")
                            .above(0)
                            .below(1)
                            .perBasket(),
                    "0.2")
            .echoing(ofRules(ToxicityRule::acceptable));
    public static final StudyKey<Double> RATES = StudyKey.of(
                    Kind.BY_SCENARIO,
                    Parameter.number("rates", "Names of scenarios, each with its true rates of toxicity.")
                            .atLeast(0)
                            .atMost(1)
                            .perBasket(),
                    "{S3: 0.4}")
            .orElse("the acceptable rate")
            .echoing(stated -> stated.study().toxicity().map(Toxicity::rates).filter(rates -> !rates.isEmpty()));
    public static final StudyKey<Double> ODDS_RATIO = StudyKey.of(
                    Parameter.number(
                                    "odds_ratio",
                                    "The association of one patient's response and toxicity. Above 1, they tend to come together.")
                            .above(0)
                            .atMost(Toxicity.MAX_ODDS_RATIO)
                            .orElse(1.0),
                    "2")
            .echoing(stated -> stated.study().toxicity().map(Toxicity::oddsRatio));
    public static final StudyKey<String> TOXICITY = StudyKey.of(
                    Kind.SECTION,
                    "toxicity",
                    "The rule that stops a basket for toxicity. Scenarios include its stops, and calibration does not count on them.",
                    "{looks: [6, 12], acceptable: 0.2, false_alarm: 0.1}",
                    LOOKS,
                    STOP_AT_LEAST,
                    FALSE_ALARM,
                    ACCEPTABLE,
                    RATES,
                    ODDS_RATIO)
            .orElse("none")
            .echoing(stated -> stated.study().toxicity());

    private CohortSchema() {}

    private static Function<Stated, @Nullable Object> ofRules(Function<ToxicityRule, Object> value) {
        return stated -> stated.study()
                .toxicity()
                .map(given -> given.rules().stream().map(value).toList());
    }

    private static @Nullable Object external(Stated stated) {
        Json cohorts = new Json();
        stated.study()
                .external()
                .forEach(cohort -> cohorts.put(
                        cohort.name(),
                        new Json()
                                .put(PATIENTS.name(), cohort.patients())
                                .put(RESPONSES.name(), cohort.responses())
                                .put(NULL_RATE.name(), cohort.nullRate())));
        return stated.study().external().isEmpty() ? null : cohorts;
    }
}
