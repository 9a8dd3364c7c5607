package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.kernel.Monotone;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.PopulationModel;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.Member;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A hierarchy and its inference, as a model of a trial. */
public final class HierarchicalModel implements Model, Monotone {
    /** How a method turns two or more members into their posteriors. */
    interface Analysis {
        /** The fit numbers the members by their place in the list. */
        Fit fit(List<Member> members, Inference inference, RandomGenerator random);

        /** Roughly how long that takes, for so many baskets. */
        default double seconds(int baskets, Inference inference) {
            return inference.seconds();
        }

        default int maxBaskets() {
            return Integer.MAX_VALUE;
        }
    }

    /** One fit of all the members. */
    static final Analysis JOINT = (members, inference, random) -> inference.fit(members, random);

    private final List<Basket> baskets;
    private final List<BasketPrior> basketPriors;
    private final int[] kinds;
    private final Inference inference;
    private final Inference thorough;
    private final Analysis analysis;
    private final boolean borrowsRawRates;
    private final HierarchyPopulation population;

    HierarchicalModel(
            Context context,
            Hierarchy hierarchy,
            Parameter<String> choice,
            Analysis analysis,
            boolean borrowsRawRates) {
        this(context, hierarchy, InferenceChoice.of(context, hierarchy, choice), analysis, borrowsRawRates);
    }

    /** One fit of all the baskets, by an inference that no parameter chooses. */
    public static HierarchicalModel joint(
            Context context, Hierarchy hierarchy, Inference inference, boolean borrowsRawRates) {
        return new HierarchicalModel(context, hierarchy, inference, JOINT, borrowsRawRates);
    }

    private HierarchicalModel(
            Context context, Hierarchy hierarchy, Inference inference, Analysis analysis, boolean borrowsRawRates) {
        baskets = context.baskets();
        basketPriors = hierarchy.basketPriors();
        kinds = basketPriors.stream().mapToInt(basketPriors::indexOf).toArray();
        this.inference = inference;
        thorough = inference.thorough();
        this.analysis = analysis;
        this.borrowsRawRates = borrowsRawRates;
        population = new HierarchyPopulation(context, hierarchy, borrowsRawRates, HierarchyPopulation.by(inference));
    }

    @Override
    public Fit fit(FitRequest request) {
        return fit(request, analysis);
    }

    /** The fit by another analysis of the same members. */
    Fit fit(FitRequest request, Analysis other) {
        Counts data = request.data();
        // Members go in order of their codes, so that neither a sum nor a random stream depends on the baskets' order.
        int[] places = new int[data.baskets()];
        Arrays.fill(places, -1);
        List<Member> members = new ArrayList<>(places.length);
        for (int basket : data.basketsWithData()) {
            Member member = new Member(
                    kinds[basket],
                    basketPriors.get(kinds[basket]),
                    data.patients(basket),
                    data.responses(basket),
                    Member.FULL);
            int place = members.size();
            while (place > 0 && members.get(place - 1).code() > member.code()) {
                place--;
            }
            members.add(place, member);
            for (int earlier = 0; earlier < basket; earlier++) {
                places[earlier] += places[earlier] >= place ? 1 : 0;
            }
            places[basket] = place;
        }
        if (members.size() < 2) {
            return basket -> ownPosterior(data, basket);
        }
        Fit fit = other.fit(members, request.isOneOfMany() ? inference : thorough, request.random());
        return new Fit() {
            @Override
            public Posterior posterior(int basket) {
                return places[basket] < 0 ? ownPosterior(data, basket) : fit.posterior(places[basket]);
            }

            @Override
            public Optional<Diagnostics> diagnostics(int basket) {
                return places[basket] < 0 ? Optional.empty() : fit.diagnostics(places[basket]);
            }
        };
    }

    private Posterior ownPosterior(Counts data, int basket) {
        return baskets.get(basket).prior().after(data.responses(basket), data.failures(basket));
    }

    @Override
    public boolean orderMatters() {
        return false;
    }

    /** Clustering makes the prior depend on the data. */
    @Override
    public boolean risesWithOwnResponses() {
        return analysis.equals(JOINT) && !inference.drawsRandomNumbers() && !isApproximate();
    }

    @Override
    public boolean isApproximate() {
        return inference.isApproximate();
    }

    @Override
    public boolean drawsRandomNumbers() {
        return inference.drawsRandomNumbers();
    }

    @Override
    public Duration cost() {
        return Duration.ofNanos((long) (1e9 * analysis.seconds(baskets.size(), inference)));
    }

    @Override
    public int maxBaskets() {
        return Math.min(analysis.maxBaskets(), inference.maxMembers());
    }

    @Override
    public boolean readsPrior() {
        return baskets.size() < 2;
    }

    @Override
    public boolean borrowsRawRates() {
        return borrowsRawRates;
    }

    @Override
    public Optional<String> fasterAlternative() {
        return inference.fasterAlternative();
    }

    /** A mixture has several populations, and clusters have one for each basket. */
    @Override
    public Optional<PopulationModel> population() {
        return analysis.equals(JOINT) && !population.hierarchy().isMixture()
                ? Optional.of(population)
                : Optional.empty();
    }

    /** Its population, fitted in another way. */
    PopulationModel population(HierarchyPopulation.Fitting fitting) {
        return population.with(fitting);
    }
}
