package dev.basketry.engine.analysis;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;

/** Shows a design's rule a state of the trial. The state must not change meanwhile. */
record StateAtLook(TrialModel model, TrialState state, int look) implements Interim {
    @Override
    public Counts data() {
        return state.counts(true);
    }

    @Override
    public Status status(int basket) {
        return state.status(basket);
    }

    @Override
    public double probability(int basket) {
        Study study = model.trial().study();
        Basket planned = study.baskets().get(basket);
        return state.patients(basket) == 0
                ? planned.prior().survival(planned.nullRate())
                : model.probabilities(state.counts(study.stoppedBasketsLend()))[basket];
    }

    Decision decide(int basket) {
        return model.trial().study().plan().decide(this, basket);
    }
}
