package dev.basketry.engine.timeline;

import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;

/**
 * Runs one trial after another in calendar time. Looks are held in the order of their months, each for one basket, and
 * the design decides them as in any other trial. It belongs to one thread.
 */
final class TimedTrial {
    private final Accrual accrual;
    private final TrialWalk walk;
    private final boolean hasRule;
    private final TimedCohort[] cohorts;
    private final TrialState state;
    private final double[] months;
    private final KthSelector selector = new KthSelector();
    private double closes; // everywhere, by a cap; infinite where none binds

    TimedTrial(Study study, TrialWalk walk) {
        this.walk = walk;
        accrual = study.accrual().orElseThrow();
        hasRule = study.plan().rule().isPresent();
        cohorts = IntStream.range(0, study.baskets().size())
                .mapToObj(i ->
                        new TimedCohort(accrual, i, study.plan().schedules().get(i)))
                .toArray(TimedCohort[]::new);
        state = TrialState.start(cohorts.length);
        months = new double[study.plan().sizes().stream().mapToInt(size -> size).sum()];
    }

    /** Draws a trial at these true rates, and gives the baskets at the sizes that they reached. */
    TrialState run(List<Cohort> truth, DoubleSupplier uniform) {
        for (int i = 0; i < cohorts.length; i++) {
            cohorts[i].draw(truth.get(i), uniform);
        }
        closes = cap();
        for (int basket = nextToLook(); basket >= 0; basket = nextToLook()) {
            hold(basket);
        }
        show(Double.POSITIVE_INFINITY);
        return state;
    }

    private int nextToLook() {
        int first = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cohorts.length; i++) {
            double month = cohorts[i].nextLook(closes);
            if (month < soonest) {
                soonest = month;
                first = i;
            }
        }
        return first;
    }

    private void hold(int basket) {
        TimedCohort cohort = cohorts[basket];
        int look = cohort.looksHeld();
        double month = cohort.nextLook(closes);
        Status decided = Status.TOXIC;
        if (!cohort.isToxicNext()) {
            if (hasRule) {
                show(month);
            }
            cohort.showAtLook(state, basket);
            decided = walk.decide(state, look, basket).status();
        }
        cohort.hold(decided);
        if (decided.isStopped() && month < closes) {
            // Its places go to the others, so a cap on the total is met later.
            closes = cap();
        }
    }

    private void show(double month) {
        for (int i = 0; i < cohorts.length; i++) {
            cohorts[i].show(state, i, month, closes);
        }
    }

    /** When a cap closes enrolment, unless another basket stops first. */
    private double cap() {
        double byCalendar = accrual.maxMonths().orElse(Double.POSITIVE_INFINITY);
        int total = accrual.maxTotal().orElse(Integer.MAX_VALUE);
        if (total >= months.length) {
            return byCalendar;
        }
        int count = 0;
        for (TimedCohort cohort : cohorts) {
            count += cohort.copyMonths(months, count);
        }
        return total > count
                ? byCalendar
                : Math.min(byCalendar, selector.select(Arrays.copyOf(months, count), null, total - 1));
    }

    TimedCohort cohort(int basket) {
        return cohorts[basket];
    }

    int enrolled(int basket) {
        return enrolledBy(basket, closes);
    }

    int enrolledBy(int basket, double month) {
        return cohorts[basket].enrolledBy(Math.min(month, closes));
    }

    double closedAt(int basket) {
        return cohorts[basket].closedAt(closes);
    }

    /** The later of the last assessment and the close of enrolment in the last basket. */
    double duration() {
        double duration = 0;
        for (int i = 0; i < cohorts.length; i++) {
            int enrolled = enrolled(i);
            double assessed = enrolled == 0 ? 0 : cohorts[i].enrolledAt(enrolled) + accrual.assessment();
            duration = Math.max(duration, Math.max(assessed, closedAt(i)));
        }
        return duration;
    }
}
