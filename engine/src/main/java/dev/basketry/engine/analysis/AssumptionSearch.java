package dev.basketry.engine.analysis;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.engine.fit.CheckedModel;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Moves the null rate, the prior and the amount borrowed, one at a time, until a basket's verdict flips. */
record AssumptionSearch(TrialModel model, ObservedBasket basket, Cutoff cutoff) {
    private static final int MOST_PRIOR_PATIENTS = 256;
    private static final int TENTHS = 10;
    private static final int STEPS_OF_BORROWING = 200;
    private static final int HALVINGS = 40;

    /** Empty where no assumption can move the verdict, or there is no posterior to move. */
    Optional<Assumptions> search() {
        if (basket.status() != Status.COMPLETE
                || basket.patients() == 0
                || !model.candidate().hasPosterior()
                || Hypothesis.of(study(), basket.index()).hasTooFew(basket.status(), basket.responses())) {
            return Optional.empty();
        }
        OptionalDouble rate = passes(observed())
                ? OptionalDouble.of(planned().nullRate())
                : planned().targetRate();
        OptionalDouble patients = rate.isPresent() ? priorPatients(rate.getAsDouble()) : OptionalDouble.empty();
        return Optional.of(model.read(
                model.trial().fitted(),
                fit -> new Assumptions(
                        CheckedModel.proportion(fit.posterior(basket.index()).quantile(1 - cutoff.value())),
                        patients,
                        rate,
                        patientsBorrowed(fit),
                        own().survival(planned().nullRate()))));
    }

    /** Doubles the patients until they suffice, and then bisects. */
    private OptionalDouble priorPatients(double rate) {
        int tooFew = 0;
        int enough = TENTHS;
        for (double q = withPrior(rate, enough); !flips(q); q = withPrior(rate, enough)) {
            if (q == observed() || enough >= TENTHS * MOST_PRIOR_PATIENTS) {
                return OptionalDouble.empty();
            }
            tooFew = enough;
            enough *= 2;
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (flips(withPrior(rate, middle))) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return OptionalDouble.of((double) enough / TENTHS);
    }

    private double withPrior(double rate, int tenths) {
        double patients = (double) tenths / TENTHS;
        Beta prior = planned().prior();
        List<Basket> baskets = new ArrayList<>(study().baskets());
        baskets.set(
                basket.index(),
                planned().withPrior(new Beta(prior.b1() + patients * rate, prior.b2() + patients * (1 - rate))));
        try {
            Study changed = study().variant()
                    .baskets(baskets)
                    .plan(study().plan())
                    .methods(List.of(model.candidate()))
                    .build();
            return new StudyMethod(model.method().store(), changed, model.candidate())
                    .model()
                    .read(
                            model.trial().fitted(),
                            fit -> CheckedModel.q(fit, basket.index(), planned().nullRate()));
        } catch (InvalidInputException onePriorForAll) {
            return observed();
        }
    }

    /** What a power prior borrows is its posterior's shapes less those of the basket's own. It is scaled as a whole. */
    private OptionalDouble patientsBorrowed(Fit fit) {
        Counts data = study().withExternal(model.trial().fitted());
        int i = basket.index();
        Optional<WeightMatrix> weights = fit.weights().map(matrix -> TrialModel.among(data, matrix));
        double heaviest = weights.stream()
                .flatMapToDouble(matrix ->
                        IntStream.range(0, data.baskets()).filter(j -> j != i).mapToDouble(j -> matrix.weight(i, j)))
                .max()
                .orElse(0);
        if (heaviest == 0 || !(fit.posterior(i) instanceof Beta posterior)) {
            return OptionalDouble.empty();
        }
        double borrowed = weights.orElseThrow().patientsBorrowed(i, data);
        Beta own = own();
        DoublePredicate flipsAt = scale -> flips(new Beta(
                        own.b1() + scale * Math.max(0, posterior.b1() - own.b1()),
                        own.b2() + scale * Math.max(0, posterior.b2() - own.b2()))
                .survival(planned().nullRate()));
        return DoubleStream.of(0, 1 / heaviest)
                .flatMap(end -> firstFlip(flipsAt, end).stream())
                .boxed()
                .min(Comparator.comparingDouble(scale -> Math.abs(scale - 1)))
                .map(scale -> OptionalDouble.of(scale * borrowed))
                .orElse(OptionalDouble.empty());
    }

    /** On the way from a scale of 1. It is scanned first, since q need not move one way. */
    private static OptionalDouble firstFlip(DoublePredicate flipsAt, double end) {
        double step = (end - 1) / STEPS_OF_BORROWING;
        for (int k = 1; k <= STEPS_OF_BORROWING; k++) {
            double flipped = Math.max(0, 1 + k * step);
            if (flipsAt.test(flipped)) {
                double same = flipped - step;
                for (int halving = 0; halving < HALVINGS; halving++) {
                    double middle = (same + flipped) / 2;
                    if (flipsAt.test(middle)) {
                        flipped = middle;
                    } else {
                        same = middle;
                    }
                }
                return OptionalDouble.of(flipped);
            }
        }
        return OptionalDouble.empty();
    }

    private boolean flips(double q) {
        return passes(q) != passes(observed());
    }

    private boolean passes(double q) {
        return cutoff.isPassedBy(q);
    }

    private double observed() {
        return model.probabilities(model.trial().fitted())[basket.index()];
    }

    private Beta own() {
        return planned().prior().after(basket.responses(), basket.patients() - basket.responses());
    }

    private Basket planned() {
        return study().baskets().get(basket.index());
    }

    private Study study() {
        return model.trial().study();
    }
}
