package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.method.Fit;
import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.PopulationPosterior;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Inference by numerical integration. Tables are made when first needed, and live in the run's memo. */
public final class Quadrature implements Inference {
    /** A mixture of three populations or more needs an integral for every set of its members. */
    public static final int MAX_MIXTURE_MEMBERS = 14;

    /** Past this, a smaller mixture is fitted by a {@link ProductFit}. */
    private static final int MOST_BY_SETS = 8;

    private static final double SECONDS_PER_MEMBER_OF_A_PRODUCT = 45e-6;

    private static final double SECONDS_PER_MEMBER = 1.5e-6;

    private final Hierarchy hierarchy;
    private final Memo memo;
    private final boolean ofToolkit;
    private final int mostBySets;
    private final double lowestOffset;
    private final double highestOffset;

    public Quadrature(Hierarchy hierarchy, Memo memo) {
        this(hierarchy, memo, false, MOST_BY_SETS);
    }

    /** A model of the toolkit may be one of many, so it has no large cache of groups. Nor has it a sampler to turn to. */
    public static Quadrature ofToolkit(Hierarchy hierarchy, Memo memo) {
        return new Quadrature(hierarchy, memo, true, MOST_BY_SETS);
    }

    private Quadrature(Hierarchy hierarchy, Memo memo, boolean ofToolkit, int mostBySets) {
        this.mostBySets = mostBySets;
        this.ofToolkit = ofToolkit;
        this.hierarchy = hierarchy;
        this.memo = memo;
        lowestOffset = hierarchy.basketPriors().stream()
                .mapToDouble(BasketPrior::offset)
                .min()
                .orElseThrow();
        highestOffset = hierarchy.basketPriors().stream()
                .mapToDouble(BasketPrior::offset)
                .max()
                .orElseThrow();
    }

    @Override
    public Fit fit(List<Member> members, RandomGenerator random) {
        return withRemedy(() -> integrate(members));
    }

    @Override
    public PopulationPosterior population(List<Member> members, RandomGenerator random) {
        Resolution resolution = Resolution.of(members, members.size(), lowestOffset, highestOffset);
        Groups groups = new Groups(hierarchy, members, resolution, memo, new GroupCache.Key(this), false);
        return withRemedy(() -> new IntegratedPopulation(
                groups.integral(0, IntStream.range(0, members.size()).toArray()).nodeWeights(), memo));
    }

    private <T> T withRemedy(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw ofToolkit
                    ? new InvalidInputException(
                            Problem.of(e.problems().get(0).cause(), "Use other priors, or another method."))
                    : e;
        }
    }

    private Fit integrate(List<Member> members) {
        if (isApproximate()) {
            return new ProductFit(
                    hierarchy,
                    members,
                    Resolution.of(members, hierarchy.basketPriors().size(), lowestOffset, highestOffset),
                    memo);
        }
        if (hierarchy.populations().isEmpty()) {
            return member -> Question.posterior(Alone.of(members.get(member), memo)::answer);
        }

        Resolution resolution = Resolution.of(members, members.size(), lowestOffset, highestOffset);
        Groups groups = new Groups(hierarchy, members, resolution, memo, new GroupCache.Key(this), !ofToolkit);
        return hierarchy.isMixture()
                ? new MixtureFit(
                        hierarchy,
                        members,
                        groups,
                        memo,
                        memo.get(new SetCache.Key(this, resolution.baskets(), resolution.patients())))
                : new ExchangeableFit(members, groups);
    }

    @Override
    public boolean drawsRandomNumbers() {
        return false;
    }

    @Override
    public double seconds() {
        int baskets = hierarchy.basketPriors().size();
        double integral = SECONDS_PER_MEMBER * baskets;
        if (isApproximate()) {
            return hierarchy.populations().size() == 1 ? integral : SECONDS_PER_MEMBER_OF_A_PRODUCT * baskets;
        }
        if (!hierarchy.isMixture() || hierarchy.populations().isEmpty()) {
            return integral;
        }
        // With few baskets, nearly all the smaller sets are found in the cache.
        double newSets = Math.pow(2, Math.min(baskets, MAX_MIXTURE_MEMBERS)) * (baskets <= 6 ? 0.05 : 0.5);
        return integral * Math.max(1, hierarchy.populations().size() * newSets);
    }

    @Override
    public int maxMembers() {
        return hierarchy.populations().size() > 2 ? MAX_MIXTURE_MEMBERS : Integer.MAX_VALUE;
    }

    @Override
    public boolean isApproximate() {
        int populations = hierarchy.populations().size();
        return hierarchy.isMixture()
                && populations > 0
                && populations <= 2
                && hierarchy.basketPriors().size() > mostBySets;
    }

    @Override
    public Inference thorough() {
        return isApproximate() ? new Quadrature(hierarchy, memo, ofToolkit, MAX_MIXTURE_MEMBERS) : this;
    }

    static InvalidInputException refusal(String cause) {
        return new InvalidInputException(Problem.at(
                "inference",
                "quadrature cannot reach its accuracy here: " + cause,
                "Use inference: mcmc, or other priors."));
    }
}
