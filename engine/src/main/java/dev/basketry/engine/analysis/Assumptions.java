package dev.basketry.engine.analysis;

import java.util.OptionalDouble;

/**
 * How far each assumption must move to flip a verdict, with the data, the cutoff and the others held fixed.
 *
 * @param nullRate the null rate at which P(p &gt; p0) equals the cutoff; the prior stays as planned
 * @param priorPatients the fewest imagined patients, to a tenth, whose addition to the basket's prior flips the verdict;
 *     empty if a few hundred do not, or the method does not read that prior
 * @param priorRate the rate at which they respond: the null rate if the basket is promising, and else any target rate
 * @param patientsBorrowed the patients borrowed at which the verdict flips, as all its weights grow or shrink in
 *     proportion, up to a largest weight of 1; empty if it never does, or the posterior is not a Beta with weights
 * @param withoutBorrowing P(p &gt; p0) from the basket's own data and prior alone
 */
public record Assumptions(
        double nullRate,
        OptionalDouble priorPatients,
        OptionalDouble priorRate,
        OptionalDouble patientsBorrowed,
        double withoutBorrowing) {}
