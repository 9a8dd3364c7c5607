package dev.basketry.engine.fit;

import dev.basketry.core.kernel.Monotone;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.engine.study.Study;
import java.time.Duration;
import java.util.Optional;

/** A model of a study's baskets and its external cohorts, which is shown the baskets alone. The cohorts' counts never change. */
record WithExternal(Model model, Study study) implements Model, Monotone {
    static Model of(Model model, Study study) {
        return study.external().isEmpty() ? model : new WithExternal(model, study);
    }

    /** The request with the external cohorts' counts. */
    static FitRequest extended(FitRequest request, Study study) {
        FitRequest whole = FitRequest.of(study.withExternal(request.data()), request.random());
        return request.isOneOfMany() ? whole.asOneOfMany() : whole;
    }

    @Override
    public Fit fit(FitRequest request) {
        return model.fit(extended(request, study));
    }

    /** The loans of the external cohorts follow those of the baskets. */
    PowerForm form(PowerForm inner) {
        return new PowerForm(
                inner.priors(),
                inner.sharesPriors(),
                inner.limits(),
                (data, borrower) -> inner.loans().apply(study.withExternal(data), borrower),
                inner.pairwise());
    }

    @Override
    public Optional<PopulationModel> population() {
        return model.population();
    }

    @Override
    public boolean risesWithOwnResponses() {
        return model instanceof Monotone monotone && monotone.risesWithOwnResponses();
    }

    @Override
    public boolean orderMatters() {
        return model.orderMatters();
    }

    @Override
    public boolean borrows() {
        return model.borrows();
    }

    @Override
    public boolean drawsRandomNumbers() {
        return model.drawsRandomNumbers();
    }

    @Override
    public boolean isApproximate() {
        return model.isApproximate();
    }

    @Override
    public Duration cost() {
        return model.cost();
    }

    @Override
    public boolean readsPrior() {
        return model.readsPrior();
    }

    @Override
    public boolean borrowsRawRates() {
        return model.borrowsRawRates();
    }

    @Override
    public Optional<String> fasterAlternative() {
        return model.fasterAlternative();
    }
}
