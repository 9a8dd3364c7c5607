package dev.basketry.testkit;

import static dev.basketry.testkit.Clauses.require;

import dev.basketry.core.Basket;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Status;
import dev.basketry.core.plugin.Context;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The clauses of a design's contract. */
final class DesignClauses {
    private final DesignSpec spec;

    DesignClauses(DesignSpec spec) {
        this.spec = spec;
    }

    private Context study(List<Basket> baskets, Integer... sizes) {
        return spec.context(baskets).withSizes(List.of(sizes)).withAlpha(0.1);
    }

    private Context usual() {
        return study(Clauses.alike(Clauses.BASKETS), 25, 25, 25, 25);
    }

    private Context mixed() {
        return study(Clauses.mixed(Clauses.BASKETS), 26, 16, 26, 30);
    }

    private Plan plan(Context context) {
        return Clauses.guarded(
                () -> "Planning " + describe(context), () -> spec.plugin().plan(context));
    }

    private String describe(Context context) {
        return spec + " for " + context.baskets().size() + " baskets with the sizes " + context.sizes();
    }

    /** Checks the plan of the usual study, and that of a mixed one unless it is refused. */
    private void forEachPlan(BiConsumer<Context, Plan> check) {
        check.accept(usual(), plan(usual()));
        Clauses.unlessRefused(() -> plan(mixed())).ifPresent(plan -> check.accept(mixed(), plan));
    }

    void soundSchedules() {
        forEachPlan(this::requireSound);
    }

    private void requireSound(Context context, Plan plan) {
        String found = ", but " + describe(context) + " gives " + plan.schedules();
        require(plan.schedules().size() == context.baskets().size(), () -> "Each basket has one schedule" + found);
        require(plan.sizes().stream().allMatch(size -> size > 0), () -> "Each basket enrols a patient" + found);
        boolean exceeds = IntStream.range(0, context.sizes().size())
                .anyMatch(i -> plan.sizes().get(i) > context.size(i));
        require(
                !exceeds
                        || Clauses.unlessRefused(() -> plan(context.withSizes(List.of())))
                                .isPresent(),
                () -> "A design that needs the study's sizes keeps within them" + found);
        require(
                plan.rule().isEmpty() || !plan.ruleInWords().isBlank(),
                () -> "A rule must be put in words, but " + describe(context) + " gives none");
    }

    void decides() {
        forEachPlan(DesignClauses::decisions);
    }

    private static List<List<Status>> decisions(Context context, Plan plan) {
        return Snapshot.of(context.baskets(), plan).stream()
                .map(trial -> trial.decidedBy(plan))
                .toList();
    }

    void deterministic() {
        Plan first = plan(usual());
        Context other = mixed();
        Clauses.unlessRefused(() -> plan(other));
        Plan again = plan(usual().withMemo(other.memo()));
        String promise = "A design must be deterministic, whatever it planned or decided before";
        requireSamePlan(first, again, promise);
        requireSameDecisions(decisions(usual(), first), again, 1, promise);
    }

    void threadSafe() throws InterruptedException {
        Plan first = plan(usual());
        List<List<Status>> expected = decisions(usual(), first);
        Context shared = usual();
        Clauses.inParallel(thread -> requireSamePlan(first, plan(shared), "A design must be thread-safe"));
        Clauses.inParallel(thread -> requireSameDecisions(expected, first, thread, "A rule must be thread-safe"));
    }

    private void requireSamePlan(Plan first, Plan again, String promise) {
        Function<Plan, List<Object>> content = plan -> List.of(plan.schedules(), plan.ruleInWords(), plan.notes());
        require(
                content.apply(first).equals(content.apply(again)),
                () -> promise + ", but " + describe(usual()) + " gives " + content.apply(first) + " and then "
                        + content.apply(again));
    }

    /** Goes through the trials backwards, and from another start for each {@code turn}. */
    private void requireSameDecisions(List<List<Status>> expected, Plan plan, int turn, String promise) {
        List<Snapshot> trials = Snapshot.of(usual().baskets(), plan);
        for (int k = trials.size() - 1; k >= 0; k--) {
            int t = (k + 17 * turn) % trials.size();
            List<Status> found = trials.get(t).decidedBy(plan);
            require(
                    found.equals(expected.get(t)),
                    () -> promise + ", but " + trials.get(t) + " gives " + expected.get(t) + " and then " + found);
        }
    }

    void order() {
        forEachPlan((context, plan) -> {
            if (plan.rule().filter(rule -> !rule.orderMatters()).isEmpty()) {
                return;
            }
            for (int j = 1; j < context.baskets().size(); j++) {
                for (int i = 0; i < j; i++) {
                    if (Clauses.interchangeable(context, i, j)
                            && plan.schedules().get(i).equals(plan.schedules().get(j))) {
                        requireSwap(context, plan, i, j);
                    }
                }
            }
        });
    }

    private static void requireSwap(Context context, Plan plan, int i, int j) {
        for (Snapshot trial : Snapshot.of(context.baskets(), plan)) {
            List<Status> before = trial.decidedBy(plan);
            List<Status> after = trial.swapped(i, j).decidedBy(plan);
            require(
                    IntStream.range(0, before.size())
                            .allMatch(basket -> before.get(basket) == after.get(Clauses.afterSwap(basket, i, j))),
                    () -> "orderMatters() is false, which promises that alike baskets are treated alike, but " + trial
                            + " gives " + before + ", and " + trial.swapped(i, j) + " gives " + after);
        }
    }

    void otherBaskets() {
        forEachPlan((context, plan) -> {
            if (plan.rule().filter(rule -> !rule.readsOtherBaskets()).isEmpty()) {
                return;
            }
            List<Snapshot> trials = Snapshot.of(context.baskets(), plan);
            for (int k = 1; k < trials.size(); k++) {
                Snapshot trial = trials.get(k);
                Snapshot others = trials.get(k - 1);
                for (int basket = 0; basket < context.baskets().size() && trial.look() == others.look(); basket++) {
                    requireSameDecision(plan, basket, trial, trial.beside(basket, others));
                }
            }
        });
    }

    private static void requireSameDecision(Plan plan, int basket, Snapshot one, Snapshot other) {
        Status first = one.decidedBy(plan).get(basket);
        Status second = other.decidedBy(plan).get(basket);
        require(
                first == second,
                () ->
                        "readsOtherBaskets() is false, which promises that a decision reads the basket's own counts and q alone, but basket "
                                + (basket + 1) + " is " + first + " at " + one + ", and " + second + " at " + other);
    }

    void edgeSizes() {
        List<Basket> baskets = Clauses.alike(Clauses.BASKETS);
        requireSoundOrRefused(() -> study(baskets, 1, 1, 1, 1));
        requireSoundOrRefused(() -> study(baskets, 2, 10, 11, 200));
        requireSoundOrRefused(() -> study(Clauses.alike(1), 25));
    }

    void missingSettings() {
        List<Basket> untargeted = Basket.listOf(0.15, "A", "B", "C", "D");
        requireSoundOrRefused(() -> usual().withSizes(List.of()));
        requireSoundOrRefused(() -> study(untargeted, 25, 25, 25, 25));
        requireSoundOrRefused(() -> spec.context(usual().baskets()).withSizes(usual().sizes()));
    }

    private void requireSoundOrRefused(Supplier<Context> study) {
        Clauses.unlessRefused(study)
                .ifPresent(context -> Clauses.unlessRefused(() -> plan(context)).ifPresent(plan -> {
                    requireSound(context, plan);
                    decisions(context, plan);
                }));
    }
}
