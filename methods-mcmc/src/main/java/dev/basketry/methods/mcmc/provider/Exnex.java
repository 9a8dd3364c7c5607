package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.Population;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import dev.basketry.methods.mcmc.quadrature.Quadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * EXNEX: theta<sub>i</sub> ~ sum over c of w<sub>c</sub> N(mu<sub>c</sub>, sigma<sub>c</sub><sup>2</sup>), plus the last
 * weight times a normal prior of the basket's own.
 */
public final class Exnex implements BorrowingMethod {
    public static final Parameter<List<Double>> WEIGHTS = Parameter.numbers(
                    "weights",
                    "The prior probability of each exchangeable component, and last that of standing alone. They sum to 1.")
            .atLeast(0)
            .atMost(1)
            .orElse(List.of(0.25, 0.25, 0.5));
    public static final Parameter<List<Double>> EX_MEANS = LogOdds.mean(
                    Parameter.numbers("ex_means", "The prior mean of each exchangeable component's mu."))
            .orElse(
                    "the log-odds of the mean null rate and of the mean target rate, less the mean offset",
                    (context, basket) -> defaultMeans(context));
    public static final Parameter<List<Double>> EX_SDS = LogOdds.sd(
                    Parameter.numbers("ex_sds", "The prior standard deviation of each exchangeable component's mu."))
            .orElse(
                    "sqrt(1 / (p (1 - p)) - sd_scale^2) at the mean null rate and at the mean target rate",
                    (context, basket) -> defaultSds(context));
    private static final Parameter<Double> NEX_MEAN = LogOdds.mean(Parameter.number(
                    "nex_mean", "The prior mean of a basket's log-odds, less any offset, when it stands alone."))
            .perBasket()
            .orElse(
                    "the log-odds of the rate midway between null and target, less the offset",
                    (context, basket) -> Logit.of(midway(context, basket)) - LogOdds.offset(context, basket));
    private static final Parameter<Double> NEX_SD = LogOdds.sd(Parameter.number(
                    "nex_sd", "The prior standard deviation of a basket's log-odds when it stands alone."))
            .perBasket()
            .orElse(
                    "sqrt(1 / (p (1 - p))) at the rate midway between null and target",
                    (context, basket) -> Math.sqrt(onePatientVariance(midway(context, basket))));
    private static final SpreadChoice SPREAD = new SpreadChoice(SpreadChoice.HALF_NORMAL, true);
    private static final Parameter<String> INFERENCE = InferenceChoice.INFERENCE.orElse(
            "quadrature, and mcmc for three exchangeable components or more among over "
                    + Quadrature.MAX_MIXTURE_MEMBERS + " baskets",
            (context, basket) ->
                    context.baskets().size() > Quadrature.MAX_MIXTURE_MEMBERS && populations(context.get(WEIGHTS)) > 2
                            ? InferenceChoice.MCMC
                            : InferenceChoice.QUADRATURE);
    private static final Descriptor DESCRIPTOR = InferenceChoice.declare(
            SPREAD.declare(Descriptor.of("exnex", "Exchangeability-nonexchangeability model")
                            .describedAs(
                                    "Each basket's log-odds of response either belongs to one of some exchangeable components, each a normal distribution whose mean and standard deviation are estimated, or stands alone under a weak prior of its own. The data weigh these choices.")
                            .citing(
                                    "Neuenschwander, Wandel, Roychoudhury and Bailey (2016). Robust exchangeability designs for early phase clinical trials with multiple strata. Pharmaceutical Statistics 15(2), 123-134.")
                            .with(WEIGHTS, EX_MEANS, EX_SDS, NEX_MEAN, NEX_SD))
                    .with(LogOdds.OFFSET),
            INFERENCE);

    /** Thirds typed as 0.333 are near enough. */
    private static final double WEIGHT_ROUNDING = 0.0015;

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        SpreadPrior spread = SPREAD.prior(context);
        List<Double> weights = context.get(WEIGHTS);
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        List<Problem> problems = new ArrayList<>();
        if (Math.abs(total - 1) > WEIGHT_ROUNDING) {
            problems.add(Problem.at(
                    WEIGHTS.name(), "they sum to " + (float) total + ", not 1", "Give probabilities that sum to 1."));
        }
        int components = Math.max(0, weights.size() - 1);
        boolean borrows = weights.stream().limit(components).anyMatch(weight -> weight > 0);
        List<Double> means = borrows ? onePerComponent(context, EX_MEANS, components, problems) : List.of();
        List<Double> sds = borrows ? onePerComponent(context, EX_SDS, components, problems) : List.of();
        InvalidInputException.throwIfAny(problems);

