package dev.basketry.methods.mcmc.toolkit;

import dev.basketry.core.Counts;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import dev.basketry.methods.mcmc.provider.HierarchicalModel;
import dev.basketry.methods.mcmc.provider.SpreadFromData;
import dev.basketry.methods.mcmc.quadrature.Quadrature;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Models that are fitted by quadrature, so that their results are exact: logit p<sub>i</sub> - offset<sub>i</sub> ~ N(mu,
 * sigma<sup>2</sup>), with a normal prior on mu. You say what sigma is. Probabilities and means are within 1e-4, and each
 * basket's likelihood is tabulated once, in the run's memo. A basket that is alone in a fit gets its own Beta posterior.
 */
public final class NormalHierarchy {
    private final Context context;
    private final Normal centre;
    private final List<BasketPrior> basketPriors;

    private NormalHierarchy(Context context, Normal centre, List<BasketPrior> basketPriors) {
        this.context = context;
        this.centre = centre;
        this.basketPriors = basketPriors;
    }

    /**
     * The hierarchy with mu ~ N(muMean, muSd<sup>2</sup>).
     *
     * @param offset for each basket, such as 0 or the log-odds of its null rate
     */
    public static NormalHierarchy of(Context context, double muMean, double muSd, IntToDoubleFunction offset) {
        List<BasketPrior> priors = IntStream.range(0, context.baskets().size())
                .mapToObj(i -> BasketPrior.exchangeable(
                        offset.applyAsDouble(i), context.baskets().get(i).nullRate()))
                .toList();
        if (!(Math.abs(muMean) <= 100 && muSd >= 1e-6 && muSd <= 1e6)
                || !priors.stream().allMatch(prior -> Math.abs(prior.offset()) <= 100)) {
            throw new IllegalArgumentException(
                    "The mean of mu and the offsets must lie within 100 of 0, and the standard deviation of mu from 1e-6 to 1e6");
        }
        return new NormalHierarchy(context, new Normal(muMean, muSd), priors);
    }

    /**
     * The model in which sigma has this log density, up to a constant. It must be smooth, and hold its mass between 1e-9
     * and 1e9. One with a jump, as a uniform has, is refused.
     */
    public Model withSdPrior(DoubleUnaryOperator logDensity) {
        return model(new SpreadPrior.Stated(logDensity));
    }

    /**
     * The model in which sigma, from 1e-6 to 1e6, is worked out from the data. The rule must ignore baskets without
     * patients, and the order of baskets that are alike.
     */
    public Model withSd(ToDoubleFunction<Counts> sigma) {
        return new SpreadFromData(
                sigma, value -> quadrature(hierarchy(new SpreadPrior.Fixed(value))), model(new SpreadPrior.Fixed(1)));
    }

    private HierarchicalModel model(SpreadPrior spread) {
        Hierarchy hierarchy = hierarchy(spread);
        boolean raw = basketPriors.stream().map(BasketPrior::offset).distinct().count() == 1;
        return HierarchicalModel.joint(context, hierarchy, quadrature(hierarchy), raw);
    }

    private Hierarchy hierarchy(SpreadPrior spread) {
        return Hierarchy.exchangeable(centre, spread, basketPriors);
    }

    private Quadrature quadrature(Hierarchy hierarchy) {
        return Quadrature.ofToolkit(hierarchy, context.memo());
    }
}
