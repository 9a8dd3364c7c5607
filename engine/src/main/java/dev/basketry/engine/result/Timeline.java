package dev.basketry.engine.result;

import dev.basketry.core.Warning;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A study's trials in calendar time, as simulated under its accrual. Times are months from the start of the trial.
 *
 * @param study the study
 * @param methods a result for each of its methods, in order
 * @param months even steps from 0, which span nearly every trial; curves have a value for each
 * @param warnings what the user should know
 */
public record Timeline(Study study, List<OfMethod> methods, List<Double> months, List<Warning> warnings) {
    /** Copies the lists. */
    public Timeline {
        methods = List.copyOf(methods);
        months = List.copyOf(months);
        warnings = List.copyOf(warnings);
    }
    /**
     * The trials under one method.
     *
     * @param candidate the method, as the study gave it
     * @param cutoffs the protocol's cutoffs, which are those of a comparison
     * @param recalibrated those cutoffs, each raised if the accrual takes its error over 3 standard errors above alpha;
     *     empty if they were typed, or none can hold it
     * @param timingMatters false where no cap binds and no look reads another basket, so that timing changes no verdict
     * @param overall its verdicts over all scenarios, at the protocol's cutoffs
     * @param recalibratedOverall the same at the recalibrated cutoffs
     * @param globalNull the trials with every basket at its null rate
     * @param scenarios a result for each of the study's scenarios, or for the global null if it has none
     */
    public record OfMethod(
            Candidate candidate,
            Cutoffs cutoffs,
            Optional<Cutoffs> recalibrated,
            boolean timingMatters,
            Overall overall,
            Optional<Overall> recalibratedOverall,
            OfScenario globalNull,
            List<OfScenario> scenarios) {
        /** Copies the list. */
        public OfMethod {
            scenarios = List.copyOf(scenarios);
        }
    }

    /**
     * One method's verdicts over all scenarios, at some cutoffs.
     *
     * @param summary its errors and its power
     * @param calibratedError the error that the study calibrates, where it is highest against its alpha; empty with no calibration
     * @param calibratedBasket the basket that has that error; empty unless the baskets' alphas differ
     * @param exceedsAlpha whether that is above alpha by more than simulation error
     */
    public record Overall(
            Summary summary, Optional<Estimate> calibratedError, OptionalInt calibratedBasket, boolean exceedsAlpha) {}

    /**
     * The trials of one scenario.
     *
     * @param scenario the true rates
     * @param duration the later of the last assessment and the close of enrolment in the last basket
     * @param patients the patients enrolled in all
     * @param endedBy the chance that the trial has ended by each of the timeline's months
     * @param baskets each basket's course
     * @param protocol the verdicts at the protocol's cutoffs
     * @param recalibrated the verdicts at the recalibrated cutoffs, where there are such
     */
    public record OfScenario(
            Scenario scenario,
            Spread duration,
            Spread patients,
            List<Double> endedBy,
            List<OfBasket> baskets,
            ScenarioResult protocol,
            Optional<ScenarioResult> recalibrated) {
        /** Copies the lists. */
        public OfScenario {
            endedBy = List.copyOf(endedBy);
            baskets = List.copyOf(baskets);
        }
    }

    /**
     * One basket's course in one scenario.
     *
     * @param enrolled its mean number of patients
     * @param overrun the mean number of those who came while a look waited that then stopped it
     * @param earlyStop the chance that it stops at a look
     * @param toxicityStop the chance that it stops for toxicity; present if the study has a rule for that
     * @param cutShort the chance that a cap closes it, neither full nor stopped
     * @param empty the chance that it enrols nobody
     * @param closes when its enrolment closes
     * @param looks its looks, in order
     * @param enrolledBy its mean number of patients by each of the timeline's months
     */
    public record OfBasket(
            Estimate enrolled,
            Estimate overrun,
            Estimate earlyStop,
            Optional<Estimate> toxicityStop,
            Estimate cutShort,
            Estimate empty,
            Spread closes,
            List<AtLook> looks,
            List<Double> enrolledBy) {
        /** Copies the lists. */
        public OfBasket {
            looks = List.copyOf(looks);
            enrolledBy = List.copyOf(enrolledBy);
        }
    }

    /**
     * One look of one basket.
     *
     * @param patients the patients that it uses
     * @param held the chance that it is held
     * @param month when it is held, among the trials that hold it; empty if none did
     * @param overrun the mean number of patients enrolled beyond its own by then, in those trials
     */
    public record AtLook(int patients, Estimate held, Optional<Spread> month, Optional<Estimate> overrun) {}

    /**
     * How a quantity varies from trial to trial. Quantiles have three or four digits, and at most two decimals.
     *
     * @param mean its mean
     * @param p10 the value that a tenth of the trials do not exceed
     * @param median its median
     * @param p90 the value that nine trials in ten do not exceed
     */
    public record Spread(Estimate mean, Estimate p10, Estimate median, Estimate p90) {}
}
