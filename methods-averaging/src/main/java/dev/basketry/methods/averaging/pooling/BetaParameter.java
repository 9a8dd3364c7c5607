package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.Beta;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import java.util.List;

/** A parameter that holds the shapes of a Beta prior, which is Jeffreys' by default. */
final class BetaParameter {
    private BetaParameter() {}

    static Parameter<List<Double>> named(String name, String help) {
        return Parameter.numbers(name, help).above(0).atMost(1e6).ofLength(2).orElse(List.of(0.5, 0.5));
    }

    static Beta value(Context context, Parameter<List<Double>> parameter) {
        List<Double> shapes = context.get(parameter);
        return new Beta(shapes.get(0), shapes.get(1));
    }

    /** The posterior of a partition whose clusters' rates have this prior. The partition's own prior is in LaTeX. */
    static Formulas partitions(String priorOfPartition, Parameter<List<Double>> parameter) {
        return Formulas.of(
                        "A partition $G$ divides the baskets into $K$ clusters, each with one rate. Cluster $c$ has $S_c$ responses and $F_c$ non-responses, and $\\operatorname{B}$ is the beta function:",
                        "\\Pr(G \\mid \\text{data}) \\propto " + priorOfPartition
                                + " \\prod_{c \\in G} \\frac{\\operatorname{B}(u + S_c, v + F_c)}{\\operatorname{B}(u, v)}")
                .where("(u, v)", "the shapes of the Beta prior of a cluster's rate", parameter);
    }
}
