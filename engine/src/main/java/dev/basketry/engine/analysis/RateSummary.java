package dev.basketry.engine.analysis;

import dev.basketry.core.Posterior;
import dev.basketry.engine.fit.CheckedModel;

/**
 * The posterior of a rate, with its equal-tailed 95% interval.
 *
 * @param mean its mean
 * @param median its median
 * @param lower the interval's lower end
 * @param upper its upper end
 */
public record RateSummary(double mean, double median, double lower, double upper) {
    static RateSummary of(Posterior posterior) {
        return new RateSummary(
                CheckedModel.proportion(posterior.mean()),
                CheckedModel.proportion(posterior.quantile(0.5)),
                CheckedModel.proportion(posterior.quantile(RateEstimate.TAIL)),
                CheckedModel.proportion(posterior.quantile(1 - RateEstimate.TAIL)));
    }
}
