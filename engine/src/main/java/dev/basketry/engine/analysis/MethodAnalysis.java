package dev.basketry.engine.analysis;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Candidate;
import java.util.List;
import java.util.Optional;

/**
 * A real trial under one method.
 *
 * @param candidate the method, as the study gave it
 * @param baskets each basket's results
 * @param weights row i borrows from column j, and the last columns are the external cohorts'; empty where the method has no weights
 * @param overallErrorAtActualSizes the FPR, FWER or FDR of the protocol's cutoffs under the global null at the sizes
 *     reached, where the study calibrates one of these
 * @param population what it says of tumour types at large, where the method has a population
 */
public record MethodAnalysis(
        Candidate candidate,
        List<BasketAnalysis> baskets,
        List<List<Double>> weights,
        Optional<Estimate> overallErrorAtActualSizes,
        Optional<Population> population) {
    /** Copies the lists. */
    public MethodAnalysis {
        baskets = List.copyOf(baskets);
        weights = weights.stream().map(List::copyOf).toList();
    }

    /** The method's name in the study. */
    public String label() {
        return candidate.label();
    }
}
