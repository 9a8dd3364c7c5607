package dev.basketry.core.powerprior;

import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;

/** The formulas that all power priors share. They are read off the model, so a method states only its similarity. */
public final class PowerFormulas {
    private PowerFormulas() {}

    /** Whether a model is a {@link PowerPrior}, with or without {@link RelativePowerPrior}. */
    public static boolean isPowerPrior(Model model) {
        return model instanceof PowerPrior || model instanceof ShiftedLenders;
    }

    /** A method's own formulas, and for a power prior the steps from its similarity s<sub>ij</sub> to its posterior. */
    public static Formulas complete(Model model, Formulas own) {
        if (model instanceof ShiftedLenders shifted) {
            return complete(shifted.raw(), own, true);
        } else if (model instanceof PowerPrior raw) {
            return complete(raw, own, false).without(RelativePowerPrior.RELATIVE_TO_NULL);
        }
        return own;
    }

    /** The posterior, from weights w<sub>ij</sub> that an earlier step defined. */
    public static Formulas posterior() {
        return posterior("w_{ij}", "", false);
    }

    private static Formulas complete(PowerPrior prior, Formulas own, boolean relative) {
        if (prior.isIndependent()) {
            return own.then(
                    "Each basket's posterior rests on its own data alone:",
                    "p_i \\mid \\text{data} \\sim \\operatorname{Beta}(b_{1i} + y_i, b_{2i} + n_i - y_i)");
        }
        String moved = relative ? "\\tilde " : "";
        Formulas steps = own.steps().isEmpty()
                ? own.then(
                        "Basket $i$ gives each other basket $j$ a similarity $s_{ij}$ from 0 to 1, for which the method's author has supplied no formula.")
                : own;
        if (relative) {
            steps = steps.and(move(prior, own));
        }
        return (prior.isLocal() ? steps.and(local("w_{ij}", moved + "s_{ij}", moved)) : steps)
                .and(posterior(
                        prior.isLocal() ? "w_{ij}" : moved + "s_{ij}",
                        moved,
                        prior.form().sharesPriors()));
    }

    private static Formulas move(PowerPrior prior, Formulas own) {
        boolean pairwise = prior.form().pairwise();
        boolean readsPrior = pairwise
                && (own.steps().isEmpty()
                        || own.steps().stream().anyMatch(step -> (step.words() + step.formula()).contains("b_{1j}")));
        return Formulas.of(
                        "Null rates differ, so basket $i$ first moves basket $j$ to its own scale, keeping the odds ratio against the null rate (a rate of 0 or 1 stays):",
                        "\\operatorname{logit} \\tilde r_j = \\operatorname{logit} r_j - \\operatorname{logit} p_{0j} + \\operatorname{logit} p_{0i}, \\quad \\tilde y_j = n_j \\tilde r_j")
                .then(
                        (readsPrior || prior.form().sharesPriors()
                                        ? "The mean of basket $j$'s prior moves likewise, with the sum of its shapes kept, which gives $\\tilde b_{1j}$ and $\\tilde b_{2j}$. "
                                        : "")
                                + (pairwise
                                        ? "The similarity $\\tilde s_{ij}$ is $s_{ij}$"
                                                + (readsPrior ? " under that prior" : "")
                                                + ", interpolated linearly between the two whole numbers beside $\\tilde y_j$ in place of $y_j$."
                                        : "The similarity $\\tilde s_{ij}$ is the mean of $s_{ij}$ with every $y_j$ replaced by $\\lfloor \\tilde y_j + U \\rfloor$, over one $U$ that is uniform from 0 to 1."))
                .without(RelativePowerPrior.RELATIVE_TO_NULL)
                .departing(
                        "rates are moved to the borrower's scale before they are compared or borrowed, an option that is Basketry's own");
    }

    /** The rule of {@link LocalWeights} on raw rates, for a model that wraps it in weights of its own. */
    public static Formulas local(String weight, String similarity) {
        return local(weight, similarity, "");
    }

    private static Formulas local(String weight, String similarity, String moved) {
        return Formulas.of(
                        "The weight is capped, and is 0 across a wide gap ($\\operatorname{I}$ is 1 if its condition holds, and else 0):",
                        "%s = \\min(\\frac{a_i n_i}{\\sum_{k \\ne i} n_k}, 1) \\, %s \\, \\operatorname{I}(|r_i - %sr_j| < \\delta)"
                                .formatted(weight, similarity, moved))
                .where("a_i", "the most that a basket borrows, as a multiple of its size", LocalWeights.A)
                .where(
                        "\\delta",
                        "the gap " + (moved.isEmpty() ? "between observed rates" : "on the borrower's scale")
                                + " at which borrowing ends",
                        LocalWeights.DELTA);
    }

    private static Formulas posterior(String weight, String moved, boolean sharesPriors) {
        String responses = sharesPriors ? "(%1$sb_{1j} + %1$sy_j)".formatted(moved) : moved + "y_j";
        String failures = (sharesPriors ? "(" + moved + "b_{2j} + " : "(") + "n_j - " + moved + "y_j)";
        String sum = " + \\sum_{j \\ne i} " + weight + " ";
        return Formulas.of(
                "The posterior counts each other basket's " + (sharesPriors ? "prior and data" : "data")
                        + " at the weight $" + weight + "$:",
                "p_i \\mid \\text{data} \\sim \\operatorname{Beta}(b_{1i} + y_i" + sum + responses
                        + ", b_{2i} + n_i - y_i" + sum + failures + ")");
    }
}
