package dev.basketry.engine.study;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.math.Binomial;
import java.util.List;

/**
 * One basket's patients, as a scenario has them respond. The chances of all its data come from here. A cohort only yields
 * data: what gets a verdict is a hypothesis about it.
 *
 * @param rate the chance that each patient responds
 */
public record Cohort(double rate) {
    /** The chance of each number of responses in so many patients. */
    public double[] responses(int patients) {
        return Binomial.probabilities(patients, rate);
    }

    /** Every ending that a schedule allows, with its chance. All cohorts have the same endings, in the same order. */
    public List<Ending> endings(Schedule schedule) {
        return schedule.endings(rate);
    }
}
