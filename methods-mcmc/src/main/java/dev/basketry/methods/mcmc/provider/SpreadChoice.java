package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import java.util.Set;
import java.util.stream.Stream;

/** The parameters that choose the prior of sigma. Those that a choice does not use have no value, and are not echoed. */
final class SpreadChoice {
    static final String UNIFORM = "uniform";
    static final String HALF_NORMAL = "half-normal";
    private static final String HALF_CAUCHY = "half-cauchy";
    static final String INVERSE_GAMMA = "inverse-gamma";
    private static final String FIXED = "fixed";

    final Parameter<String> family;
    final Parameter<Double> scale;
    private final Parameter<Double> shape;
    private final Parameter<Double> rate;
    private final boolean scaleServesOtherDefaults;

    /** The usual family has the default. Inverse-gamma has none for its two parameters, since results hang on them. */
    SpreadChoice(String usual, boolean scaleServesOtherDefaults) {
        this.scaleServesOtherDefaults = scaleServesOtherDefaults;
        family = Parameter.choice(
                        "sd_prior",
                        "The prior of sigma, the standard deviation of the baskets' log-odds. The inverse-gamma is on sigma squared.",
                        UNIFORM,
                        HALF_NORMAL,
                        HALF_CAUCHY,
                        INVERSE_GAMMA,
                        FIXED)
                .orElse(usual);
        Parameter<Double> anyScale = LogOdds.sd(
                Parameter.number(
                        "sd_scale",
                        "The upper end of the uniform prior of sigma, the scale of the half-normal or half-Cauchy, or sigma itself if it is fixed."));
        scale = scaleServesOtherDefaults
                ? anyScale.orElse(1.0)
                : anyScale.orElse("100 for uniform, and otherwise 1", this::usualScale);
        shape = ofInverseGamma("variance_shape", "The shape of the inverse-gamma prior of sigma squared.", 1e-4);
        rate = ofInverseGamma(
                "variance_rate", "Its second parameter: the rate of the Gamma prior of 1 / sigma squared.", 1e-8);
    }

    private static Parameter<Double> ofInverseGamma(String name, String help, double least) {
        return Parameter.number(name, help)
                .atLeast(least)
                .atMost(1e6)
                .orElse("none; inverse-gamma needs it", (context, basket) -> {
                    throw new InvalidInputException(Problem.at(
                            name,
                            "it is missing, and the inverse-gamma prior needs it",
                            "Give variance_shape and variance_rate, such as 2 and 1."));
                });
    }

    Descriptor declare(Descriptor descriptor) {
        return descriptor.with(family, scale, shape, rate);
    }

    SpreadPrior prior(Context context) {
        String chosen = context.get(family);
        Set<String> given = context.resolved().keySet();
        InvalidInputException.throwIfAny((isInverseGamma(context)
                        ? Stream.of(scale).filter(any -> !scaleServesOtherDefaults)
                        : Stream.of(shape, rate))
                .map(Parameter::name)
                .filter(given::contains)
                .map(name -> Problem.at(
                        name, "sd_prior is " + chosen + ", which does not use it", "Leave it out, or change sd_prior."))
                .toList());
        return switch (chosen) {
            case UNIFORM -> new SpreadPrior.Uniform(context.get(scale));
            case HALF_NORMAL -> new SpreadPrior.HalfNormal(context.get(scale));
            case HALF_CAUCHY -> new SpreadPrior.HalfCauchy(context.get(scale));
            case FIXED -> new SpreadPrior.Fixed(context.get(scale));
            default -> new SpreadPrior.GammaPrecision(context.get(shape), context.get(rate));
        };
    }

    /** The prior of a sigma with this symbol, in LaTeX. */
    String formula(Context context, String sigma) {
        return switch (context.get(family)) {
            case UNIFORM -> sigma + " \\sim \\operatorname{Uniform}(0, A)";
            case HALF_NORMAL -> sigma + " \\sim \\operatorname{half-normal}(A)";
            case HALF_CAUCHY -> sigma + " \\sim \\operatorname{half-Cauchy}(A)";
            case FIXED -> sigma + " = A";
            default -> "1 / " + sigma + "^2 \\sim \\operatorname{Gamma}(g_1, g_2)";
        };
    }

    /** The symbols of {@link #formula}. Any family but the cited paper's is a departure. */
    Formulas settings(Context context, String familyOfThePaper) {
        String chosen = context.get(family);
        Formulas symbols = switch (chosen) {
            case UNIFORM -> Formulas.NONE.where("A", "the upper end of the uniform prior of $\\sigma$", scale);
            case FIXED -> Formulas.NONE.where("A", "the fixed standard deviation $\\sigma$", scale);
            case INVERSE_GAMMA ->
                Formulas.NONE
                        .where("g_1", "the shape of the Gamma prior of $1 / \\sigma^2$", shape)
                        .where("g_2", "its rate", rate)
                        .without(scale);
            default ->
                Formulas.NONE.where(
                        "A", "the scale of the " + chosen.replace("cauchy", "Cauchy") + " prior of $\\sigma$", scale);
        };
        return (chosen.equals(familyOfThePaper)
                        ? symbols
                        : symbols.departing(inWords(chosen) + ", where in the paper " + inWords(familyOfThePaper)))
                .without(family);
    }

    Formulas unused() {
        return Formulas.NONE.without(family).without(scale).without(shape).without(rate);
    }

    private static String inWords(String family) {
        return (family.equals(INVERSE_GAMMA) ? "$\\sigma^2$ is " : "$\\sigma$ is ")
                + family.replace("cauchy", "Cauchy");
    }

    private double usualScale(Context context, int basket) {
        if (isInverseGamma(context)) {
            throw new InvalidInputException(Problem.at("sd_scale", "it is not used", "Leave it out."));
        }
        return context.get(family).equals(UNIFORM) ? 100 : 1;
    }

    private boolean isInverseGamma(Context context) {
        return context.get(family).equals(INVERSE_GAMMA);
    }
}
