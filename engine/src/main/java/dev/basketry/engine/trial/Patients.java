package dev.basketry.engine.trial;

import dev.basketry.engine.study.Cohort;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;

/** All the patients that one basket could enrol in one trial, in order. A stop only cuts the list short. One thread uses it. */
public final class Patients {
    private final int[] responsesAmong; // the first so many
    private int drawn;
    private int toxicities;
    private int toxicAt = Integer.MAX_VALUE;

    public Patients(int size) {
        responsesAmong = new int[size + 1];
    }

    /** The responses of a whole trial, with its stops for toxicity. */
    public static Responses.Draw drawn(List<Cohort> cohorts, List<Integer> sizes, DoubleSupplier uniform) {
        List<Patients> baskets = sizes.stream().map(Patients::new).toList();
        for (int i = 0; i < baskets.size(); i++) {
            for (int k = 0; k < sizes.get(i); k++) {
                baskets.get(i).add(cohorts.get(i), uniform.getAsDouble());
            }
        }
        return new Responses.Draw() {
            @Override
            public int of(TrialState state, int basket, int look, int more) {
                return baskets.get(basket).responsesAmong(state.patients(basket) + more) - state.responses(basket);
            }

            @Override
            public int toxicAt(int basket) {
                return baskets.get(basket).toxicAt();
            }
        };
    }

    /** Starts another trial. */
    public void clear() {
        drawn = 0;
        toxicities = 0;
        toxicAt = Integer.MAX_VALUE;
    }

    /** One number gives both of a patient's outcomes, so the responses are the same with or without a rule for toxicity. */
    public void add(Cohort cohort, double uniform) {
        boolean responds = uniform < cohort.rate();
        responsesAmong[drawn + 1] = responsesAmong[drawn] + (responds ? 1 : 0);
        drawn++;
        if (cohort.isMonitored() && toxicAt > drawn) {
            toxicities +=
                    uniform < (responds ? cohort.both() : cohort.rate() + cohort.toxicity() - cohort.both()) ? 1 : 0;
            int look = Collections.binarySearch(cohort.boundary().looks(), drawn);
            toxicAt = look >= 0 && toxicities >= cohort.boundary().stopAtLeast().get(look) ? drawn : toxicAt;
        }
    }

    public int responsesAmong(int first) {
        return responsesAmong[first];
    }

    /** The look at which toxicity would stop the basket, by its patients; past any size if none would. */
    public int toxicAt() {
        return toxicAt;
    }
}
