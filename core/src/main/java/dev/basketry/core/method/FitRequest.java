package dev.basketry.core.method;

import dev.basketry.core.Counts;
import java.util.random.RandomGenerator;

/** What a model is given to fit. */
public final class FitRequest {
    private final Counts data;
    private final RandomGenerator random;

    private final boolean oneOfMany;

    private FitRequest(Counts data, RandomGenerator random, boolean oneOfMany) {
        this.oneOfMany = oneOfMany;
        this.data = data;
        this.random = random;
    }

    /** A request to fit these counts. */
    public static FitRequest of(Counts data, RandomGenerator random) {
        return new FitRequest(data, random, false);
    }

    /** This request, for one of many imagined trials. */
    public FitRequest asOneOfMany() {
        return new FitRequest(data, random, true);
    }

    /** False for a real trial, for which a model that {@link Model#isApproximate is approximate} may take more care. */
    public boolean isOneOfMany() {
        return oneOfMany;
    }

    /** The counts, in the order of the context's baskets. */
    public Counts data() {
        return data;
    }

    /** The only randomness that a model may use. The engine seeds it from the study's seed and the data. */
    public RandomGenerator random() {
        return random;
    }
}
