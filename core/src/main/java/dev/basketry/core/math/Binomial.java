package dev.basketry.core.math;

/** The binomial distribution, as a table. */
public final class Binomial {
    private Binomial() {}

    /** P(Y = y) for y = 0 to n, at any rate in [0, 1]. */
    public static double[] probabilities(int patients, double rate) {
        if (patients < 0 || !(rate >= 0 && rate <= 1)) {
            throw new IllegalArgumentException("There is no binomial with n = " + patients + " and p = " + rate);
        }
        // Outwards from the mode, where nothing can underflow.
        double[] p = new double[patients + 1];
        int mode = Math.min(patients, (int) ((patients + 1) * rate));
        double odds = rate / (1 - rate);
        p[mode] = 1;
        double total = 1;
        for (int y = mode; y < patients && p[y] > Double.MIN_NORMAL; y++) {
            p[y + 1] = p[y] * odds * (patients - y) / (y + 1);
            total += p[y + 1];
        }
        for (int y = mode; y > 0 && p[y] > Double.MIN_NORMAL; y--) {
            p[y - 1] = p[y] / odds * y / (patients - y + 1);
            total += p[y - 1];
        }
        for (int y = 0; y <= patients; y++) {
            p[y] /= total;
        }
        return p;
    }
}
