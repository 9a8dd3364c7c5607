package dev.basketry.engine.run;

import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;

/**
 * The seconds on one core that each kind of work may take under the engine {@code auto}. Work is counted, from the
 * outcomes and the models' stated costs, and never timed, so that every machine makes the same choices.
 */
public enum Budget {
    /** An exact pass over one method's outcomes. */
    EXACT(60),
    /** Exact passes, where simulation would be quicker. */
    QUICKLY_EXACT(10),
    /** The trials that bring one scenario to the precision. */
    PRECISE_SCENARIO(2),
    /** Those of all scenarios of one method. */
    PRECISE(20),
    /** The exact passes of a whole search, where simulation would be far quicker. */
    SEARCH(600),
    /** A grid that is worked out in full at every point. */
    WHOLE_GRID(120),
    /** The few trials that pick out the best points of a larger one. */
    SCREENING(20),
    /** The exact passes of one method's sensitivity. */
    SENSITIVITY(120),
    /** An exact predictive chance. */
    PREDICTION(5),
    /** The trials of a protocol's side question: its power curves, worst cases or sensitivity. */
    SIMULATION(20),
    /** The fits of a search among data sets, for a decision table or a tipping point. */
    PROBING(10),
    /** The further trials that settle a search. */
    MORE_TRIALS(60),
    /** Any exact work on which the study insists. */
    INSISTED(3600);

    private static final int FEWEST_TRIALS = 200;

    private final double seconds;

    Budget(double seconds) {
        this.seconds = seconds;
    }

    /** This budget for exact work, or a far larger one under the engine {@code exact}. */
    public Budget under(Study study) {
        return study.engine().kind() == EngineKind.EXACT ? INSISTED : this;
    }

    public boolean allows(double work) {
        return work <= seconds;
    }

    /** How many pieces of work it pays for, within a range. */
    public int count(double secondsEach, int fewest, int most) {
        return (int) Math.max(fewest, Math.min(most, seconds / secondsEach));
    }

    /** The simulation that it pays for, with no more trials than the study's own. */
    public EngineSettings simulation(Study study, double secondsPerTrial, int most) {
        return new EngineSettings(
                EngineKind.SIMULATION,
                Math.min(study.engine().trials(), count(secondsPerTrial, FEWEST_TRIALS, most)),
                study.engine().seed());
    }
}
