package dev.basketry.core.method;

import dev.basketry.core.Counts;
import java.util.random.RandomGenerator;

/** What a model is given to fit. */
public final class FitRequest {
    private final Counts data;
    private final RandomGenerator random;

    private FitRequest(Counts data, RandomGenerator random) {
        this.data = data;
        this.random = random;
    }

    /** A request to fit these counts. */
    public static FitRequest of(Counts data, RandomGenerator random) {
        return new FitRequest(data, random);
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
