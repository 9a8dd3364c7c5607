package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A study's rules for toxicity, and what its scenarios assume of it. Cutoffs are calibrated with no toxicity, so that alpha never
 * rests on a safety stop. Scenarios include the stops.
 *
 * @param rules one for each basket
 * @param rates by the name of a scenario, each basket's true rate of toxicity; any other scenario has the acceptable rates
 * @param oddsRatio between one patient's response and toxicity; 1 makes them independent
 */
public record Toxicity(List<ToxicityRule> rules, Map<String, List<Double>> rates, double oddsRatio) {
    /** The highest odds ratio, and the reciprocal of the lowest. */
    public static final double MAX_ODDS_RATIO = 1e6;

    /** Copies what it is given, and checks the ranges. */
    public Toxicity {
        rules = List.copyOf(rules);
        Map<String, List<Double>> copy = new LinkedHashMap<>();
        rates.forEach((scenario, own) -> copy.put(scenario, List.copyOf(own)));
        rates = Collections.unmodifiableMap(copy);
        if (!(oddsRatio >= 1 / MAX_ODDS_RATIO && oddsRatio <= MAX_ODDS_RATIO)) {
            throw new InvalidInputException(Problem.at(
                    "odds_ratio",
                    oddsRatio + " is out of range",
                    "Give a positive number, from 0.000001 to 1000000. 1 means no association."));
        }
        if (!rates.values().stream().flatMap(List::stream).allMatch(rate -> rate >= 0 && rate <= 1)) {
            throw new InvalidInputException(Problem.at("rates", "a rate is outside 0 to 1", "Give proportions."));
        }
    }

    /** One rule for all of so many baskets, at its acceptable rate in every scenario, and independent of response. */
    public static Toxicity of(ToxicityRule rule, int baskets) {
        return new Toxicity(Collections.nCopies(baskets, rule), Map.of(), 1);
    }

    /** The same with each basket's true rate in one scenario. */
    public Toxicity withRates(String scenario, List<Double> own) {
        Map<String, List<Double>> more = new LinkedHashMap<>(rates);
        more.put(scenario, own);
        return new Toxicity(rules, more, oddsRatio);
    }

    /** The same with another association of the two outcomes. */
    public Toxicity withOddsRatio(double ratio) {
        return new Toxicity(rules, rates, ratio);
    }

    /** The same with the boundaries at these sizes written out, so that they stay if the sizes change. */
    public Toxicity lockedAt(List<Integer> sizes) {
        return new Toxicity(
                IntStream.range(0, rules.size())
                        .mapToObj(i -> rules.get(i).lockedAt(sizes.get(i)))
                        .toList(),
                rates,
                oddsRatio);
    }

    /** A basket's true rate of toxicity in a scenario. */
    public double rate(String scenario, int basket) {
        return Optional.ofNullable(rates.get(scenario))
                .map(own -> own.get(basket))
                .orElse(rules.get(basket).acceptable());
    }
}
