package dev.basketry.engine.study;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.math.Binomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One basket's patients, as a scenario has them respond. The chances of all its data come from here. A cohort only yields data:
 * what gets a verdict is a hypothesis about it.
 *
 * @param rate the chance that each patient responds
 * @param boundary the toxicities that stop it
 * @param toxicity the chance that each patient has one
 * @param both the chance of a response and a toxicity together
 */
public record Cohort(double rate, ToxicityBoundary boundary, double toxicity, double both) {
    /** A cohort that no toxicity stops. */
    public Cohort(double rate) {
        this(rate, ToxicityBoundary.NONE, 0, 0);
    }

    /** A cohort whose two outcomes have this odds ratio: a root of Plackett's quadratic. */
    static Cohort of(double rate, ToxicityBoundary boundary, double toxicity, double oddsRatio) {
        double sum = 1 + (rate + toxicity) * (oddsRatio - 1);
        double root = Math.sqrt(Math.max(0, sum * sum - 4 * oddsRatio * (oddsRatio - 1) * rate * toxicity));
        double both = 2 * oddsRatio * rate * toxicity / (sum + root);
        return boundary.looks().isEmpty()
                ? new Cohort(rate)
                : new Cohort(
                        rate,
                        boundary,
                        toxicity,
                        Math.max(rate + toxicity - 1, Math.min(both, Math.min(rate, toxicity))));
    }

    /** Whether a rule for toxicity can stop it. */
    public boolean isMonitored() {
        return !boundary.looks().isEmpty();
    }

    /** The chance of each number of responses in so many patients. */
    public double[] responses(int patients) {
        return Binomial.probabilities(patients, rate);
    }

    /**
     * Every ending that a schedule allows, with its chance. All cohorts with one boundary have the same endings in the same order,
     * with any stops for toxicity first.
     */
    public List<Ending> endings(Schedule schedule) {
        if (!isMonitored()) {
            return schedule.endings(rate);
        }
        List<Ending> toxic = new ArrayList<>();
        List<Ending> others = new ArrayList<>();
        OpenCohort open = OpenCohort.start(this);
        for (Ending ending : schedule.endings(0)) {
            open.enrolTo(ending.patients(), toxic::add);
            others.add(
                    new Ending(ending.patients(), ending.responses(), ending.status(), open.take(ending.responses())));
        }
        return Stream.concat(toxic.stream(), others.stream()).toList();
    }
}
