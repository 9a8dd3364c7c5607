package dev.basketry.core.powerprior;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;

/**
 * A power prior for baskets whose null rates differ. Each lender is first moved to the borrower's scale: it keeps its n,
 * and its odds ratio against its own null rate, so logit r' = logit r - logit p0<sub>lender</sub> + logit
 * p0<sub>borrower</sub>. Similarity, the threshold on the gap and the borrowed data all use n r' responses. A similarity
 * is defined on whole counts, and is interpolated linearly between them.
 */
public final class RelativePowerPrior {
    /** The option. It has no value, and is not echoed, where all null rates agree and it is not given. */
    public static final Parameter<Boolean> RELATIVE_TO_NULL = Parameter.flag(
                    "relative_to_null",
                    "Where null rates differ, compare and borrow odds ratios against each basket's own null rate, not raw rates.")
            .orElse("true", (context, basket) -> {
                if (!context.nullRatesDiffer()) {
                    throw new InvalidInputException(
                            Problem.at("relative_to_null", "it has no effect with one null rate", "Leave it out."));
                }
                return true;
            });

    private RelativePowerPrior() {}

    /** The power prior on each borrower's scale, unless the null rates agree or {@link #RELATIVE_TO_NULL} is off. The descriptor must have that option. */
    public static Model ifAsked(Context context, PowerPrior raw) {
        return context.nullRatesDiffer() && context.get(RELATIVE_TO_NULL) ? new ShiftedLenders(context, raw) : raw;
    }
}
