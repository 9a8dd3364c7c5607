package dev.basketry.methods.mcmc.model;

/** A normal distribution on the log-odds scale. */
public record Normal(double mean, double sd) {
    /** The log of the square root of 2 pi. */
    public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** The log density, less its value at the mean. */
    public double logKernel(double x) {
        double z = (x - mean) / sd;
        return -0.5 * z * z;
    }

    public double logDensity(double x) {
        return logKernel(x) - Math.log(sd) - LOG_ROOT_TWO_PI;
    }
}
