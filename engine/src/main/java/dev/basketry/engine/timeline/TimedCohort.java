package dev.basketry.engine.timeline;

import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.trial.Patients;
import dev.basketry.engine.trial.TrialState;
import java.util.function.DoubleSupplier;

/**
 * One basket's patients in one trial. All that it could enrol are drawn at the start, so every method meets the same
 * ones: a stop or a cap only cuts the list short. It is drawn afresh for each trial, and belongs to one thread.
 */
final class TimedCohort {
    private final Arrivals arrivals;
    private final Schedule schedule;
    private final double assessment;
    private final boolean pauses;
    private final double[] enrolledAt;
    private final Patients patients;
    private int stoppedAt; // the patients of the look that stopped it
    private int available; // all but those who would come after its stop
    private int looksHeld;
    private Status status = Status.OPEN;

    TimedCohort(Accrual accrual, int basket, Schedule schedule) {
        this.schedule = schedule;
        arrivals = Arrivals.of(accrual, basket);
        assessment = accrual.assessment();
        pauses = accrual.pauseAtLooks();
        enrolledAt = new double[schedule.size()];
        patients = new Patients(schedule.size());
    }

    void draw(Cohort cohort, DoubleSupplier uniform) {
        patients.clear();
        double expected = 0;
        for (int k = 0, look = 0; k < enrolledAt.length; k++) {
            expected -= Math.log(1 - uniform.getAsDouble());
            enrolledAt[k] = arrivals.monthOf(expected);
            patients.add(cohort, uniform.getAsDouble());
            if (pauses && k + 1 == schedule.patientsAt(look) && Double.isFinite(enrolledAt[k])) {
                // The process has no memory, so it starts afresh when the look is held.
                expected = Math.max(expected, arrivals.expectedBy(enrolledAt[k] + assessment));
                look++;
            }
        }
        available = enrolledAt.length;
        looksHeld = 0;
        status = Status.OPEN;
    }

    /** The month of its next look; infinite if it has none, or enrolment closes before the look has its patients. */
    double nextLook(double closes) {
        return status.isStopped()
                        || (looksHeld == schedule.looks().size() && !isToxicNext())
                        || enrolledAt(nextPatients()) > closes
                ? Double.POSITIVE_INFINITY
                : knownAt(nextPatients());
    }

    /** Whether toxicity stops it before its next look for response, or at that look. */
    boolean isToxicNext() {
        return patients.toxicAt() <= schedule.patientsAt(looksHeld);
    }

    private int nextPatients() {
        return Math.min(patients.toxicAt(), schedule.patientsAt(looksHeld));
    }

    /** A toxicity is known when the response is. */
    private double knownAt(int first) {
        return enrolledAt(first) + assessment;
    }

    /** Records what its next look decided. */
    void hold(Status decided) {
        int seen = nextPatients();
        if (decided.isStopped()) {
            stoppedAt = seen;
            available = enrolledBy(knownAt(seen));
        }
        status = decided;
        looksHeld += looksHeld < schedule.looks().size() && seen == schedule.patientsAt(looksHeld) ? 1 : 0;
    }

    int looksHeld() {
        return looksHeld;
    }

    double lookMonth(int look) {
        return knownAt(schedule.patientsAt(look));
    }

    /** When the k-th patient comes, counted from 1. */
    double enrolledAt(int k) {
        return enrolledAt[k - 1];
    }

    int enrolledBy(double month) {
        int low = 0;
        int high = available;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (enrolledAt[middle] <= month) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Shows the basket as an analysis in this month would find it. Patients past a stop are in no analysis. */
    void show(TrialState state, int basket, double month, double closes) {
        int assessed = status.isStopped() ? stoppedAt : enrolledBy(Math.min(month - assessment, closes));
        boolean complete = assessed == schedule.size() || (closes <= month && assessed == enrolledBy(closes));
        state.set(
                basket,
                assessed,
                patients.responsesAmong(assessed),
                complete && !status.isStopped() ? Status.COMPLETE : status);
    }

    /** Shows the basket at its next look, which uses its first patients alone. */
    void showAtLook(TrialState state, int basket) {
        int first = schedule.patientsAt(looksHeld);
        state.set(basket, first, patients.responsesAmong(first), Status.OPEN);
    }

    /** When it enrolled no more, in a trial that has ended: as it filled, at its stop, or by a cap. */
    double closedAt(double closes) {
        double own = status.isStopped() ? knownAt(stoppedAt) : Double.POSITIVE_INFINITY;
        double full = enrolledAt.length == 0 ? 0 : enrolledAt(enrolledAt.length);
        return Math.min(Math.min(own, full), closes);
    }

    /** Copies the months of the patients that it can still enrol, and says how many. */
    int copyMonths(double[] into, int at) {
        System.arraycopy(enrolledAt, 0, into, at, available);
        return available;
    }
}
