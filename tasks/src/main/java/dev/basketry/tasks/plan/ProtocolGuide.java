package dev.basketry.tasks.plan;

import dev.basketry.report.document.Citation;
import dev.basketry.tasks.words.BasketTable;
import java.util.List;

/** What a protocol's prose says of its tables and figures. One that a protocol lacks is not cited. */
final class ProtocolGuide {
    static final List<Citation> DESIGN =
            List.of(Citation.table(BasketTable.NAME, "gives each basket's size, rates and boundaries."));

    static final List<Citation> STOPPING = List.of(
            Citation.table("Boundaries", "gives the boundaries at each look."),
            Citation.figure("Stopping boundaries", "draws the responses with which a basket stops or goes on."),
            Citation.table("Boundaries for toxicity", "gives the toxicities that stop a basket."),
            Citation.table("Stopping for toxicity", "gives the chance of that."),
            Citation.figure("Chance of stopping for toxicity", "draws it at every rate."));

    static final List<Citation> SCENARIOS = List.of(
            Citation.table("Each basket, by scenario", "gives each basket's type I error or power in each scenario."),
            Citation.table("The whole trial, by scenario", "gives the errors and the power of the trial as a whole."),
            Citation.table("Estimation, by scenario", "says how well the response rates are estimated."),
            Citation.table("Overall", "sums up error and power over the scenarios."),
            Citation.table(
                    "Power against a test without borrowing",
                    "sets that power beside the power of a test without borrowing."),
            Citation.table("What the external data buy and cost", "sets the design beside the same one without them."),
            Citation.table("Cutoffs by basket", "sets the methods' cutoffs side by side."),
            Citation.table("Assurance", "averages the verdicts over the beliefs about the true rates."),
            Citation.figure(
                    "Power against the maximum type I error in the scenarios", "sets power against type I error."),
            Citation.figure(
                    "Chance of being called promising, by scenario and basket",
                    "draws each basket's chance of success."));

    private ProtocolGuide() {}

    static final Citation DECISIONS = Citation.figure("Decision table", "draws them.");

    static Citation criterion(String method) {
        return Citation.table(
                method + ": decision table",
                "gives the cutoffs of " + method + ", and the numbers of responses with which a basket is promising.");
    }

    static List<Citation> power(String method) {
        return List.of(
                Citation.table(
                        method + ": type I error and power at the planned sizes",
                        "gives each basket's type I error and power."),
                Citation.table(
                        method + ": type I error and power under the assumed accrual",
                        "allows for baskets that close short."));
    }

    static List<Citation> inDetail(String method) {
        return List.of(
                Citation.table(method + ": cutoffs", "gives the error at each cutoff."),
                Citation.table(method + ": worst case", "gives the highest type I error."),
                Citation.table(
                        method + ": power by true rate", "gives the power near each basket's null and target rates."),
                Citation.figure("Power curves under " + method, "draws it at every rate."),
                Citation.table(method + ": amount borrowed", "gives the most that a basket can borrow."),
                Citation.table(
                        method + ": sensitivity", "gives the error and the power if the trial departs from its plan."));
    }
}
