package dev.basketry.testkit;

import static dev.basketry.testkit.Clauses.require;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.PopulationFit;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.testkit.Subject.Study;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The clause on the population of tumour types, for a model that offers one. */
final class PopulationClauses {
    private static final double[] PROBABILITIES = {0.025, 0.5, 0.975};

    private PopulationClauses() {}

    static void sound(Subject subject) {
        for (Study study : subject.studies()) {
            study.model().population().ifPresent(population -> {
                Stream.concat(Stream.of(population), population.underOtherPriors().values().stream())
                        .forEach(each -> isValid(study, each, study.trial(8, 19, 0, 10, 0, 0, 2, 8)));
                isValid(study, population, study.trial(0, 10, 0, 0, 0, 0, 0, 0));
                isValid(study, population, study.trial(10, 10));
            });
        }
        Study study = subject.usual();
        study.model().population().ifPresent(population -> {
            Counts data = study.trial(8, 19, 1, 10, 4, 26, 2, 8);
            double mean = predicted(study, population, data);
            require(
                    mean == predicted(study, population, data),
                    () -> "Two fits of the population to the data " + data + " differ");
            require(
                    predicted(study, population, study.trial(18, 20))
                            > predicted(study, population, study.trial(2, 20)),
                    () ->
                            "A new basket's mean is no higher when every basket has 18/20 than when every basket has 2/20");
            if (!study.model().orderMatters() && study.baskets() > 1) {
                double swapped = predicted(study, population, Clauses.swapped(data, 0, 1));
                require(
                        Math.abs(mean - swapped) <= slack(study),
                        () -> "The model says that order does not matter, but a new basket's mean goes from " + mean
                                + " to " + swapped + " when two baskets swap the data " + data);
            }
        });
    }

    private static double slack(Study study) {
        return study.model().drawsRandomNumbers() ? 0.03 : 1e-3;
    }

    private static <T> T read(Study study, PopulationModel population, Counts data, Function<PopulationFit, T> reader) {
        RandomGenerator random = study.model().drawsRandomNumbers()
                ? new SplittableRandom(Subject.SEED)
                : () -> {
                    throw new AssertionError("The model says that it draws no random numbers, but its population does");
                };
        return Clauses.guarded(
                () -> "Fitting the population to the data " + data,
                () -> reader.apply(population.fit(FitRequest.of(data, random))));
    }

    private static Basket unstudied(Study study) {
        return Basket.of("Not studied", study.context().baskets().get(0).nullRate());
    }

    private static double predicted(Study study, PopulationModel population, Counts data) {
        return read(
                study, population, data, fit -> fit.newBasket(unstudied(study)).mean());
    }

    private static void isValid(Study study, PopulationModel population, Counts data) {
        read(study, population, data, fit -> {
            String where = ", for the population of the data " + data;
            double[] sigmas =
                    DoubleStream.of(PROBABILITIES).map(fit::sigmaQuantile).toArray();
            require(
                    0 <= sigmas[0] && sigmas[0] <= sigmas[1] && sigmas[1] <= sigmas[2],
                    () -> "The quantiles of sigma rise from 0, but are " + Arrays.toString(sigmas) + where);
            PosteriorClauses.requireSound(fit.typical(unstudied(study)), slack(study), ", of the typical rate" + where);
            PosteriorClauses.requireSound(fit.newBasket(unstudied(study)), slack(study), ", of a new basket" + where);
            return fit;
        });
    }
}
