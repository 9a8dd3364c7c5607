package dev.basketry.engine.result;

import dev.basketry.engine.study.Study;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Three values of TPR-avg to set beside a method's. Each is empty where a rule decides the looks, or the scenarios lack
 * the baskets that it needs. Those of a simulated method carry the standard error of its error rates.
 *
 * @param sameNullError that of the best test of each basket's own data, at the method's error under the global null
 * @param sameMaxError that of the same test at the method's BWER-max, which it has under the global null too
 * @param ceiling the highest of any rule that keeps the boundaries and has no more error, where the study asks for it
 */
public record Reference(Optional<Estimate> sameNullError, Optional<Estimate> sameMaxError, OptionalDouble ceiling) {
    /** The references of one of a study's methods. */
    public static Reference of(Study study, MethodResult method, OptionalDouble ceiling) {
        NoBorrowing test = new NoBorrowing(study);
        return new Reference(
                test.atErrors(i -> method.globalNull().baskets().get(i).rejection()),
                method.summary().bwerMax().flatMap(error -> test.atErrors(i -> error)),
                ceiling);
    }
}
