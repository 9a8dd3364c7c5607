package dev.basketry.engine.result;

/**
 * How well one basket's rate is estimated.
 *
 * @param bias of the posterior mean
 * @param mse of the posterior mean
 * @param coverage of the equal-tailed 95% interval
 */
public record Accuracy(Estimate bias, Estimate mse, Estimate coverage) {}
