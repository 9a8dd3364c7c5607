package dev.basketry.engine.result;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Look;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a trial's protocol needs.
 *
 * @param comparison the study, with each method's operating characteristics
 * @param looks for each basket, its looks with the chances that its boundaries stop it there
 * @param safety for each basket, what its boundary for toxicity does at rising true rates; empty without a rule for that
 * @param methods what follows from each method's cutoffs
 * @param withoutExternal each method in the same design without the external cohorts, calibrated afresh; empty without any
 * @param underAccrual for each method and basket, its figures as patients really arrive; empty without target rates, or where timing changes no verdict
 * @param timeline the trials in calendar time at those cutoffs, if the study has an accrual
 * @param warnings what the user should know
 */
public record Protocol(
        Comparison comparison,
        List<List<Stop>> looks,
        List<List<Safety>> safety,
        List<Method> methods,
        List<MethodResult> withoutExternal,
        List<List<Accrued>> underAccrual,
        Optional<Timeline> timeline,
        List<Warning> warnings) {
    /** Copies what it is given. */
    public Protocol {
        looks = looks.stream().map(List::copyOf).toList();
        safety = safety.stream().map(List::copyOf).toList();
        methods = List.copyOf(methods);
        withoutExternal = List.copyOf(withoutExternal);
        underAccrual = underAccrual.stream().map(List::copyOf).toList();
        warnings = List.copyOf(warnings);
    }

    /**
     * One basket at one true rate of toxicity. The figures are exact, and leave out all other stops.
     *
     * @param rate that rate
     * @param stopChance the chance that it stops for toxicity
     * @param expectedSize its mean number of patients
     */
    public record Safety(double rate, double stopChance, double expectedSize) {}

    /** One look of one basket. The chances are exact, and leave out stops that a rule makes.
     *
     * @param look the look and its boundaries
     * @param atNullRate the chance of stopping at this look when the true rate is the null rate
     * @param atTargetRate the same at the target rate, if there is one
     */
    public record Stop(Look look, double atNullRate, OptionalDouble atTargetRate) {}

    /** One method. Where toxicity can stop a basket, its errors, decisions and worst cases leave those stops out.
     *
     * @param result its cutoffs and operating characteristics
     * @param errors for each basket, the error that its cutoff holds
     * @param exhaustive whether the decisions and worst cases rest on every outcome; if not, on a sample of them
     * @param decisions for each basket, its decision table
     * @param worstCases for each basket, its highest type I error, at any own rate up to its null rate and any of the others
     * @param worstFwer the highest chance that any null basket is called promising
     * @param powerCurves for each basket, its power at every true rate
     * @param mostBorrowed for each basket, the most patients that it borrows in any outcome that was tried; empty without
     *     estimation, or if the method has no weights
     * @param sensitivity its figures as planned, and then with one thing at a time not as planned
     */
    public record Method(
            MethodResult result,
            List<Errors> errors,
            boolean exhaustive,
            List<DecisionTable> decisions,
            List<WorstCase> worstCases,
            WorstCase worstFwer,
            List<PowerCurve> powerCurves,
            List<Double> mostBorrowed,
            List<Departure> sensitivity) {
        /** Copies what it is given. */
        public Method {
            errors = List.copyOf(errors);
            decisions = List.copyOf(decisions);
            worstCases = List.copyOf(worstCases);
            powerCurves = List.copyOf(powerCurves);
            mostBorrowed = List.copyOf(mostBorrowed);
            sensitivity = List.copyOf(sensitivity);
        }

        /**
         * Whether, at the final analysis, no outcome was found in which more responses lose a basket its success. It is
         * empty for sampled fits, whose noise would pass for a failure.
         */
        public Optional<Boolean> monotone() {
            return result.sampledFits()
                    ? Optional.empty()
                    : Optional.of(decisions.stream()
                            .allMatch(table -> table.reversals().isEmpty()));
        }
    }

    /**
     * The calibration's error for one basket (BWER if there is no calibration), where it is highest among the global null
     * and the scenarios that the calibration names.
     *
     * @param attained at the cutoff
     * @param oneStepLower one step of the grid below it; empty for a typed cutoff
     * @param futilityOverruled at the cutoff, if no basket ever stops for futility
     */
    public record Errors(Estimate attained, Optional<Estimate> oneStepLower, Estimate futilityOverruled) {
        /** False if any of them was simulated. */
        public boolean exact() {
            return attained.isExact() && futilityOverruled.isExact();
        }
    }

    /**
     * The highest value found of a type I error, over all true rates.
     *
     * @param error that value, which does occur
     * @param rates where it occurs: a true rate for every basket, this one's among them
     */
    public record WorstCase(Estimate error, List<Double> rates) {
        /** Copies what it is given. */
        public WorstCase {
            rates = List.copyOf(rates);
        }

        /** What the error is proved never to exceed; empty where it was searched, not proved. */
        public OptionalDouble bound() {
            return error.precision() instanceof Precision.Bounded proved
                    ? OptionalDouble.of(proved.bound())
                    : OptionalDouble.empty();
        }

        /** Whether its bound is more than 0.0001 above the error, so that the true worst case lies between the two. */
        public boolean isLoose() {
            return bound().orElse(0) > error.value() + 1e-4;
        }

        /** This worst case with a proved bound. */
        public WorstCase boundedBy(double bound) {
            return new WorstCase(error.boundedBy(bound), rates);
        }

        /** The worst case of an interchangeable basket, which is this one with their places swapped. */
        public WorstCase swapped(int one, int other) {
            List<Double> swapped = new ArrayList<>(rates);
            Collections.swap(swapped, one, other);
            return new WorstCase(error, swapped);
        }
    }

    /**
     * One basket under the study's accrual, in which it may close short, at the protocol's cutoffs.
     *
     * @param cutShort the chance that enrolment closes before it is full, when every basket is at its target rate
     * @param enrolled its mean number of patients then
     * @param error its type I error under the global null
     * @param powerAlone its power at its target rate, with the others at their null rates
     * @param powerTogether its power with every basket at its target rate
     */
    public record Accrued(
            Estimate cutShort, Estimate enrolled, Estimate error, Estimate powerAlone, Estimate powerTogether) {}
}
