package dev.basketry.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * One method's chances, averaged over the study's beliefs.
 *
 * @param any the chance that any basket is called promising
 * @param baskets each basket's chances
 */
public record Assurance(Estimate any, List<OfBasket> baskets) {
    /** Copies the list. */
    public Assurance {
        baskets = List.copyOf(baskets);
    }

    /**
     * One basket's chances.
     *
     * @param promising that it is called promising
     * @param activeIfPromising that its true rate is then above its null rate; empty if it is never promising
     * @param inactiveIfNot that it has at most its null rate if it is not promising; empty if it always is
     */
    public record OfBasket(
            Estimate promising, Optional<Estimate> activeIfPromising, Optional<Estimate> inactiveIfNot) {}

    /** False if the figures come from simulated trials. */
    public boolean exact() {
        return any.isExact();
    }
}
