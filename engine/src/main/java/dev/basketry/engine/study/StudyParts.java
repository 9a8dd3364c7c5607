package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Plan;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Spec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a study is built from. A builder changes its own; a study holds a copy that nothing changes. */
final class StudyParts {
    List<Basket> baskets;
    DesignSpec design;
    List<Double> alphas = List.of();
    List<Integer> minResponses = List.of();
    OptionalDouble noGo = OptionalDouble.empty();
    List<Belief> beliefs = List.of();
    String title = "";
    List<Integer> sizes = List.of();

    @Nullable
    Plan givenPlan;

    boolean resizesPlan;
    OptionalDouble worstCase = OptionalDouble.empty();
    OptionalDouble bwerMax = OptionalDouble.empty();
    boolean ceiling;

    @Nullable
    Accrual accrual;

    boolean stoppedBasketsLend;

    @Nullable
    Calibration calibration;

    List<Scenario> scenarios = List.of();
    List<Candidate> methods = List.of();
    EngineSettings engine = EngineSettings.DEFAULT;
    boolean estimation;

    @Nullable
    String primary;

    @Nullable
    Claim claim;

    List<ExternalCohort> external = List.of();

    @Nullable
    Toxicity toxicity;

    boolean toxicityIsNew; // a variant of a study may drop scenarios that its toxicity names

    StudyParts(List<Basket> baskets, DesignSpec design) {
        this.baskets = List.copyOf(baskets);
        this.design = design;
    }

    /** Checks the parts, works out the design, and asks each method whether it can take the study. */
    Plan checkedPlan() {
        InvalidInputException.throwIfAny(StudyChecks.ofBaskets(baskets, sizes));
        InvalidInputException.throwIfAny(StudyChecks.ofMinResponses(baskets, minResponses));
        InvalidInputException.throwIfAny(StudyChecks.ofExternal(baskets, external));
        List<Problem> problems =
                new ArrayList<>(StudyChecks.ofScenarios(baskets, scenariosOrDefault(List.of(), false), calibration));
        problems.addAll(StudyChecks.ofMethods(baskets, methods));
        problems.addAll(StudyChecks.ofAlphas(baskets, alphas, calibration));
        problems.addAll(StudyChecks.ofOutlook(baskets, noGo, beliefs));
        if (accrual != null) {
            problems.addAll(AccrualChecks.of(baskets, accrual));
        }
        if (toxicity != null) {
            problems.addAll(StudyChecks.ofToxicity(
                    baskets,
                    toxicity,
                    toxicityIsNew ? Optional.of(scenariosOrDefault(List.of(), false)) : Optional.empty()));
        }
        Plan plan = Plan.of(List.of());
        try {
            plan = EnoughResponses.applyTo(plan(), minResponsesOrDefault());
            problems.addAll(StudyChecks.ofPlan(plan));
        } catch (InvalidInputException e) {
            problems.addAll(e.under("design").problems());
        }
        for (Candidate candidate : methods) {
            try {
                Model model = candidate.method().model(context(candidate.method(), plan.sizes()));
                if (claim != null && model.population().isEmpty()) {
                    throw new InvalidInputException(Problem.of(
                                    "it has no population of tumour types, so it cannot judge the claim",
                                    "Remove the claim, or leave this method out.")
                            .coded("no_population"));
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.under("methods", candidate.label()).problems());
            }
        }
        InvalidInputException.throwIfAny(problems);
        return withSkippedLooks(plan);
    }

    private Plan withSkippedLooks(Plan plan) {
        Map<List<Integer>, List<String>> skipped = new LinkedHashMap<>();
        for (int i = 0; toxicity != null && i < baskets.size(); i++) {
            int size = plan.sizes().get(i);
            skipped.computeIfAbsent(
                            toxicity.rules().get(i).looks().stream()
                                    .filter(look -> look > size)
                                    .toList(),
                            first -> new ArrayList<>())
                    .add(baskets.get(i).name());
        }
        skipped.remove(List.<Integer>of());
        return plan.withNotes(skipped.entrySet().stream()
                .map(each -> "Toxicity is not checked at "
                        + each.getKey().stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + " patients in " + String.join(", ", each.getValue()) + ": that is past the full size.")
                .filter(note -> !plan.notes().contains(note))
                .toList());
    }

