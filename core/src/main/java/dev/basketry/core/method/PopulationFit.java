package dev.basketry.core.method;

import dev.basketry.core.Basket;
import dev.basketry.core.Posterior;
import java.util.Optional;

/**
 * What one trial says of the population of tumour types, whose log-odds of response have the centre mu and the standard
 * deviation sigma. One thread uses it at a time, so it may compute on demand.
 *
 * <p>A question names a basket, since a model may work relative to null rates. It need not be one of the study's.
 */
public interface PopulationFit {
    /** The rate at the centre of the population: expit(mu), after any offset for such a basket. */
    Posterior typical(Basket basket);

    /** The rate of a tumour type that has no data: expit(mu + sigma Z), after the same offset. */
    Posterior newBasket(Basket basket);

    /** The value that sigma stays below with this posterior probability, which lies strictly between 0 and 1. */
    double sigmaQuantile(double probability);

    /** How well the sampler did, where the fit was sampled. */
    default Optional<Diagnostics> diagnostics() {
        return Optional.empty();
    }
}
