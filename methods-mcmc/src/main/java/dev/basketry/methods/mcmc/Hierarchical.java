package dev.basketry.methods.mcmc;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.methods.mcmc.calibrated.Cbhm;
import dev.basketry.methods.mcmc.provider.Bchm;
import dev.basketry.methods.mcmc.provider.Bhm;
import dev.basketry.methods.mcmc.provider.Exnex;
import dev.basketry.methods.mcmc.provider.InferenceChoice;
import java.util.List;

/**
 * Hierarchical models for the log-odds of response. Each is fitted by quadrature wherever that can serve, and else by MCMC. Set any other parameter by name, with {@link MethodSpec#with(String, Object)}.
 */
public final class Hierarchical {
    private Hierarchical() {}

    /** The method {@code bhm}, in which all baskets are exchangeable, with its default priors. */
    public static MethodSpec bhm() {
        return MethodSpec.of(new Bhm());
    }

    /** The method {@code bhm} with mu ~ N(muMean, muSd<sup>2</sup>) and sigma ~ half-normal(sdScale). */
    public static MethodSpec bhmHalfNormal(double muMean, double muSd, double sdScale) {
        return bhm().with(Bhm.MU_MEAN, muMean)
                .with(Bhm.MU_SD, muSd)
                .with(Bhm.SD_PRIOR, Bhm.HALF_NORMAL)
                .with(Bhm.SD_SCALE, sdScale);
    }

    /** The method {@code exnex} with its default priors, which need each basket's target rate. */
    public static MethodSpec exnex() {
        return MethodSpec.of(new Exnex());
    }

    /**
     * The method {@code exnex} with exchangeable components of one's own.
     *
     * @param weights the prior probability of each component, and last that of standing alone; they sum to 1
     * @param exMeans the prior mean of each component's mu
     * @param exSds the prior standard deviation of each component's mu
     */
    public static MethodSpec exnex(List<Double> weights, List<Double> exMeans, List<Double> exSds) {
        return exnex().with(Exnex.WEIGHTS, weights)
                .with(Exnex.EX_MEANS, exMeans)
                .with(Exnex.EX_SDS, exSds);
    }

    /** The method {@code bchm}, which clusters the baskets before it borrows, with its default priors. */
    public static MethodSpec bchm() {
        return MethodSpec.of(new Bchm());
    }

    /** The method {@code cbhm}, always fitted by quadrature. Its calibration needs planned sizes and target rates. */
    public static MethodSpec cbhm() {
        return MethodSpec.of(new Cbhm());
    }

    /** One of these methods, fitted by numerical integration: far faster, and with no Monte Carlo error. */
    public static MethodSpec byQuadrature(MethodSpec method) {
        return method.with(InferenceChoice.INFERENCE, InferenceChoice.QUADRATURE);
    }

    /** One of these methods, fitted by MCMC with so many sweeps of warm-up and so many draws in each chain. */
    public static MethodSpec byMcmc(MethodSpec method, int chains, int warmup, int draws) {
        return method.with(InferenceChoice.INFERENCE, InferenceChoice.MCMC)
                .with(InferenceChoice.CHAINS, chains)
                .with(InferenceChoice.WARMUP, warmup)
                .with(InferenceChoice.DRAWS, draws);
    }
}