    List<Basket> externalBaskets() {
        return external.stream().map(cohort -> cohort.beside(baskets)).toList();
    }

    private Plan plan() {
        Plan plan = givenPlan != null ? givenPlan : design.plugin().plan(context(design, sizes));
        if (plan.schedules().size() != baskets.size()) {
            throw new IllegalStateException("The design " + design.id() + " gave "
                    + plan.schedules().size() + " schedules for " + baskets.size() + " baskets");
        }
        return !resizesPlan
                ? plan
                : plan.withSchedules(IntStream.range(0, sizes.size())
                        .mapToObj(i -> plan.schedules().get(i).resized(sizes.get(i)))
                        .toList());
    }

    /** Only a method sees the external cohorts. */
    Context context(Spec<?> spec, List<Integer> patients) {
        Context context = spec.context(baskets).withSizes(patients);
        if (spec instanceof MethodSpec) {
            context = context.withExternal(
                    externalBaskets(),
                    external.stream().map(ExternalCohort::patients).toList());
        }
        return calibration == null ? context : context.withAlpha(calibration.alpha());
    }

    List<Scenario> scenariosOrDefault(Collection<String> named, boolean differ) {
        if (!scenarios.isEmpty()) {
            return scenarios;
        }
        List<String> wanted = new ArrayList<>(named);
        wanted.addAll(calibration == null ? List.of() : calibration.scenarios());
        wanted.addAll(toxicity == null ? List.of() : toxicity.rates().keySet());
        return differ || basketsDiffer()
                ? DefaultScenarios.balanced(baskets, wanted)
                : DefaultScenarios.byCount(baskets);
    }

    List<Integer> minResponsesOrDefault() {
        return minResponses.isEmpty() ? Collections.nCopies(baskets.size(), 1) : minResponses;
    }

    boolean basketsDiffer() {
        List<List<?>> values = new ArrayList<>(List.of(
                baskets.stream()
                        .map(basket -> List.of(basket.nullRate(), basket.targetRate(), basket.prior()))
                        .toList(),
                sizes,
                alphas,
                minResponses));
        if (toxicity != null) {
            values.add(toxicity.rules());
        }
        if (givenPlan != null) {
            values.add(givenPlan.schedules());
        }
        if (accrual != null) {
            values.addAll(List.of(accrual.perMonth(), accrual.opens(), accrual.rampMonths()));
        }
        return values.stream().anyMatch(each -> Set.copyOf(each).size() > 1)
                || design.arguments().differByBasket()
                || methods.stream()
                        .anyMatch(method -> Set.copyOf(method.cutoffs()).size() > 1
                                || method.method().arguments().differByBasket());
    }

    StudyParts copy() {
        StudyParts copy = new StudyParts(baskets, design);
        copy.alphas = alphas;
        copy.minResponses = minResponses;
        copy.noGo = noGo;
        copy.beliefs = beliefs;
        copy.title = title;
        copy.sizes = sizes;
        copy.givenPlan = givenPlan;
        copy.resizesPlan = resizesPlan;
        copy.worstCase = worstCase;
        copy.bwerMax = bwerMax;
        copy.ceiling = ceiling;
        copy.accrual = accrual;

        copy.stoppedBasketsLend = stoppedBasketsLend;
        copy.calibration = calibration;
        copy.scenarios = scenarios;
        copy.methods = methods;
        copy.engine = engine;
        copy.estimation = estimation;
        copy.primary = primary;
        copy.claim = claim;
        copy.external = external;
        copy.toxicity = toxicity;
        return copy;
    }
}
