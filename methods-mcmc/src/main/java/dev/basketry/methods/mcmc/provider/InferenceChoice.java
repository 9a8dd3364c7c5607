package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.chain.Sampling;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Inference;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import dev.basketry.methods.mcmc.quadrature.Quadrature;
import dev.basketry.methods.mcmc.sampler.Sampler;
import java.util.Optional;

/** The parameters that say how a hierarchy is fitted. */
public final class InferenceChoice {
    public static final String MCMC = "mcmc";
    public static final String QUADRATURE = "quadrature";
    /** It has no default: each method declares that, by what its quadrature can take. */
    public static final Parameter<String> INFERENCE = Parameter.choice(
            "inference",
            "How the model is fitted. Quadrature is far faster, and has no Monte Carlo error.",
            MCMC,
            QUADRATURE);

    public static final Parameter<Integer> CHAINS = Parameter.integer("chains", "The number of MCMC chains.")
            .atLeast(1)
            .atMost(1000)
            .orElse(4);
    public static final Parameter<Integer> WARMUP = Parameter.integer(
                    "warmup", "The iterations of each chain that tune the sampler and are thrown away.")
            .atLeast(0)
            .orElse(1000);
    public static final Parameter<Integer> DRAWS = Parameter.integer(
                    "draws", "The iterations of each chain that are kept.")
            .atLeast(Sampler.MIN_DRAWS)
            .orElse(5000);

    private static final String ADVICE =
            "With inference: quadrature, this method is far faster, and its fits have no Monte Carlo error.";

    /** A fit holds all its draws, at 8 bytes each. */
    private static final long MAX_DRAWS_IN_ALL = 25_000_000;

    private static final double LEAST_SHAPE_IN_A_MIXTURE = 0.1;

    private InferenceChoice() {}

    static Descriptor declare(Descriptor descriptor, Parameter<String> choice) {
        return descriptor.with(choice, CHAINS, WARMUP, DRAWS);
    }

    /** The choice for a model that quadrature serves at any number of baskets. */
    static Parameter<String> byQuadrature() {
        return INFERENCE.orElse(QUADRATURE);
    }

    /** The chosen inference, or a refusal if it cannot take the study. */
    static Inference of(Context context, Hierarchy hierarchy, Parameter<String> choice) {
        int baskets = context.baskets().size();
        Inference quadrature = new Quadrature(hierarchy, context.memo());
        if (context.get(choice).equals(QUADRATURE)) {
            if (baskets > quadrature.maxMembers()) {
                throw new InvalidInputException(Problem.at(
                        INFERENCE.name(),
                        "quadrature takes at most " + quadrature.maxMembers() + " baskets in this model, and there are "
                                + baskets,
                        "Use inference: mcmc, which takes any number."));
            }
            return quadrature;
        }
        if (hierarchy.isMixture()
                && hierarchy.populations().stream()
                        .anyMatch(population -> population.spread() instanceof SpreadPrior.GammaPrecision gamma
                                && gamma.shape() < LEAST_SHAPE_IN_A_MIXTURE)) {
            throw new InvalidInputException(Problem.at(
                    "variance_shape",
                    "below " + LEAST_SHAPE_IN_A_MIXTURE
                            + ", sigma has so long a tail that chains cannot weigh the components",
                    "Use inference: quadrature, or a larger shape."));
        }
        Sampler sampler = sampler(context, "Give at most %d, or use inference: quadrature.");
        boolean faster =
                baskets <= quadrature.maxMembers() && 2 * quadrature.seconds() < Sampling.seconds(hierarchy, sampler);
        return new Sampling(hierarchy, sampler, faster ? Optional.of(ADVICE) : Optional.empty());
    }

    /** The chains that were asked for. The remedy for too many draws has a %d for the most that fit. */
    public static Sampler sampler(Context context, String remedy) {
        long mostDraws = MAX_DRAWS_IN_ALL / context.baskets().size() / context.get(CHAINS);
        if (context.get(DRAWS) > mostDraws) {
            throw new InvalidInputException(Problem.at(
                    DRAWS.name(),
                    "so many draws, for this many chains and baskets, take too much memory",
                    remedy.replace("%d", String.valueOf(mostDraws))));
        }
        return new Sampler(context.get(CHAINS), context.get(WARMUP), context.get(DRAWS));
    }
}
