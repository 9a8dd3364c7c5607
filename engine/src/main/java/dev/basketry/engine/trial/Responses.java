package dev.basketry.engine.trial;

import java.util.function.DoubleSupplier;

/** Where the responses of new patients come from, as a trial is walked. */
public final class Responses {
    /** Every number of responses, with its chance. */
    @FunctionalInterface
    public interface Chances {
        /** The chance of 0 to {@code more} responses in a basket's next patients. The array is only read. */
        double[] of(TrialState state, int basket, int more);
    }

    /** One number of responses. */
    @FunctionalInterface
    public interface Draw {
        /** The responses in the patients that a basket enrols on the way to a look. */
        int of(TrialState state, int basket, int look, int more);

        /** The patients with which the basket stops for toxicity, if it gets so far. */
        default int toxicAt(int basket) {
            return Integer.MAX_VALUE;
        }
    }

    private Responses() {}

    /** Draws by these chances, with one uniform number each time. */
    public static Draw drawn(Chances chances, DoubleSupplier uniform) {
        return (state, basket, look, more) -> draw(chances.of(state, basket, more), uniform);
    }

    /** One place in a list of chances. */
    public static int draw(double[] chances, DoubleSupplier uniform) {
        double left = uniform.getAsDouble();
        int k = 0;
        for (; k < chances.length - 1 && left >= chances[k]; k++) {
            left -= chances[k];
        }
        return k;
    }
}
