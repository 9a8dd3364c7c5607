package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Parameters on the scale of theta = logit p - offset, and the defaults that they take from the baskets' rates. */
final class LogOdds {
    static final Parameter<String> OFFSET = Parameter.choice(
                    "offset",
                    "The rate whose log-odds are subtracted from each basket's before they are pulled together.",
                    "none",
                    "null_rate",
                    "target_rate")
            .orElse(
                    "null_rate where null rates differ, and else none",
                    (context, basket) -> context.nullRatesDiffer() ? "null_rate" : "none");

    private LogOdds() {}

    /** Bounds a mean. Beyond them, a rate is 0 or 1 in all but name. */
    static <T> Parameter<T> mean(Parameter<T> parameter) {
        return parameter.atLeast(-100).atMost(100);
    }

    /** Bounds a standard deviation, within what the arithmetic can carry. */
    static <T> Parameter<T> sd(Parameter<T> parameter) {
        return parameter.atLeast(1e-6).atMost(1e6);
    }

    static boolean hasOffset(Context context) {
        return !context.get(OFFSET).equals("none");
    }

    static double offset(Context context, int basket) {
        return switch (context.get(OFFSET)) {
            case "null_rate" -> Logit.of(nullRate(context, basket));
            case "target_rate" -> Logit.of(context.targetRate(basket));
            default -> 0;
        };
    }

    /** The step that defines theta. Any offset but the cited paper's is a departure. */
    static Formulas formulas(Context context, String offsetOfThePaper) {
        String offset = context.get(OFFSET);
        Formulas theta = switch (offset) {
            case "null_rate" ->
                Formulas.NONE.then(
                        "The model is for $\\theta_i = \\operatorname{logit} p_i - \\operatorname{logit} p_{0i}$.");
            case "target_rate" ->
                Formulas.NONE.then(
                        "The model is for $\\theta_i = \\operatorname{logit} p_i - \\operatorname{logit} p_{1i}$, where $p_{1i}$ is the target rate.");
            default -> Formulas.NONE.then("The model is for $\\theta_i = \\operatorname{logit} p_i$.");
        };
        return offset.equals(offsetOfThePaper)
                ? theta.choosing("log-odds " + inWords(offset), OFFSET)
                : theta.without(OFFSET)
                        .departing("log-odds are " + inWords(offset) + ", where the paper's are "
                                + inWords(offsetOfThePaper));
    }

    private static String inWords(String offset) {
        return offset.equals("none") ? "taken as they are" : "measured from those of the " + offset.replace('_', ' ');
    }

    /** The last step of every hierarchy. */
    static Formulas alone() {
        return Formulas.NONE.then(
                "If only one basket is in the analysis, its posterior is $\\operatorname{Beta}(b_{1i} + y_i, b_{2i} + n_i - y_i)$.");
    }

    static double nullRate(Context context, int basket) {
        return context.baskets().get(basket).nullRate();
    }

    static double meanNullRate(Context context) {
        return overBaskets(context, basket -> nullRate(context, basket));
    }

    /** The mean over all the study's baskets. Sorting keeps their order out of the last bit. */
    static double overBaskets(Context context, IntToDoubleFunction value) {
        return IntStream.range(0, context.baskets().size())
                .mapToDouble(value)
                .sorted()
                .average()
                .orElseThrow();
    }
}
