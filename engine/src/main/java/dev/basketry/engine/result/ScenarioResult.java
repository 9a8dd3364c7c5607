package dev.basketry.engine.result;

import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import java.util.List;
import java.util.Optional;

/**
 * One method in one scenario. A metric over no baskets is empty, never 0.
 *
 * @param scenario the true rates
 * @param baskets each basket's figures
 * @param fpr the mean rejection of the null baskets
 * @param fwer the chance of at least one false positive
 * @param fdr the mean share of false positives among the promising baskets
 * @param tpr the mean rejection of the active baskets
 * @param ccr the mean chance of the right verdict
 * @param anyPower the chance that some active basket is promising
 * @param claim the chance that the tumour-agnostic claim is met; present if the study makes one
 */
public record ScenarioResult(
        Scenario scenario,
        List<BasketResult> baskets,
        Optional<Estimate> fpr,
        Optional<Estimate> fwer,
        Optional<Estimate> fdr,
        Optional<Estimate> tpr,
        Estimate ccr,
        Optional<Estimate> anyPower,
        Optional<Estimate> claim) {
    /** Copies the list. */
    public ScenarioResult {
        baskets = List.copyOf(baskets);
    }

    /** One kind of error, where the scenario has the null baskets for it. Only BWER reads {@code basket}. */
    public Optional<Estimate> error(ErrorRate kind, int basket) {
        return switch (kind) {
            case BWER ->
                Optional.of(baskets.get(basket)).filter(BasketResult::isNull).map(BasketResult::rejection);
            case FPR -> fpr;
            case FWER -> fwer;
            case FDR -> fdr;
        };
    }
}
