package dev.basketry.core.method;

import java.util.Map;

/**
 * The population of tumour types that a model takes its baskets to come from. It answers what no single basket can: whether
 * the drug will work in a tumour type that was not studied. It must be immutable and thread-safe, as its {@link Model} is.
 */
@FunctionalInterface
public interface PopulationModel {
    /**
     * Fits the population. The data hold every basket, stopped ones too, since leaving out the failures would flatter it. At
     * least one basket has patients. The model's claims on order and on random numbers hold here too.
     */
    PopulationFit fit(FitRequest request);

    /**
     * The same population under other priors of its spread, each named in words, as in "half-normal, scale 1". With few
     * baskets that prior drives the prediction, so an analysis shows them all.
     */
    default Map<String, PopulationModel> underOtherPriors() {
        return Map.of();
    }
}
