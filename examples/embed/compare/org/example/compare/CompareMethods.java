package org.example.compare;

import dev.basketry.core.Basket;
import dev.basketry.designs.Designs;
import dev.basketry.engine.Engine;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.List;

/** Calibrates two methods, and prints the power that each gives the first basket. */
public final class CompareMethods {
    private CompareMethods() {}

    public static void main(String[] args) {
        var study = Study.builder(Basket.listOf(0.15, "Lung", "Colon", "Thyroid"), Designs.fixed())
                .size(20)
                .calibration(Calibration.of(ErrorRate.BWER, 0.1))
                .scenarios(List.of(Scenario.of("all but colon", 0.35, 0.15, 0.35)))
                .method("No borrowing", PowerPriors.independent())
                .method("Local-PP", LocalPowerPrior.peb(0.9, 0.4))
                .build();
        for (var method : Engine.create().compare(study).methods()) {
            double cutoff = method.cutoffs().values().get(0);
            double power =
                    method.scenarios().get(0).baskets().get(0).rejection().value();
            System.out.printf("%s: cutoff %.4f, power %.4f%n", method.label(), cutoff, power);
        }
    }
}
