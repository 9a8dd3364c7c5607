package dev.basketry.engine.analysis;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.PopulationFit;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.engine.fit.CheckedModel;
import dev.basketry.engine.fit.ReachedFits;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.tally.Warnings;
import dev.basketry.engine.trial.Forecast;
import dev.basketry.engine.trial.TrialWalk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One method, set up for one trial. It fits the real data in full, and imagined data for their q alone. */
final class TrialModel {

    private static final double TAIL = 0.025;
    private static final Posterior NO_POSTERIOR = new Posterior() {
        @Override
        public double survival(double rate) {
            return mean();
        }

        @Override
        public double mean() {
            throw new IllegalStateException("A method that gives a score has no posterior");
        }
    };

    private final Trial trial;
    private final StudyMethod method;
    private final Candidate candidate;
    private final CheckedModel model;
    private final List<Basket> baskets;
    private final ReachedFits imagined;

    TrialModel(Trial trial, StudyMethod method) {
        this.trial = trial;
        this.method = method;
        candidate = method.candidate();
        model = method.model();
        imagined = new ReachedFits(method);
        baskets = trial.study().baskets();
    }

    Trial trial() {
        return trial;
    }

    Candidate candidate() {
        return candidate;
    }

    StudyMethod method() {
        return method;
    }

    /** The design, with this method's fits at its looks, for all the patients who are enrolled or still to come. */
    TrialWalk walk() {
        return new TrialWalk(
                trial.study(),
                trial.planAhead(),
                state -> probabilities(state.counts(trial.study().stoppedBasketsLend())));
    }

    /** The q of each basket that has data. The array is shared, and must not be changed. */
    double[] probabilities(Counts data) {
        return imagined.fit(data).probabilities();
    }

    TrialFit fit() {
        TrialFit found = ofBaskets();
        List<ObservedBasket> empty = trial.baskets().stream()
                .filter(basket -> basket.patients() == 0)
                .toList();
        return model.population()
                .filter(any -> !empty.isEmpty() && empty.size() < baskets.size())
                .map(population ->
                        model.read(population, trial.observed(), true, fit -> withPredictions(found, empty, fit)))
                .orElse(found);
    }

    /** A basket with no patients is one more draw from the population. */
    private TrialFit withPredictions(TrialFit found, List<ObservedBasket> empty, PopulationFit fit) {
        Map<Integer, BasketFit> figures = new HashMap<>(found.baskets());
        Map<Integer, Forecast> forecasts = new HashMap<>(found.forecasts());
        for (ObservedBasket basket : empty) {
            int i = basket.index();
            Posterior predicted = fit.newBasket(baskets.get(i));
            figures.put(
                    i,
                    new BasketFit(
                            probability(predicted, i),
                            estimate(predicted),
                            OptionalDouble.empty(),
                            OptionalDouble.empty(),
                            OptionalDouble.empty(),
                            fit.diagnostics(),
                            Density.of(new SharedPosterior(predicted, fit))));
            forecasts.computeIfPresent(i, (same, fromPrior) -> new SlicedForecast(predicted));
        }
        return new TrialFit(figures, found.weights(), forecasts);
    }

    private static RateEstimate estimate(Posterior posterior) {
        return new RateEstimate(
                CheckedModel.proportion(posterior.mean()),
                CheckedModel.proportion(posterior.quantile(TAIL)),
                CheckedModel.proportion(posterior.quantile(1 - TAIL)));
    }

