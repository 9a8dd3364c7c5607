package dev.basketry.tasks.compare;

import dev.basketry.engine.result.Accuracy;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.words.Review;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The operating characteristics, each named once for tables, JSON and CSV. */
public final class ComparisonColumns {
    /** One method in one scenario. */
    record InScenario(Comparison comparison, int method, int scenario) {
        ScenarioResult result() {
            return comparison.methods().get(method).scenarios().get(scenario);
        }

        boolean exact() {
            return comparison.methods().get(method).exact();
        }

        List<InBasket> baskets() {
            return result().baskets().stream()
                    .map(basket -> new InBasket(basket, exact()))
                    .toList();
        }
    }

    /** One basket there. */
    record InBasket(BasketResult result, boolean exact) {}

    public static final Columns<MethodResult> OVERALL = overall(MethodResult::summary, MethodResult::exact);

    private static final Columns<InScenario> BY_SCENARIO = Columns.of(
            ofScenario("fpr", "FPR", "mean type I error of the null baskets", ScenarioResult::fpr),
            ofScenario("fwer", "FWER", "chance of any false positive", ScenarioResult::fwer),
            ofScenario("fdr", "FDR", "mean share of false positives among the promising baskets", ScenarioResult::fdr),
            ofScenario("tpr", "TPR", "mean power of the active baskets", ScenarioResult::tpr),
            ofScenario("ccr", "CCR", "mean share of right verdicts", scenario -> Optional.of(scenario.ccr())),
            ofScenario(
                    "any_power", "Any power", "chance that some active basket is promising", ScenarioResult::anyPower));

    static final Column<InBasket> REJECTION = ofBasket(
            "rejection",
            "Rejection",
            "chance that the basket is called promising",
            basket -> Optional.of(basket.rejection()));

    private static final Column<InScenario> CLAIM =
            ofScenario("claim", "Claim", "chance that the tumour-agnostic claim is met", ScenarioResult::claim);
    private static final Column<InBasket> TOXICITY = ofBasket(
            "toxicity_stop",
            "Stops for toxicity",
            "chance that the basket stops for toxicity",
            BasketResult::toxicityStop);
    private static final Columns<InBasket> STOPPING = Columns.of(
            ofBasket(
                    "early_stop",
                    "Stops early",
                    "chance that the basket stops at a look",
                    basket -> Optional.of(basket.earlyStop())),
            ofBasket(
                            "expected_size",
                            "Mean size",
                            "mean number of patients in the basket",
                            basket -> Optional.of(basket.expectedSize()))
                    .decimals(1));

    static final Columns<InBasket> ESTIMATION = Columns.of(
            ofBasket(
                    "bias",
                    "Bias",
                    "mean error of the posterior mean",
                    basket -> basket.accuracy().map(Accuracy::bias)),
            ofBasket(
                            "mse",
                            "MSE",
                            "mean squared error of the posterior mean",
                            basket -> basket.accuracy().map(Accuracy::mse))
                    .decimals(4),
            ofBasket(
                    "coverage",
                    "Coverage",
                    "chance that the 95% interval holds the true rate",
                    basket -> basket.accuracy().map(Accuracy::coverage)),
            ofBasket(
                            "borrowed",
                            "Borrowed",
                            "mean number of patients that the basket borrows, which is 0 if it stops; NA for a method that has no weights",
                            BasketResult::borrowed)
                    .decimals(1));

    static final Columns<InBasket> DECISIONS = Columns.of(
            ofBasket(
                    "consider",
                    "Consider",
                    "chance that the basket is neither promising (go) nor no-go",
                    BasketResult::consider),
            ofBasket(
                    "no_go",
                    "No-go",
                    "chance that it is not promising, and either stops for futility or toxicity, or is unlikely to reach its target rate",
                    BasketResult::noGo));

    private ComparisonColumns() {}

    /** The figures over all scenarios, for any row that has them. */
    public static <R> Columns<R> overall(Function<R, Summary> of, Predicate<R> exact) {
        return overall(of, exact, Tuning.Objective.TPR_AVG);
    }

    /** The same for a search, whose objective people must see. */
    public static <R> Columns<R> overall(Function<R, Summary> of, Predicate<R> exact, Tuning.Objective objective) {
        return Columns.of(
                Column.figure(
                        "fpr",
                        "FPR",
                        "mean type I error under the global null",
                        row -> Optional.of(of.apply(row).fpr()),
                        exact),
                Column.figure(
                        "bwer_avg",
                        "BWER-avg",
                        "mean type I error over every null basket of every scenario",
                        of.andThen(Summary::bwerAvg),
                        exact),
                Column.figure(
                        "bwer_max",
                        "BWER-max",
                        "highest type I error of any null basket in any scenario",
                        of.andThen(Summary::bwerMax),
                        exact),
                Column.figure(
                        "tpr_avg",
                        "TPR-avg",
                        "mean power, over the scenarios with an active basket",
                        of.andThen(Summary::tprAvg),
                        exact),
                Column.figure(
                        "ccr_avg",
                        "CCR-avg",
                        "mean share of right verdicts in those scenarios",
                        of.andThen(Summary::ccrAvg),
                        exact),
                Column.figure("any_power_avg", "Any-avg", "", of.andThen(Summary::anyPowerAvg), exact)
                        .shownIf(rows -> objective == Tuning.Objective.ANY_POWER_AVG),
                Column.figure(
                        "ecd_avg",
                        "ECD-avg",
                        "expected number of right verdicts, over all the scenarios",
                        of.andThen(Summary::ecdAvg),
                        exact));
    }

    /** The figures that a study gives for the whole trial in a scenario. */
    static Columns<InScenario> byScenario(Study study) {
        return study.claim().isPresent() ? BY_SCENARIO.and(CLAIM) : BY_SCENARIO;
    }

    /** Whether a basket can stop, for any reason. */
    static boolean stops(Study study) {
        return study.plan().looks() > 0 || study.toxicity().isPresent();
    }

    static Columns<InBasket> stopping(Study study) {
        return study.toxicity().isPresent() ? STOPPING.and(TOXICITY) : STOPPING;
    }

    /** The figures that a study gives for each basket. */
    static Columns<InBasket> byBasket(Study study) {
        Columns<InBasket> always = Columns.of(REJECTION).and(stopping(study));
        Columns<InBasket> estimated = study.estimation() ? always.and(ESTIMATION) : always;
        return study.noGo().isPresent() ? estimated.and(DECISIONS) : estimated;
    }

    /** Every term that a comparison uses, with its definition. */
    public static List<List<String>> terms(Study study) {
        return Review.terms(
                study.methods(),
                OVERALL.terms(),
                Stream.concat(byScenario(study).terms().stream(), byBasket(study).terms().stream())
                        .toList());
    }

    private static Column<InScenario> ofScenario(
            String key, String heading, String definition, Function<ScenarioResult, Optional<Estimate>> of) {
        return Column.figure(key, heading, definition, row -> of.apply(row.result()), InScenario::exact);
    }

    private static Column<InBasket> ofBasket(
            String key, String heading, String definition, Function<BasketResult, Optional<Estimate>> of) {
        return Column.figure(key, heading, definition, row -> of.apply(row.result()), InBasket::exact);
    }
}
