package org.example.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.methods.localpp.LocalPowerPrior;

/** Fits the local power prior to one trial. */
public final class FitOneTrial {
    private FitOneTrial() {}

    public static void main(String[] args) {
        var baskets = Basket.listOf(0.15, "Lung", "Colon", "Thyroid");
        var model = LocalPowerPrior.peb(0.9, 0.4).model(baskets);
        var fit = model.fit(Counts.of(new int[] {24, 20, 14}, new int[] {9, 2, 5}));
        var lung = fit.posterior(0);
        System.out.printf("P(p > 0.15) = %.4f, mean = %.4f%n", lung.survival(0.15), lung.mean());
    }
}
