package dev.basketry.core.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A design worked out for one study: a schedule for each basket, and perhaps a rule that sees them all. Immutable. */
public final class Plan {
    private final List<Schedule> schedules;
    private final @Nullable InterimRule rule;
    private final String ruleInWords;
    private final List<String> notes;

    private Plan(List<Schedule> schedules, @Nullable InterimRule rule, String ruleInWords, List<String> notes) {
        this.schedules = List.copyOf(schedules);
        this.rule = rule;
        this.ruleInWords = ruleInWords;
        this.notes = List.copyOf(notes);
    }

    /** A plan in which each basket stops by its own boundaries. */
    public static Plan of(List<Schedule> schedules) {
        return new Plan(schedules, null, "", List.of());
    }

    /** This plan with a rule, and the rule in words. It is asked about each basket that its boundaries let continue. */
    public Plan withRule(InterimRule newRule, String words) {
        return new Plan(schedules, newRule, words, notes);
    }

    /** This plan with more sentences that the user should read, such as that a look was skipped. */
    public Plan withNotes(List<String> more) {
        return new Plan(
                schedules,
                rule,
                ruleInWords,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** This plan with other schedules, as when a real trial misses its sizes. */
    public Plan withSchedules(List<Schedule> others) {
        return new Plan(others, rule, ruleInWords, notes);
    }

    /** A schedule for each basket. */
    public List<Schedule> schedules() {
        return schedules;
    }

    /** The size of each basket. */
    public List<Integer> sizes() {
        return schedules.stream().map(Schedule::size).toList();
    }

    /** The most looks that any basket has. */
    public int looks() {
        return schedules.stream()
                .mapToInt(schedule -> schedule.looks().size())
                .max()
                .orElse(0);
    }

    /** The rule, if boundaries alone do not decide. */
    public Optional<InterimRule> rule() {
        return Optional.ofNullable(rule);
    }

    /** The rule as a sentence for a protocol; empty without one. */
    public String ruleInWords() {
        return ruleInWords;
    }

    /** What the user should know about this plan. */
    public List<String> notes() {
        return notes;
    }

    /** The decision for a basket that is open at a look: by its boundaries, and then by the rule. */
    public Decision decide(Interim trial, int basket) {
        Decision decision = schedules
                .get(basket)
                .looks()
                .get(trial.look())
                .decide(trial.data().responses(basket));
        return decision == Decision.CONTINUE && rule != null ? rule.decide(trial, basket) : decision;
    }
}