    private TrialFit ofBaskets() {
        Counts data = trial.study().withExternal(trial.fitted());
        return model.readReal(data, fit -> {
            Optional<WeightMatrix> weights = fit.weights().map(matrix -> among(data, matrix));
            Map<Integer, BasketFit> figures = new HashMap<>();
            Map<Integer, Forecast> forecasts = new HashMap<>();
            for (ObservedBasket basket : trial.baskets()) {
                int i = basket.index();
                Posterior posterior = data.patients(i) > 0 && candidate.hasPosterior()
                        ? CheckedModel.posterior(fit, i)
                        : baskets.get(i).prior().after(basket.responses(), basket.patients() - basket.responses());
                if (basket.patients() > 0) {
                    figures.put(
                            i,
                            candidate.hasPosterior()
                                    ? figures(basket, posterior, fit, weights, data)
                                    : score(basket, fit, data));
                }
                if (basket.status() == Status.OPEN) {
                    forecasts.put(
                            i, posterior instanceof Beta beta ? Forecast.of(beta) : new SlicedForecast(posterior));
                }
            }
            return new TrialFit(figures, weights.map(this::inDataOrder).orElse(List.of()), forecasts);
        });
    }

    private BasketFit figures(
            ObservedBasket basket, Posterior posterior, Fit fit, Optional<WeightMatrix> weights, Counts data) {
        int i = basket.index();
        OptionalDouble borrowed = weights.stream()
                .mapToDouble(matrix -> matrix.patientsBorrowed(i, data))
                .findFirst();
        return new BasketFit(
                probability(posterior, i),
                estimate(posterior),
                borrowed,
                borrowed.stream().map(patients -> patients / basket.patients()).findFirst(),
                posterior.effectiveSampleSize(),
                data.patients(i) > 0 ? fit.diagnostics(i) : Optional.empty(),
                Density.of(new SharedPosterior(posterior, fit)));
    }

    /** A stopped basket that is out of the fit is scored on its own data, as its posterior would be. */
    private BasketFit score(ObservedBasket basket, Fit fit, Counts data) {
        int i = basket.index();
        boolean fitted = data.patients(i) > 0;
        int[] none = new int[baskets.size()];
        Counts scored = fitted ? data : Counts.of(none, none).with(i, basket.patients(), basket.responses());
        return new BasketFit(
                probabilities(scored)[i],
                new RateEstimate(Double.NaN, Double.NaN, Double.NaN),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                fitted ? fit.diagnostics(i) : Optional.empty(),
                Density.of(NO_POSTERIOR));
    }

    /** A basket that is not in the fit neither borrows nor lends. */
    static WeightMatrix among(Counts data, WeightMatrix matrix) {
        return (i, j) -> {
            boolean fitted = data.patients(i) > 0 && data.patients(j) > 0;
            return i == j ? 1 : fitted ? CheckedModel.proportion(matrix.weight(i, j)) : 0;
        };
    }

    private List<List<Double>> inDataOrder(WeightMatrix matrix) {
        List<Integer> lenders = IntStream.concat(
                        trial.baskets().stream().mapToInt(ObservedBasket::index),
                        IntStream.range(baskets.size(), trial.study().lenders().size()))
                .boxed()
                .toList();
        return trial.baskets().stream()
                .map(row -> lenders.stream()
                        .map(column -> matrix.weight(row.index(), column))
                        .toList())
                .toList();
    }

    private double probability(Posterior posterior, int basket) {
        return CheckedModel.proportion(posterior.survival(baskets.get(basket).nullRate()));
    }

    <T> T read(Counts data, Function<Fit, T> reader) {
        return model.read(data, reader);
    }

    List<Warning> warnings(TrialFit fit) {
        List<Warning> warnings = new ArrayList<>();
        Warnings.rawRates(
                        candidate,
                        method.traits(),
                        IntStream.of(trial.study().withExternal(trial.fitted()).basketsWithData())
                                .mapToObj(trial.study().lenders()::get)
                                .toList())
                .ifPresent(warnings::add);
        List<String> poor = trial.baskets().stream()
                .filter(basket -> Optional.ofNullable(fit.baskets().get(basket.index()))
                        .flatMap(BasketFit::diagnostics)
                        .filter(Diagnostics::isPoor)
                        .isPresent())
                .map(ObservedBasket::name)
                .toList();
        if (!poor.isEmpty()) {
            warnings.add(Warning.of(
                    "poor_sampling",
                    "the sampler did poorly for " + String.join(", ", poor) + " " + Warnings.POOR + ".",
                    Warnings.moreDraws(method)));
        }
        return warnings;
    }
}
