package dev.basketry.engine.assurance;

import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Forecast;
import java.util.List;
import java.util.stream.IntStream;

/** A cohort whose rate is known, or drawn from a Beta. */
record BelievedCohort(Belief.Rate belief, double nullRate, Forecast forecast) {
    static List<BelievedCohort> of(Study study, Belief belief) {
        return IntStream.range(0, study.baskets().size())
                .mapToObj(i -> {
                    Belief.Rate rate = belief.rates().get(i);
                    return new BelievedCohort(
                            rate,
                            study.baskets().get(i).nullRate(),
                            rate instanceof Belief.Uncertain uncertain
                                    ? Forecast.of(uncertain.prior())
                                    : Forecast.of(new Cohort(((Belief.Known) rate).rate())));
                })
                .toList();
    }

    /** The chance that the rate is above the null rate, given these counts. Stopping on them tells no more. */
    double active(int patients, int responses) {
        if (belief instanceof Belief.Uncertain uncertain) {
            return uncertain.prior().after(responses, patients - responses).survival(nullRate);
        }
        return ((Belief.Known) belief).rate() > nullRate ? 1 : 0;
    }

    /** One true rate. */
    double draw(double uniform) {
        return belief instanceof Belief.Uncertain uncertain
                ? uncertain.prior().quantile(uniform)
                : ((Belief.Known) belief).rate();
    }
}
