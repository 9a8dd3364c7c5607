package dev.basketry.engine.study;

import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import java.util.List;
import java.util.stream.IntStream;

/** A rule that stops no basket for efficacy before it has the responses that success requires. */
record EnoughResponses(InterimRule rule, List<Integer> least) implements AmendedRule {
    /** The plan with its boundaries for efficacy raised that far, and its rule held to the same. */
    static Plan applyTo(Plan plan, List<Integer> least) {
        if (least.stream().allMatch(count -> count == 0)) {
            return plan;
        }
        Plan raised = plan.withSchedules(IntStream.range(0, least.size())
                .mapToObj(i -> raised(plan.schedules().get(i), least.get(i)))
                .toList());
        return plan.rule()
                .filter(rule -> !(rule instanceof EnoughResponses held && held.least.equals(least)))
                .map(rule -> raised.withRule(new EnoughResponses(rule, least), plan.ruleInWords()))
                .orElse(raised);
    }

    private static Schedule raised(Schedule schedule, int least) {
        return new Schedule(
                schedule.size(),
                schedule.looks().stream()
                        .map(look -> new Look(
                                look.patients(),
                                look.stopAtMost(),
                                Math.min(look.patients() + 1, Math.max(least, look.stopAtLeast()))))
                        .toList());
    }

    @Override
    public Decision decide(Interim trial, int basket) {
        Decision decision = rule.decide(trial, basket);
        return decision == Decision.STOP_FOR_EFFICACY && trial.data().responses(basket) < least.get(basket)
                ? Decision.CONTINUE
                : decision;
    }
}
