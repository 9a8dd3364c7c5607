package dev.basketry.engine.analysis;

import dev.basketry.core.method.Diagnostics;
import dev.basketry.engine.study.Study;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a real trial says of tumour types at large, under one method. It is fitted to every basket, stopped ones too.
 *
 * @param estimate under the method as the study gives it
 * @param otherPriors the same under other priors of sigma, by their names
 * @param claimMet whether the study's claim is met; empty with no claim, and while a basket is open
 */
public record Population(Figures estimate, Map<String, Figures> otherPriors, Optional<Boolean> claimMet) {
    /** Copies the map, in its order. */
    public Population {
        otherPriors = Collections.unmodifiableMap(new LinkedHashMap<>(otherPriors));
    }

    /**
     * The population under one prior. Rates are those of {@link Study#newBasket}.
     *
     * @param typical the rate at its centre
     * @param newBasket the rate of a tumour type that was not studied
     * @param sigma the standard deviation of the log-odds: its median, with a 95% interval
     * @param rate the claim's rate, or else the new basket's null rate
     * @param probability P(a new basket's rate &gt; rate)
     * @param diagnostics present where the fit was sampled
     */
    public record Figures(
            RateSummary typical,
            RateSummary newBasket,
            RateEstimate sigma,
            double rate,
            double probability,
            Optional<Diagnostics> diagnostics) {}
}
