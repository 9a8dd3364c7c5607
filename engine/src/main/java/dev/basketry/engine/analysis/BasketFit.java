package dev.basketry.engine.analysis;

import dev.basketry.core.method.Diagnostics;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One basket's posterior, in figures.
 *
 * @param probability q = P(p &gt; p0)
 * @param rate the posterior mean, with its interval
 * @param patientsBorrowed the sum of w<sub>ij</sub> n<sub>j</sub> over the other baskets, where there are weights
 * @param borrowingFactor the patients borrowed for each of its own
 * @param effectiveSampleSize how many patients the posterior is worth, where that is defined
 * @param diagnostics present where the fit was sampled
 * @param density the posterior's shape, for a picture
 */
public record BasketFit(
        double probability,
        RateEstimate rate,
        OptionalDouble patientsBorrowed,
        OptionalDouble borrowingFactor,
        OptionalDouble effectiveSampleSize,
        Optional<Diagnostics> diagnostics,
        Density density) {}
