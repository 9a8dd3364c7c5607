package dev.basketry.engine.analysis;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Posterior;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.engine.fit.CheckedModel;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Claim;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits one method's population of tumour types to a real trial. */
record PopulationAnalysis(TrialModel model, Workers workers) {

    /** Empty under a method that has none. */
    Optional<Population> run(List<Warning> warnings) {
        return model.method()
                .model()
                .population()
                .filter(any -> model.trial().observed().totalPatients() > 0)
                .map(own -> {
                    List<Map.Entry<String, PopulationModel>> priors = Stream.concat(
                                    Stream.of(Map.entry("", own)), own.underOtherPriors().entrySet().stream())
                            .toList();
                    List<Optional<Population.Figures>> found = workers.map(
                            "population",
                            priors.size(),
                            k -> k == 0
                                    ? Optional.of(figures(own))
                                    : ifPossible(priors.get(k).getValue()));
                    Map<String, Population.Figures> others = new LinkedHashMap<>();
                    IntStream.range(1, priors.size())
                            .forEach(k -> found.get(k)
                                    .ifPresent(
                                            figures -> others.put(priors.get(k).getKey(), figures)));
                    Population.Figures estimate = found.get(0).orElseThrow();
                    Optional<Boolean> met = study().claim()
                            .filter(any -> model.trial().open().isEmpty())
                            .map(claim -> claim.isMetBy(estimate.probability()));
                    if (isPoor(estimate) && met.isPresent()) {
                        throw new InvalidInputException(Problem.of(
                                        "the sampler did too poorly for a verdict on the claim " + Warnings.POOR,
                                        Warnings.moreDraws(model.method()))
                                .coded("poor_sampling")
                                .under("methods", model.candidate().label()));
                    } else if (isPoor(estimate)) {
                        warnings.add(Warning.of(
                                "poor_sampling",
                                "the sampler did poorly for the population of tumour types " + Warnings.POOR + ".",
                                Warnings.moreDraws(model.method())));
                    }
                    return new Population(estimate, others, met);
                });
    }

    /** Nobody asked for another prior, so one that cannot be fitted well is left out. */
    private Optional<Population.Figures> ifPossible(PopulationModel population) {
        try {
            return Optional.of(figures(population)).filter(figures -> !isPoor(figures));
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }

    private static boolean isPoor(Population.Figures figures) {
        return figures.diagnostics().filter(Diagnostics::isPoor).isPresent();
    }

    private Population.Figures figures(PopulationModel population) {
        Basket unstudied = study().newBasket();
        double rate = study().claim().map(Claim::rate).orElse(unstudied.nullRate());
        return model.method().model().read(population, model.trial().observed(), true, fit -> {
            Posterior predicted = fit.newBasket(unstudied);
            return new Population.Figures(
                    RateSummary.of(fit.typical(unstudied)),
                    RateSummary.of(predicted),
                    new RateEstimate(
                            fit.sigmaQuantile(0.5),
                            fit.sigmaQuantile(RateEstimate.TAIL),
                            fit.sigmaQuantile(1 - RateEstimate.TAIL)),
                    rate,
                    CheckedModel.proportion(predicted.survival(rate)),
                    fit.diagnostics());
        });
    }

    private Study study() {
        return model.trial().study();
    }
}
