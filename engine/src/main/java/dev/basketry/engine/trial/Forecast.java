package dev.basketry.engine.trial;

import dev.basketry.core.Beta;
import dev.basketry.engine.study.Cohort;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogBeta;

/** The chances of one cohort's next responses, given those so far. */
@FunctionalInterface
public interface Forecast {
    /** The chance of 0 to {@code more} responses in as many patients, after some who came since the forecast was made. */
    double[] next(int responses, int failures, int more);

    /** For a cohort whose rate is known, earlier patients say nothing. Threads may share it. */
    static Forecast of(Cohort cohort) {
        Map<Integer, double[]> byPatients = new ConcurrentHashMap<>();
        return (responses, failures, more) -> byPatients.computeIfAbsent(more, cohort::responses);
    }

    /** For a rate that is drawn from a Beta: beta-binomial. */
    static Forecast of(Beta rate) {
        return (responses, failures, more) -> {
            Beta now = rate.after(responses, failures);
            return IntStream.rangeClosed(0, more)
                    .mapToDouble(y ->
                            Math.exp(now.logMarginal(y, more - y) - LogBeta.value(y + 1, more - y + 1)) / (more + 1))
                    .toArray();
        };
    }

    /** As a walk from the start of the trial asks for it. */
    default Responses.Chances chances() {
        return (state, basket, more) ->
                next(state.responses(basket), state.patients(basket) - state.responses(basket), more);
    }
}
