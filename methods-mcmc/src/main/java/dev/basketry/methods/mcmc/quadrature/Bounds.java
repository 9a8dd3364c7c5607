package dev.basketry.methods.mcmc.quadrature;

/** What Math gains in Java 21. */
final class Bounds {
    private Bounds() {}

    static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
