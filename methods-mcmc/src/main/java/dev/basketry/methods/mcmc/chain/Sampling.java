package dev.basketry.methods.mcmc.chain;

import dev.basketry.core.method.Fit;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.PopulationPosterior;
import dev.basketry.methods.mcmc.sampler.Sampler;
import dev.basketry.methods.mcmc.sampler.Trace;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Inference by MCMC. */
public record Sampling(Hierarchy hierarchy, Sampler sampler, Optional<String> fasterAlternative) implements Inference {
    private static final double SECONDS_PER_MOVE = 30e-9;

    @Override
    public Fit fit(List<Member> members, RandomGenerator random) {
        List<Trace> rates = sampler.run(moves -> new HierarchyChain(hierarchy, members, moves), members.size(), random)
                .traces();
        return new SampledFit(rates, member -> members.get(member).basketPrior().nullRate());
    }

    @Override
    public PopulationPosterior population(List<Member> members, RandomGenerator random) {
        List<Trace> draws = sampler.run(
                        moves -> new HierarchyChain(hierarchy, members, moves).ofPopulation(), 2, random)
                .traces();
        return new SampledPopulation(draws.get(0), draws.get(1), random.nextLong());
    }

    @Override
    public boolean drawsRandomNumbers() {
        return true;
    }

    @Override
    public double seconds() {
        return seconds(hierarchy, sampler);
    }

    /** Roughly how long a sampler takes to fit all of a hierarchy's baskets. */
    public static double seconds(Hierarchy hierarchy, Sampler sampler) {
        double moves = hierarchy.basketPriors().size() * (hierarchy.isMixture() ? 2.5 : 2.0)
                + 2.0 * hierarchy.populations().size();
        return SECONDS_PER_MOVE * moves * sampler.chains() * ((double) sampler.warmup() + sampler.draws());
    }

    @Override
    public int maxMembers() {
        return Integer.MAX_VALUE;
    }
}
