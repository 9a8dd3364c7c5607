package dev.basketry.designs.provider;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;

/** What the designs that search for their boundaries have in common. */
final class Targets {
    static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The type I error that the search allows a basket analysed alone.")
            .above(0)
            .below(1)
            .orElse(
                    "the calibration's",
                    (context, basket) -> context.alpha()
                            .orElseThrow(() -> new InvalidInputException(Problem.at(
                                    "alpha",
                                    "it is missing, and the study has no calibration to take it from",
                                    "Give the design an alpha, such as 0.1."))));

    /** Probabilities that differ by less are equal: the rest is the rounding of sums. */
    static final double ROUNDING = 1e-12;

    private Targets() {}
}
