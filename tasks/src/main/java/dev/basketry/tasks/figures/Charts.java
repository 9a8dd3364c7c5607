package dev.basketry.tasks.figures;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.plot.Limit;
import dev.basketry.report.plot.Rate;
import java.util.List;
import java.util.stream.Stream;

/** What the pages' charts have in common. */
public final class Charts {
    private Charts() {}

    public static Rate rate(Estimate estimate) {
        return new Rate(estimate.value(), estimate.standardError(), Figures.rate(estimate));
    }

    /** A dashed line, labelled as in "alpha = 0.1". */
    public static Limit limit(String name, double value) {
        return new Limit(value, name + " = " + Figures.typed(value));
    }

    /** The closing sentence of a caption. */
    public static String precision(boolean exact, Stream<Estimate> estimates) {
        return exact
                ? " All figures are exact."
                : Figures.largestError(estimates)
                        .map(error -> " These figures have a standard error of at most " + error + ".")
                        .orElse(" Some figures are simulated.");
    }

    /** What a lead adds about its figures: nothing, unless they were simulated. */
    public static String simulation(boolean exact, Stream<Estimate> estimates) {
        return exact ? "" : precision(false, estimates);
    }

    /** A name for the baskets that share a panel. */
    public static String baskets(Study study, List<String> names) {
        if (names.size() > 1 && names.size() == study.baskets().size()) {
            return "Every basket";
        }
        String all = String.join(", ", names);
        return all.length() <= 60 || names.size() == 1 ? all : names.get(0) + " and " + (names.size() - 1) + " more";
    }
}
