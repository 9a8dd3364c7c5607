package dev.basketry.tasks.words;

import static dev.basketry.tasks.words.StudyWords.each;
import static dev.basketry.tasks.words.StudyWords.groups;
import static dev.basketry.tasks.words.StudyWords.list;

import dev.basketry.core.Basket;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study in full sentences, with every default spelt out, fit to paste into a protocol. */
public final class ProtocolWords {
    private ProtocolWords() {}

    /** The baskets, the looks and the final decision, a paragraph each. */
    public static List<String> design(Study study) {
        return Stream.of(
                        baskets(study),
                        CohortWords.external(study),
                        looks(study),
                        CohortWords.toxicity(study),
                        decision(study),
                        CohortWords.claim(study))
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    /** One method, with its settings and its source. */
    public static String method(Study study, Candidate method) {
        return PluginWords.of(study, method).text();
    }

    private static String baskets(Study study) {
        List<Basket> baskets = study.baskets();
        int total = study.plan().sizes().stream().mapToInt(Integer::intValue).sum();
        String targets = baskets.stream().allMatch(basket -> basket.targetRate().isPresent())
                ? " The target rate p1, which is hoped for, is "
                        + each(
                                study,
                                i -> Figures.typed(baskets.get(i).targetRate().orElseThrow())) + "."
                : "";
        return "The trial has " + Figures.count(baskets.size(), "basket") + " ("
                + list(StudyWords.names(study)) + ") and enrols at most "
                + Figures.count(total, "patient") + ": "
                + each(study, i -> String.valueOf(study.plan().sizes().get(i)))
                + ". The endpoint is response, and p is a basket's true response rate. The null rate p0, which is of no interest, is "
                + each(study, i -> Figures.typed(baskets.get(i).nullRate()))
                + ". In each basket the null hypothesis, that p is at most p0, is tested against the alternative that it is higher."
                + targets
                + " " + prior(study);
    }

    private static String prior(Study study) {
        String priors = each(study, i -> Figures.beta(study.baskets().get(i).prior()));
        if (!ScoreWords.anyPosterior(study.methods())) {
            return "The final analysis gives a score, and no posterior. Where a look or a predictive chance needs a prior of p, that is "
                    + priors + ".";
        }
        String ignored = MethodWords.priorIgnored(study);
        boolean known = !ignored.isEmpty()
                || study.methods().stream().allMatch(method -> PluginWords.isPowerPrior(study, method));
        return ("The prior of p is " + priors + (known ? ". " : ", unless a method states priors of its own.")
                        + ignored)
                .strip();
    }

    private static String looks(Study study) {
        Plan plan = study.plan();
        List<String> sentences = new ArrayList<>(List.of(
                study.design().plugin().descriptor().description().isEmpty()
                        ? PluginWords.ofDesign(study).text()
                        : PluginWords.ofDesign(study).untitled()));
        if (plan.looks() > 0) {
            sentences.add(stops(study, "the table \"Boundaries\""));
            plan.rule().ifPresent(rule -> sentences.add(plan.ruleInWords()));
            plan.rule().flatMap(rule -> ScoreWords.atLooks(study.methods())).ifPresent(sentences::add);
            sentences.add("A basket stopped for futility is never promising"
                    + (plan.rule().isPresent()
                                    || plan.schedules().stream()
                                            .flatMap(schedule -> schedule.looks().stream())
                                            .anyMatch(look ->
                                                    Boundaries.efficacy(look).isPresent())
                            ? ", and any stopped for efficacy is."
                            : "."));
            sentences.add(
                    study.stoppedBasketsLend()
                            ? "The data of a stopped basket stay in later analyses."
                            : "The data of a stopped basket are left out of later analyses"
                                    + (ScoreWords.anyPosterior(study.methods())
                                            ? ", and its own estimate uses them alone."
                                            : "."));
        }
        return String.join(" ", sentences);
    }

    /** What each basket's boundaries do. Where they are many, it points to their table. */
    static String stops(Study study, String table) {
        return groups(study, i -> boundaries(study.plan().schedules().get(i), table)).entrySet().stream()
                .map(group -> StudyWords.subject(study, group.getValue()) + " " + group.getKey() + ".")
                .collect(Collectors.joining(" "));
    }

    private static String boundaries(Schedule schedule, String table) {
        if (ManyLooks.areIn(schedule)) {
            return ManyLooks.inBrief(schedule, table);
        }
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

    private static String decision(Study study) {
        String rule = "A basket that reaches its full size is promising if " + ScoreWords.inFull(study.methods())
                + " is strictly above its cutoff." + leastResponses(study);
        List<String> typed = StudyWords.withTypedCutoffs(study);
        String given = typed.isEmpty()
                ? ""
                : " The cutoffs of " + list(typed)
                        + " were fixed in advance, not calibrated. They stand at any size, and no alpha is claimed for them.";
        return rule
                + study.calibration()
                        .filter(calibration -> typed.size() < study.methods().size())
                        .map(calibration -> " A calibrated cutoff is the smallest number with "
                                + Figures.count(calibration.digits(), "decimal") + " at which, and above which, "
                                + error(calibration.error()) + " is at most "
                                + (StudyWords.groups(study, study::alpha).size() == 1
                                        ? Figures.typed(calibration.alpha())
                                        : each(study, i -> Figures.typed(study.alpha(i))) + ",")
                                + " when every basket is at its null rate"
                                + (calibration.scenarios().isEmpty()
                                        ? ""
                                        : ", and in the scenarios " + list(calibration.scenarios()))
                                + (study.bwerMax().isEmpty()
                                        ? ""
                                        : ", and no null basket's type I error is above "
                                                + Figures.typed(study.bwerMax().getAsDouble())
                                                + " in any of the scenarios")
                                + (study.worstCase().isEmpty()
                                        ? ""
                                        : ". The cutoffs are then raised, if need be, to the smallest that still do so"
                                                + StudyWords.guarantee(study))
                                + (study.plan().looks() > 0
                                        ? ". This counts on the stops at the looks being obeyed."
                                        : ".")
                                + " Where the error is simulated, it must lie "
                                + Figures.typed(calibration.standardErrors())
                                + " of its standard errors below that limit."
                                + " At an analysis, the same calibration is repeated with each complete or open basket at its size then, and each stopped one as planned."
                                + " If that gives a higher cutoff, the higher one decides. A cutoff never falls.")
                        .orElse("")
                + given
                + noGo(study);
    }

    private static String leastResponses(Study study) {
        return StudyWords.leastResponses(study)
                .map(least -> " It must also have "
                        + (groups(study, study.minResponses()::get).size() == 1
                                ? least
                                : "a least number of responses: "
                                        + each(
                                                study,
                                                i -> String.valueOf(
                                                        study.minResponses().get(i))))
                        + ". Every figure allows for that.")
                .orElse("");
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
