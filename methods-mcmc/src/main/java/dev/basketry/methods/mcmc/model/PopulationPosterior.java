package dev.basketry.methods.mcmc.model;

import dev.basketry.core.Posterior;
import dev.basketry.core.method.Diagnostics;
import java.util.Optional;

/** The posterior of one population's mu and sigma, and the rates that follow from it. */
public interface PopulationPosterior {
    /** expit(mu + offset). */
    Posterior typical(double offset);

    /** expit(mu + sigma Z + offset). */
    Posterior next(double offset);

    double sigmaQuantile(double probability);

    default Optional<Diagnostics> diagnostics() {
        return Optional.empty();
    }
}
