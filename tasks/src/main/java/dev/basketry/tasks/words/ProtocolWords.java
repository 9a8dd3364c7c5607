package dev.basketry.tasks.words;

import static dev.basketry.tasks.words.StudyWords.groups;
import static dev.basketry.tasks.words.StudyWords.list;

import dev.basketry.core.Basket;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A study in full sentences, with every default spelt out, fit to paste into a protocol. */
public final class ProtocolWords {
    private ProtocolWords() {}

    /** The whole design, in paragraphs. What differs by basket is in the {@link BasketTable}. */
    public static List<String> design(Study study) {
        return Stream.of(hypotheses(study), conduct(study), criterion(study))
                .flatMap(List::stream)
                .toList();
    }

    /** The baskets, the hypotheses, the prior and any external data. */
    public static List<String> hypotheses(Study study) {
        return paragraphs(baskets(study), CohortWords.external(study));
    }

    /** The one account of how the trial is run. */
    public static List<String> conduct(Study study) {
        return paragraphs(looks(study), CohortWords.toxicity(study), afterAStop(study), closing(study));
    }

    /** What makes a basket promising, how its cutoff is set, and what follows. */
    public static List<String> criterion(Study study) {
        return paragraphs(success(study) + noGo(study), cutoffs(study), CohortWords.claim(study));
    }

    private static List<String> paragraphs(String... all) {
        return Stream.of(all).filter(paragraph -> !paragraph.isEmpty()).toList();
    }

    /** One method, with its settings and its source. */
    public static String method(Study study, Candidate method) {
        return PluginWords.of(study, method).text();
    }

    private static String baskets(Study study) {
        List<Basket> baskets = study.baskets();
        int total = study.plan().sizes().stream().mapToInt(Integer::intValue).sum();
        return "The trial enrols at most " + Figures.count(total, "patient") + " in "
                + Figures.count(baskets.size(), "basket")
                + ". The endpoint is response, and p is a basket's true response rate."
                + " Each basket tests the null hypothesis that p is at most its null rate p0, against the alternative that it is higher."
                + (baskets.stream().allMatch(basket -> basket.targetRate().isPresent())
                        ? " Its target rate p1 is the rate that is hoped for. "
                        : " ")
                + prior(study);
    }

    static boolean hasUsualPriors(Study study) {
        return study.baskets().stream()
                .allMatch(basket -> basket.prior()
                        .equals(Basket.of(basket.name(), basket.nullRate()).prior()));
    }

    private static String prior(Study study) {
        String priors = hasUsualPriors(study) && study.designContext().nullRatesDiffer()
                ? "Beta(p0, 1 - p0)"
                : BasketTable.valueOr(
                        study, i -> Figures.beta(study.baskets().get(i).prior()));
        if (!ScoreWords.anyPosterior(study.methods())) {
            return "The final analysis gives a score, and no posterior. Where a look or a predictive chance needs a prior of p, that is "
                    + priors + ".";
        }
        return ("The prior of p is " + priors + ". " + MethodWords.priorIgnored(study)).strip();
    }

