package dev.basketry.engine.study;

import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;

/** A rule whose stops for futility are not obeyed. */
record Overruled(InterimRule rule) implements AmendedRule {
    /** A plan in which no basket stops for futility. */
    static Plan futility(Plan plan) {
        Plan open = plan.withSchedules(plan.schedules().stream()
                .map(schedule -> new Schedule(
                        schedule.size(),
                        schedule.looks().stream()
                                .map(look -> new Look(look.patients(), -1, look.stopAtLeast()))
                                .toList()))
                .toList());
        return plan.rule()
                .map(rule -> open.withRule(new Overruled(rule), plan.ruleInWords()))
                .orElse(open);
    }

    @Override
    public Decision decide(Interim trial, int basket) {
        Decision decision = rule.decide(trial, basket);
        return decision == Decision.STOP_FOR_FUTILITY ? Decision.CONTINUE : decision;
    }
}
