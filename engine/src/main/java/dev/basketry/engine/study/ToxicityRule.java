package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One basket's rule for toxicity. It stops when at least so many of its first patients had one. That comes before any other
 * decision at the look, and the basket is then never promising.
 *
 * @param looks the numbers of patients at which it is held, rising; one at the basket's full size counts
 * @param stopAtLeast for each look, the toxicities that stop it; empty where they follow from {@code falseAlarm}
 * @param falseAlarm the chance of ever stopping at the acceptable rate, which gives a Pocock-type boundary
 * @param acceptable the acceptable rate of toxicity, which is the true one wherever a scenario gives no other
 */
public record ToxicityRule(
        List<Integer> looks, List<Integer> stopAtLeast, OptionalDouble falseAlarm, double acceptable) {
    /** The latest look. The work of exact figures grows with its cube. */
    public static final int MAX_PATIENTS = 500;

    private static final String BOUNDARY = "stop_at_least";

    /** Checks that the looks rise, and that the boundaries can be reached and do not fall. */
    public ToxicityRule {
        looks = List.copyOf(looks);
        stopAtLeast = List.copyOf(stopAtLeast);
        List<Problem> problems = new ArrayList<>();
        if (!looks.equals(looks.stream()
                .filter(look -> look >= 1 && look <= MAX_PATIENTS)
                .distinct()
                .sorted()
                .toList())) {
            problems.add(Problem.at(
                    "looks",
                    looks + " does not rise, from 1 to at most " + MAX_PATIENTS,
                    "List the looks in order, each once. For looks that differ by basket, give a list of lists."));
        }
        if (!(acceptable > 0 && acceptable < 1)) {
            problems.add(Problem.at("acceptable", acceptable + " is out of range", "Give a rate above 0 and below 1."));
        }
        if (falseAlarm.isEmpty()) {
            problemOf(looks, stopAtLeast).ifPresent(problems::add);
        } else if (!stopAtLeast.isEmpty()) {
            problems.add(Problem.at(
                    "false_alarm",
                    "it chooses the boundaries, and stop_at_least gives them too",
                    "Keep one of the two."));
        } else if (!(falseAlarm.getAsDouble() > 0 && falseAlarm.getAsDouble() < 1)) {
            problems.add(Problem.at(
                    "false_alarm",
                    falseAlarm.getAsDouble() + " is out of range",
                    "Give a chance above 0 and below 1."));
        }
        InvalidInputException.throwIfAny(problems);
    }

    /** A rule with boundaries of one's own. */
    public static ToxicityRule typed(List<Integer> looks, List<Integer> stopAtLeast, double acceptable) {
        return new ToxicityRule(looks, stopAtLeast, OptionalDouble.empty(), acceptable);
    }

    /** A rule that stops a basket at the acceptable rate with at most this chance. */
    public static ToxicityRule pocock(List<Integer> looks, double falseAlarm, double acceptable) {
        return new ToxicityRule(looks, List.of(), OptionalDouble.of(falseAlarm), acceptable);
    }

    private static Optional<Problem> problemOf(List<Integer> looks, List<Integer> boundaries) {
        if (boundaries.size() != looks.size()) {
            return Optional.of(Problem.at(
                    BOUNDARY,
                    boundaries.isEmpty()
                            ? "it is missing"
                            : "its length is " + boundaries.size() + ", and that of looks is " + looks.size(),
                    "Give one boundary for each look, or false_alarm in its place."));
        }
        for (int k = 0; k < looks.size(); k++) {
            int boundary = boundaries.get(k);
            if (boundary < 1 || boundary > looks.get(k)) {
                return Optional.of(Problem.at(
                        BOUNDARY,
                        "at least " + boundary + " toxicities in " + looks.get(k) + " patients "
                                + (boundary < 1 ? "stops every basket" : "cannot occur"),
                        "Give a boundary from 1 to " + looks.get(k) + ", or leave that look out."));
            }
            if (k > 0 && boundary < boundaries.get(k - 1)) {
                return Optional.of(Problem.at(
                        BOUNDARY,
                        boundaries + " falls, so a later look would stop with fewer toxicities than an earlier one",
                        "Give each look's boundary among all the patients so far."));
            }
        }
        return Optional.empty();
    }

    /** The boundary in force in a basket of this size, which takes no look past its end. */
    public ToxicityBoundary atSize(int size) {
        List<Integer> taken = looks.stream().filter(look -> look <= size).toList();
        return falseAlarm.isPresent()
                ? ToxicityBoundary.pocock(taken, acceptable, falseAlarm.getAsDouble())
                : new ToxicityBoundary(taken, stopAtLeast.subList(0, taken.size()));
    }

    /** This rule with its boundary at a size written out, so that it no longer follows the size. */
    ToxicityRule lockedAt(int size) {
        if (falseAlarm.isEmpty()) {
            return this;
        }
        ToxicityBoundary boundary = atSize(size);
        List<Integer> stopping = IntStream.range(0, boundary.looks().size())
                .filter(boundary::canStop)
                .boxed()
                .toList();
        return typed(
                stopping.stream().map(boundary.looks()::get).toList(),
                stopping.stream().map(boundary.stopAtLeast()::get).toList(),
                acceptable);
    }
}
