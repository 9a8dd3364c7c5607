package dev.basketry.engine.result;

import java.util.Optional;

/**
 * One basket in one scenario.
 *
 * @param isNull whether its true rate is at most its null rate, so that a rejection is a type I error
 * @param rejection the chance that it is called promising
 * @param earlyStop the chance that it stops at a look, for any reason
 * @param expectedSize the mean number of its patients
 * @param accuracy present if the study asks for estimation
 * @param borrowed the mean number of patients that it borrows; present under estimation, if the method has weights
 * @param consider the chance that it ends as neither go nor no-go; present if the study has a threshold for no-go
 * @param noGo the chance that it ends as no-go; likewise
 * @param toxicityStop the chance that it stops for toxicity; present if the study has a rule for that
 */
public record BasketResult(
        boolean isNull,
        Estimate rejection,
        Estimate earlyStop,
        Estimate expectedSize,
        Optional<Accuracy> accuracy,
        Optional<Estimate> borrowed,
        Optional<Estimate> consider,
        Optional<Estimate> noGo,
        Optional<Estimate> toxicityStop) {
    /** The same figures, for a basket that counts as null or as active whatever its rate. */
    public BasketResult asNull(boolean value) {
        return new BasketResult(
                value, rejection, earlyStop, expectedSize, accuracy, borrowed, consider, noGo, toxicityStop);
    }
}
