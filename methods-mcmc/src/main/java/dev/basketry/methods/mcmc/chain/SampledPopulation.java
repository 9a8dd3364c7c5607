package dev.basketry.methods.mcmc.chain;

import dev.basketry.core.Posterior;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.methods.mcmc.model.PopulationPosterior;
import dev.basketry.methods.mcmc.sampler.Trace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** A population's posterior, as draws. The seed is that of a new basket's standard scores. */
record SampledPopulation(Trace mu, Trace sigma, long seed) implements PopulationPosterior {
    @Override
    public Posterior typical(double offset) {
        return rates(mu.with(sigma, (centre, spread) -> Logit.toRate(centre + offset)))
                .posterior(0);
    }

    @Override
    public Posterior next(double offset) {
        return predicted(offset).posterior(0);
    }

    private SampledFit predicted(double offset) {
        SplittableRandom random = new SplittableRandom(seed);
        return rates(
                mu.with(sigma, (centre, spread) -> Logit.toRate(centre + spread * random.nextGaussian() + offset)));
    }

    private static SampledFit rates(Trace draws) {
        return new SampledFit(List.of(draws), only -> 0.5);
    }

    @Override
    public double sigmaQuantile(double probability) {
        double[] sorted = sigma.sorted();
        return sorted[(int) (probability * sorted.length)];
    }

    /** Fresh scores would hide poor mixing, so it is judged at a fixed one on either side. */
    @Override
    public Optional<Diagnostics> diagnostics() {
        return DoubleStream.of(-1, 1)
                .mapToObj(score -> rates(mu.with(sigma, (centre, spread) -> Logit.toRate(centre + score * spread)))
                        .diagnostics(0)
                        .orElseThrow())
                .max(Comparator.<Diagnostics, Boolean>comparing(Diagnostics::isPoor)
                        .thenComparingDouble(Diagnostics::rHat));
    }
}
