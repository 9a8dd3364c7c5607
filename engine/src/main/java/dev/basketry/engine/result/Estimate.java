package dev.basketry.engine.result;

import dev.basketry.engine.study.Calibration;
import java.util.List;

/**
 * One operating characteristic.
 *
 * @param value the figure
 * @param precision how far it can be trusted
 */
public record Estimate(double value, Precision precision) {
    /** A figure with no Monte Carlo error. */
    public static Estimate exact(double value) {
        return new Estimate(value, Precision.EXACT);
    }

    /** A figure from simulated trials. */
    public static Estimate simulated(double value, double standardError) {
        return new Estimate(value, new Precision.Simulated(standardError));
    }

    /** The mean of some simulated trials, from their sums. With 0 trials, the sum is over probabilities and so exact. */
    public static Estimate mean(double sum, double sumOfSquares, double trials) {
        double mean = sum / trials;
        return trials == 0
                ? exact(sum)
                : simulated(mean, Math.sqrt(Math.max(0, sumOfSquares / trials - mean * mean) / trials));
    }

    /** A proportion of some simulated trials, with the binomial standard error. With 0 trials it is exact. */
    public static Estimate proportion(double share, double trials) {
        double value = Math.max(0, Math.min(1, share));
        return trials == 0 ? exact(value) : simulated(value, Math.sqrt(value * (1 - value) / trials));
    }

    /** The mean of figures from the same trials. The mean of their standard errors bounds its own. */
    public static Estimate average(List<Estimate> figures) {
        return figures.get(0)
                .with(
                        figures.stream().mapToDouble(Estimate::value).average().orElseThrow(),
                        figures.stream()
                                .mapToDouble(Estimate::standardError)
                                .average()
                                .orElseThrow());
    }

    /** A figure that follows from this one: exact if this is, and else simulated with the given error. */
    public Estimate with(double newValue, double standardError) {
        return isExact() ? exact(newValue) : simulated(newValue, standardError);
    }

    /** False if it comes from simulated trials. */
    public boolean isExact() {
        return !(ofValue() instanceof Precision.Simulated);
    }

    /** Its Monte Carlo standard error; 0 where it is exact. */
    public double standardError() {
        return ofValue() instanceof Precision.Simulated simulated ? simulated.standardError() : 0;
    }

    /** This figure with a proved bound. A simulated one is brought within it, and an exact one that passes it is a fault. */
    public Estimate boundedBy(double bound) {
        if (isExact() && value > bound + 1e-8) {
            throw new IllegalStateException("An error of " + value + " occurs, above its bound of " + bound);
        }
        return new Estimate(isExact() ? value : Math.min(value, bound), new Precision.Bounded(bound, ofValue()));
    }

    private Precision ofValue() {
        return precision instanceof Precision.Bounded bounded ? bounded.found() : precision;
    }

    /** The figure less so many standard errors. */
    public double lower(double standardErrors) {
        return value - standardErrors * standardError();
    }

    /** The figure plus so many standard errors. */
    public double upper(double standardErrors) {
        return value + standardErrors * standardError();
    }

    /** Whether two independent figures differ by less than three standard errors, and so cannot be told apart. */
    public boolean isWithinErrorOf(Estimate other) {
        return Math.abs(value - other.value)
                < Calibration.DEFAULT_STANDARD_ERRORS * Math.hypot(standardError(), other.standardError());
    }
}
