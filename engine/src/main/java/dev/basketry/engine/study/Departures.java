package dev.basketry.engine.study;

import dev.basketry.core.Beta;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What may not go as planned. Each value is tried on its own, at the protocol's cutoffs and boundaries.
 *
 * @param priors other priors, each for all baskets
 * @param nullShifts what is added to the true rate of every null basket
 * @param sizeFactors what the sizes are multiplied by: one factor for all baskets, or one for each
 * @param settings other values of the methods' parameters, likewise
 * @param oddsRatios other odds ratios between response and toxicity, for a study with a rule for toxicity
 */
public record Departures(
        List<Beta> priors,
        List<Double> nullShifts,
        List<List<Double>> sizeFactors,
        Map<String, List<List<Double>>> settings,
        List<Double> oddsRatios) {
    /** The uniform and Jeffreys priors, five points either way, a fifth of the patients either way, and an association of either sign. */
    public static final Departures USUAL = new Departures(
            List.of(new Beta(1, 1), new Beta(0.5, 0.5)),
            List.of(-0.05, 0.05),
            List.of(List.of(0.8), List.of(1.2)),
            Map.of(),
            List.of(0.2, 1.0, 5.0));

    /** The settings that none of these methods takes. */
    public List<Problem> problems(List<Candidate> methods) {
        List<Problem> problems = new ArrayList<>();
        Set<String> known = methods.stream()
                .flatMap(method -> names(method).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        settings.keySet().stream()
                .filter(name -> !known.contains(name))
                .forEach(name ->
                        problems.add(Problem.unknown("parameter", name, known).under("sensitivity", "settings", name)));
        return problems;
    }

    /** The names of a method's parameters. */
    public static List<String> names(Candidate method) {
        return method.method().plugin().descriptor().parameters().stream()
                .map(Parameter::name)
                .toList();
    }
}
