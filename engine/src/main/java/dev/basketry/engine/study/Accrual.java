package dev.basketry.engine.study;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * How patients arrive in calendar time, and how long their responses take to read. Each basket's arrivals are a Poisson
 * process. All times are months from the start of the trial. It is immutable, and checked when its study is built.
 */
public final class Accrual {

    /** The highest rate of a basket, in patients a month. */
    public static final int MAX_PER_MONTH = 100_000;

    /** The longest time that can be given. */
    public static final int MAX_MONTHS = 1200;

    // A basket that is slower still would take ages to fill, and is treated as one that never does.
    private static final double SLOWEST = 1e-4;

    private final List<Double> perMonth;
    private List<Double> opens;
    private List<Double> rampMonths;
    private double assessment;
    private boolean pauseAtLooks;
    private OptionalDouble maxMonths = OptionalDouble.empty();
    private OptionalInt maxTotal = OptionalInt.empty();

    private Accrual(List<Double> perMonth) {
        this.perMonth = List.copyOf(perMonth);
        opens = Collections.nCopies(perMonth.size(), 0.0);
        rampMonths = opens;
    }

    /** A rate for each basket. All open at once, responses are known at once, and nothing caps enrolment. */
    public static Accrual of(List<Double> perMonth) {
        return new Accrual(perMonth);
    }

    /** This accrual with the month in which each basket opens. */
    public Accrual withOpens(List<Double> months) {
        return changed(copy -> copy.opens = List.copyOf(months));
    }

    /** This accrual with the months over which each basket's rate rises in a straight line from 0. */
    public Accrual withRampMonths(List<Double> months) {
        return changed(copy -> copy.rampMonths = List.copyOf(months));
    }

    /** This accrual with the months from a patient's enrolment until the response is known. */
    public Accrual withAssessment(double months) {
        return changed(copy -> copy.assessment = months);
    }

    /** This accrual with or without turning away the patients who arrive while their basket's look waits. */
    public Accrual withPauseAtLooks(boolean pause) {
        return changed(copy -> copy.pauseAtLooks = pause);
    }

    /** This accrual with a month in which enrolment closes everywhere. */
    public Accrual withMaxMonths(double months) {
        return changed(copy -> copy.maxMonths = OptionalDouble.of(months));
    }

    /** This accrual with a number of patients at which enrolment closes everywhere. */
    public Accrual withMaxTotal(int patients) {
        return changed(copy -> copy.maxTotal = OptionalInt.of(patients));
    }

    private Accrual changed(Consumer<Accrual> change) {
        Accrual copy = new Accrual(perMonth);
        copy.opens = opens;
        copy.rampMonths = rampMonths;
        copy.assessment = assessment;
        copy.pauseAtLooks = pauseAtLooks;
        copy.maxMonths = maxMonths;
        copy.maxTotal = maxTotal;
        change.accept(copy);
        return copy;
    }

    /** Each basket's mean arrivals in a month, once its ramp is over. */
    public List<Double> perMonth() {
        return perMonth;
    }

    /** The month in which each basket opens. */
    public List<Double> opens() {
        return opens;
    }

    /** The months that each basket takes from opening to its full rate. */
    public List<Double> rampMonths() {
        return rampMonths;
    }

    /** The months from a patient's enrolment until the response is known. */
    public double assessment() {
        return assessment;
    }

    /** Whether a basket enrols nobody while its look waits for responses. */
    public boolean pauseAtLooks() {
        return pauseAtLooks;
    }

    /** The month in which enrolment closes everywhere. */
    public OptionalDouble maxMonths() {
        return maxMonths;
    }

    /** The number of patients at which enrolment closes everywhere. */
    public OptionalInt maxTotal() {
        return maxTotal;
    }

    /** Whether a basket's rate is 0, or so near it that only a cap can close the basket. */
    public boolean neverFills(int basket) {
        return perMonth.get(basket) < SLOWEST;
    }
}
