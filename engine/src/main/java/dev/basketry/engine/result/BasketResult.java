package dev.basketry.engine.result;

import java.util.Optional;

/**
 * One basket in one scenario.
 *
 * @param isNull whether its true rate is at most its null rate, so that a rejection is a type I error
 * @param rejection the chance that it is called promising
 * @param earlyStop the chance that it stops at a look, for either reason
 * @param expectedSize the mean number of its patients
 * @param accuracy present if the study asks for estimation
 */
public record BasketResult(
        boolean isNull, Estimate rejection, Estimate earlyStop, Estimate expectedSize, Optional<Accuracy> accuracy) {}