        List<Population> populations = IntStream.range(0, components)
                .filter(c -> weights.get(c) > 0)
                .mapToObj(c -> new Population(weights.get(c) / total, new Normal(means.get(c), sds.get(c)), spread))
                .toList();
        double aloneWeight = weights.get(components) / total;
        List<BasketPrior> basketPriors = IntStream.range(0, context.baskets().size())
                .mapToObj(basket -> basketPrior(context, basket, aloneWeight > 0))
                .toList();
        return new HierarchicalModel(
                context,
                new Hierarchy(populations, aloneWeight, basketPriors),
                INFERENCE,
                HierarchicalModel.JOINT,
                borrows && !LogOdds.hasOffset(context));
    }

    @Override
    public Formulas formulas(Context context) {
        List<Double> weights = context.get(WEIGHTS);
        int components = weights.size() - 1;
        boolean borrows = populations(weights) > 0;
        boolean mayStandAlone = weights.get(components) > 0;
        List<String> terms = new ArrayList<>();
        if (borrows) {
            terms.add("\\sum_{c = 1}^{" + components + "} \\pi_c \\operatorname{N}(\\mu_c, \\sigma_c^2)");
        }
        if (mayStandAlone) {
            terms.add("\\pi_{" + weights.size() + "} \\operatorname{N}(M_i, V_i^2)");
        }
        Formulas formulas = LogOdds.formulas(context, "none")
                .then(
                        "Independently of the others, each comes from an exchangeable component $c$, or stands alone:",
                        "\\theta_i \\sim " + String.join(" + ", terms))
                .where(
                        "\\pi",
                        "the prior probabilities of the components and, last, of standing alone, scaled to sum to 1",
                        WEIGHTS);
        formulas = borrows
                ? formulas.then(
                                "Each component's mean and standard deviation have independent priors:",
                                "\\mu_c \\sim \\operatorname{N}(m_c, v_c^2), \\quad "
                                        + SPREAD.formula(context, "\\sigma_c"))
                        .where("m", "the prior means of the components' $\\mu$", EX_MEANS)
                        .where("v", "their prior standard deviations", EX_SDS)
                        .and(SPREAD.settings(context, SpreadChoice.HALF_NORMAL))
                : formulas.without(EX_MEANS).without(EX_SDS).and(SPREAD.unused());
        return (mayStandAlone
                        ? formulas.where("M_i", "the prior mean of a basket that stands alone", NEX_MEAN)
                                .where("V_i", "the prior standard deviation of one that stands alone", NEX_SD)
                        : formulas.without(NEX_MEAN).without(NEX_SD))
                .and(LogOdds.alone());
    }

    private static long populations(List<Double> weights) {
        return weights.stream()
                .limit(Math.max(0, weights.size() - 1))
                .filter(weight -> weight > 0)
                .count();
    }

    private static BasketPrior basketPrior(Context context, int basket, boolean mayStandAlone) {
        double offset = LogOdds.offset(context, basket);
        double nullRate = LogOdds.nullRate(context, basket);
        return mayStandAlone
                ? new BasketPrior(
                        offset, nullRate, new Normal(context.get(NEX_MEAN, basket), context.get(NEX_SD, basket)))
                : BasketPrior.exchangeable(offset, nullRate);
    }

    private static List<Double> onePerComponent(
            Context context, Parameter<List<Double>> parameter, int components, List<Problem> problems) {
        try {
            List<Double> values = context.get(parameter);
            if (values.size() != components) {
                problems.add(Problem.at(
                        parameter.name(),
                        "it needs one value for each of the weights but the last, so " + components + ", and has "
                                + values.size(),
                        "Give a list of " + components + ", or change weights."));
            }
            return values;
        } catch (InvalidInputException noDefault) {
            problems.addAll(noDefault.problems());
            return List.of();
        }
    }

    private static List<Double> defaultMeans(Context context) {
        double offset = LogOdds.overBaskets(context, basket -> LogOdds.offset(context, basket));
        return meanRates(context).map(rate -> Logit.of(rate) - offset).toList();
    }

    /** With sigma's share taken out, so that each component's prior is worth about one patient. */
    private static List<Double> defaultSds(Context context) {
        double scale = context.get(SPREAD.scale);
        List<Double> sds = meanRates(context)
                .map(rate -> Math.sqrt(onePatientVariance(rate) - scale * scale))
                .toList();
        if (!sds.stream().allMatch(sd -> sd > 0)) {
            throw new InvalidInputException(Problem.at(
                    "ex_sds",
                    "it has no default, since sd_scale squared is not below 1 / (p (1 - p))",
                    "Give ex_sds, or a smaller sd_scale."));
        }
        return sds;
    }

    private static Stream<Double> meanRates(Context context) {
        return Stream.of(LogOdds.meanNullRate(context), LogOdds.overBaskets(context, context::targetRate));
    }

    private static double midway(Context context, int basket) {
        return (LogOdds.nullRate(context, basket) + context.targetRate(basket)) / 2;
    }

    private static double onePatientVariance(double rate) {
        return 1 / (rate * (1 - rate));
    }
}
