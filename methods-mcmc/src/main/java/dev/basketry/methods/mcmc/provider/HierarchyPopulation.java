package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.PopulationFit;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.core.plugin.Context;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Population;
import dev.basketry.methods.mcmc.model.PopulationPosterior;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import dev.basketry.methods.mcmc.quadrature.Quadrature;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The one population of a hierarchy, as the engine asks about it. */
record HierarchyPopulation(Context context, Hierarchy hierarchy, boolean rawRates, Fitting fitting)
        implements PopulationModel {
    /** Weak priors that are common for log-odds, from the most cautious about differences to the least. */
    private static final List<Map.Entry<String, SpreadPrior>> USUAL = List.of(
            Map.entry("half-normal, scale 0.5", new SpreadPrior.HalfNormal(0.5)),
            Map.entry("half-normal, scale 1", new SpreadPrior.HalfNormal(1)),
            Map.entry("half-normal, scale 2", new SpreadPrior.HalfNormal(2)),
            Map.entry("uniform from 0 to 5", new SpreadPrior.Uniform(5)));

    /** Finds the posterior of the members that some data make. */
    @FunctionalInterface
    interface Fitting {
        PopulationPosterior of(FitRequest request, List<Member> members);
    }

    static Fitting by(Inference inference) {
        return (request, members) -> inference.population(members, request.random());
    }

    HierarchyPopulation with(Fitting other) {
        return new HierarchyPopulation(context, hierarchy, rawRates, other);
    }

    @Override
    public PopulationFit fit(FitRequest request) {
        Counts data = request.data();
        List<BasketPrior> priors = hierarchy.basketPriors();
        PopulationPosterior posterior = fitting.of(
                request,
                IntStream.of(data.basketsWithData())
                        .mapToObj(i -> new Member(
                                priors.indexOf(priors.get(i)),
                                priors.get(i),
                                data.patients(i),
                                data.responses(i),
                                Member.FULL))
                        .sorted(Comparator.comparingLong(Member::code))
                        .toList());
        return new PopulationFit() {
            @Override
            public Posterior typical(Basket basket) {
                return posterior.typical(offset(basket));
            }

            @Override
            public Posterior newBasket(Basket basket) {
                return posterior.next(offset(basket));
            }

            @Override
            public double sigmaQuantile(double probability) {
                return posterior.sigmaQuantile(probability);
            }

            @Override
            public Optional<Diagnostics> diagnostics() {
                return posterior.diagnostics();
            }
        };
    }

    /** One that is not in the study stands to its null rate as the study's baskets do on average. */
    private double offset(Basket basket) {
        List<BasketPrior> priors = hierarchy.basketPriors();
        int place = context.baskets().indexOf(basket);
        return rawRates || place >= 0
                ? priors.get(Math.max(0, place)).offset()
                : Logit.of(basket.nullRate())
                        + LogOdds.overBaskets(
                                context,
                                i -> priors.get(i).offset()
                                        - Logit.of(priors.get(i).nullRate()));
    }

    @Override
    public Map<String, PopulationModel> underOtherPriors() {
        Population own = hierarchy.populations().get(0);
        Map<String, PopulationModel> others = new LinkedHashMap<>();
        USUAL.stream()
                .filter(prior -> !prior.getValue().equals(own.spread()))
                .forEach(prior -> others.put(
                        prior.getKey(),
                        with(by(new Quadrature(
                                Hierarchy.exchangeable(own.centre(), prior.getValue(), hierarchy.basketPriors()),
                                context.memo())))));
        return others;
    }
}