    private static String looks(Study study) {
        Plan plan = study.plan();
        if (plan.looks() == 0) {
            return study.toxicity().isEmpty()
                    ? "There is no interim analysis."
                    : "There is no interim analysis of response.";
        }
        // Typed boundaries need no account of how they were chosen.
        boolean typed = plan.rule().isEmpty()
                && study.design().plugin().descriptor().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals("stop_at_most"));
        List<String> sentences = new ArrayList<>(
                List.of("An interim look uses a basket's first patients, and is held when their responses are known."));
        if (!typed) {
            sentences.add(
                    study.design().plugin().descriptor().description().isEmpty()
                            ? PluginWords.ofDesign(study).text()
                            : PluginWords.ofDesign(study).untitled());
        }
        sentences.add(stops(study).orElse("The table of baskets gives each basket's looks and boundaries."));
        plan.rule().ifPresent(rule -> sentences.add(plan.ruleInWords()));
        plan.rule().flatMap(rule -> ScoreWords.atLooks(study.methods())).ifPresent(sentences::add);
        boolean efficacy = plan.rule().isPresent()
                || plan.schedules().stream()
                        .flatMap(schedule -> schedule.looks().stream())
                        .anyMatch(look -> Boundaries.efficacy(look).isPresent());
        sentences.add("A basket stopped for futility is never promising"
                + (efficacy ? ", and one stopped for efficacy always is." : "."));
        sentences.add("These stops are binding: the type I error is held only if they are obeyed.");
        return String.join(" ", sentences);
    }

    private static String afterAStop(Study study) {
        if (study.plan().looks() == 0 && study.toxicity().isEmpty()) {
            return "";
        }
        Optional<Boolean> pauses = study.accrual().map(Accrual::pauseAtLooks);
        return pauses.map(pause -> pause
                                ? "A basket enrols nobody while its look waits for results."
                                : "Enrolment goes on while a look waits for results.")
                        .orElse("Enrolment may go on while a look waits for results.")
                + (pauses.orElse(false)
                        ? ""
                        : " If the basket then stops, the patients who came meanwhile are followed up and count in its observed rate. They do not change its verdict, and no other basket borrows them.")
                + (study.stoppedBasketsLend()
                        ? " The other baskets go on borrowing the data that a stopped basket had at its look."
                        : " The other baskets borrow nothing from a stopped basket"
                                + (ScoreWords.anyPosterior(study.methods())
                                        ? ", and its own estimate uses its data alone."
                                        : "."));
    }

    private static String closing(Study study) {
        return study.accrual().map(accrual -> caps(accrual) + " ").orElse("")
                + "The final analysis is held once, when every basket has ended. A basket that misses its planned size is analysed at the size that it reached.";
    }

    /** When enrolment closes. */
    public static String caps(Accrual accrual) {
        List<String> caps = new ArrayList<>();
        accrual.maxMonths()
                .ifPresent(months -> caps.add("after " + Figures.typed(months) + (months == 1 ? " month" : " months")));
        accrual.maxTotal().ifPresent(total -> caps.add("at " + Figures.count(total, "patient") + " in all"));
        return caps.isEmpty()
                ? "Enrolment has no closing date, and no cap on its total."
                : "Enrolment closes " + String.join(" or ", caps)
                        + (caps.size() > 1 ? ", whichever comes first." : ".");
    }

    /** What the boundaries do; empty where they are too many for a sentence, or differ by basket. */
    static Optional<String> stops(Study study) {
        Schedule first = study.plan().schedules().get(0);
        return ManyLooks.areIn(first)
                        || groups(study, i -> study.plan().schedules().get(i).looks())
                                        .size()
                                > 1
                ? Optional.empty()
                : Optional.of("Each basket " + boundaries(first) + ".");
    }

    private static String boundaries(Schedule schedule) {
        List<String> stops = new ArrayList<>();
        for (Look look : schedule.looks()) {
            String of = " of its first " + look.patients() + " patients respond";
            boolean one = look.patients() == 1;
            if (look.stopAtMost() >= 0) {
                String count = look.stopAtMost() == 0 ? "none" : "at most " + look.stopAtMost();
                stops.add("for futility if "
                        + (one && look.stopAtMost() == 0 ? "its first patient does not respond" : count + of));
            }
            Boundaries.efficacy(look)
                    .ifPresent(boundary -> stops.add("for efficacy if "
                            + (one && boundary == 1 ? "its first patient responds" : "at least " + boundary + of)));
        }
        if (!stops.isEmpty()) {
            return "stops " + String.join(", or ", stops);
        }
        return schedule.looks().isEmpty()
                ? "has no look"
                : "is looked at after "
                        + list(schedule.looks().stream()
                                .map(look -> String.valueOf(look.patients()))
                                .toList()) + " patients";
    }

    private static String success(Study study) {
        List<Candidate> deciding = study.primary().map(List::of).orElse(study.methods());
        return "A basket that has not stopped is promising if " + ScoreWords.inFull(deciding)
                + " is strictly above its cutoff"
                + StudyWords.leastResponses(study)
                        .map(least -> ", and it has "
                                + (groups(study, study.minResponses()::get).size() == 1
                                        ? least
                                        : "the fewest responses that the table of baskets asks of it"))
                        .orElse("")
                + ".";
    }

    private static String cutoffs(Study study) {
        List<String> typed = StudyWords.withTypedCutoffs(study);
        String given = typed.isEmpty()
                ? ""
                : " The cutoffs of " + list(typed)
                        + " were fixed in advance, not calibrated. They stand at any size, and no alpha is claimed for them.";
        return (study.calibration()
                                .filter(calibration ->
                                        typed.size() < study.methods().size())
                                .map(
                                        calibration -> "A cutoff is the smallest number with "
                                                + Figures.count(calibration.digits(), "decimal")
                                                + " at which, and above which, " + error(calibration.error())
                                                + (groups(study, study::alpha).size() == 1
                                                        ? " is at most " + Figures.typed(calibration.alpha())
                                                        : " is at most its alpha")
                                                + " when every basket is at its null rate"
                                                + (calibration.scenarios().isEmpty()
                                                        ? ""
                                                        : ", and in the scenarios " + list(calibration.scenarios()))
                                                + (study.bwerMax().isEmpty()
                                                        ? ""
                                                        : ", and no null basket's type I error is above "
                                                                + Figures.typed(study.bwerMax()
                                                                        .getAsDouble()) + " in any of the scenarios")
                                                + (study.worstCase().isEmpty()
                                                        ? ""
                                                        : ". The cutoffs are then raised, if need be, to the smallest that still do so"
                                                                + StudyWords.guarantee(study))
                                                + ". Where the error is simulated, it must lie "
                                                + Figures.typed(calibration.standardErrors())
                                                + " standard errors below that limit."
                                                + " At the analysis, this calibration is repeated with each basket at the size that it reached, and each stopped one as planned. If that gives a higher cutoff, the higher one decides. A cutoff never falls.")
                                .orElse("")
                        + given)
                .strip();
    }

    private static String noGo(Study study) {
        return study.noGo().isEmpty()
                ? ""
                : " A promising basket is a go. Any other is a no-go if it stopped for futility"
                        + (study.toxicity().isPresent() ? " or toxicity," : "")
                        + " or if the posterior probability P(p > p1) is below "
                        + Figures.typed(study.noGo().getAsDouble()) + ", and is otherwise to be considered further."
                        + ScoreWords.withoutDecisions(study.methods());
    }

    public static String error(ErrorRate error) {
        return switch (error) {
            case BWER -> "the basket's own type I error (BWER)";
            case FPR -> "the mean type I error of the null baskets (FPR)";
            case FWER -> "the chance of any false positive (FWER)";
            case FDR -> "the false discovery rate (FDR)";
        };
    }
}
