package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Warning;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.fit.CheckedModel;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Departure;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One method's sensitivity: how its error and power move, at locked cutoffs, when one thing is not as planned. */
final class Robustness {

    private static final String ALL_NULL = "all null, for sensitivity";

    /** One change. Its study is built only when it is run, since the method may refuse it. */
    private record Change(String words, double nullShift, UnaryOperator<Study.Builder> edit) {}

    /** What was found, and which changes could not be tried. */
    record Found(List<Departure> rows, List<Warning> warnings) {}

    private final Study study;
    private final Job job;
    private final MethodResult planned;
    private final Candidate locked;

    /** The job is the method's in the locked study. */
    Robustness(Study study, Job job, MethodResult planned) {
        this.study = study;
        this.job = job;
        this.planned = planned;
        // Written out, so that no default follows the sizes or the prior that are changed.
        MethodSpec method = planned.candidate().method();
        locked = new Candidate(
                planned.label(),
                MethodSpec.of(method.plugin(), study.context(method).resolved()),
                planned.cutoffs().values());
    }

    /** Roughly how long it takes on one core. */
    static double seconds(Job job, Departures departures) {
        int changes = departures.priors().size()
                + departures.nullShifts().size()
                + departures.sizeFactors().size()
                + oddsRatios(job.method().study(), departures).size()
                + departures.settings().values().stream().mapToInt(List::size).sum();
        Study study = job.method().study();
        double exact = changes * job.evaluator().seconds();
        if (job.evaluator().trials() == 0
                && (job.method().isAdditive() ? Budget.QUICKLY_EXACT : Budget.SENSITIVITY).allows(exact)) {
            return exact;
        }
        double each =
                job.method().secondsPerTrial() * changes * (study.scenarios().size() + 1);
        return each
                * (job.method().isAdditive()
                        ? study.engine().trials() / 3.0
                        : Budget.SIMULATION
                                .simulation(study, each, SimulatedCurves.MOST_TRIALS)
                                .trials());
    }

    Found run(Departures departures, Comparer comparer) {
        List<Change> changes = changes(departures, comparer);
        int scenarios = study.scenarios().size() + 1;
        boolean exact = planned.exact()
                && Budget.SENSITIVITY.allows(
                        changes.size() * Comparer.seconds(comparer.jobs(List.of(base().build()), Purpose.SEARCH)));
        EngineSettings settings = exact || job.method().isAdditive()
                ? new EngineSettings(
                        EngineKind.AUTO, study.engine().trials(), study.engine().seed())
                : Budget.SIMULATION.simulation(
                        study,
                        job.method().secondsPerTrial() * changes.size() * scenarios,
                        SimulatedCurves.MOST_TRIALS);
        List<Departure> rows = new ArrayList<>(List.of(figures("As planned", planned, planned.globalNull())));
        List<Warning> warnings = new ArrayList<>();
        for (int k = 0; k < changes.size(); k++) {
            Change change = changes.get(k);
            try {
                Study changed = change.edit()
                        .apply(base().engine(settings).scenarios(shifted(change.nullShift())))
                        .build();
                MethodResult result = comparer.during("sensitivity of " + planned.label(), k, changes.size())
                        .evaluate(List.of(changed), Purpose.SEARCH)
                        .get(0);
                rows.add(figures(change.words(), result, result.scenarios().get(scenarios - 1)));
            } catch (InvalidInputException e) {
                warnings.add(Warning.of(
                        "sensitivity_left_out",
                        planned.label() + ": the sensitivity leaves out '" + change.words() + "', since "
                                + e.problems().get(0).cause() + "."));
            }
        }
        return new Found(rows, warnings);
    }

    private Study.Builder base() {
        Study.Builder builder =
                study.variant().verdictsOnly().plan(study.plan()).methods(List.of(locked));
        return study.toxicity()
                .map(toxicity -> builder.toxicity(toxicity.lockedAt(study.plan().sizes())))
                .orElse(builder);
    }

    private static List<Double> oddsRatios(Study study, Departures departures) {
        return departures.oddsRatios().stream()
                .filter(ratio -> study.toxicity()
                        .filter(planned -> planned.oddsRatio() != ratio)
                        .isPresent())
                .toList();
    }

    private List<Change> changes(Departures departures, Comparer comparer) {
        List<Change> changes = new ArrayList<>();
        for (Beta prior : departures.priors()) {
            List<Basket> baskets = study.baskets().stream()
                    .map(basket -> basket.withPrior(prior))
                    .toList();
            if (!baskets.equals(study.baskets()) && readsPrior(baskets, comparer)) {
                changes.add(new Change(
                        "Prior Beta(" + typed(List.of(prior.b1(), prior.b2())) + ")",
                        0,
                        builder -> builder.baskets(baskets)));
            }
        }
        departures
                .settings()
                .forEach((name, values) -> values.stream()
                        .filter(any -> Departures.names(locked).contains(name))
                        .forEach(value -> changes.add(new Change(
                                "Setting " + name.replace('_', ' ') + " at " + typed(value)
                                        + (value.size() == 1 && isPerBasket(name) ? " in every basket" : ""),
                                0,
                                builder -> builder.methods(List.of(new Candidate(
                                        locked.label(),
                                        locked.method().with(name, value.size() == 1 ? value.get(0) : value),
                                        locked.cutoffs())))))));
        for (double shift : departures.nullShifts()) {
            changes.add(new Change(
                    "Null baskets' true rates " + typed(List.of(Math.abs(shift))) + (shift < 0 ? " lower" : " higher"),
                    shift,
                    UnaryOperator.identity()));
        }
        for (List<Double> factors : departures.sizeFactors()) {
            List<Integer> sizes = IntStream.range(0, study.baskets().size())
                    .mapToObj(i -> (int) Math.max(
                            1, Math.round(study.plan().sizes().get(i) * factors.get(factors.size() == 1 ? 0 : i))))
                    .toList();
            changes.add(new Change(
                    Set.copyOf(sizes).size() == 1
                            ? sizes.get(0) + " patients in each basket"
                            : "Baskets of " + typed(sizes) + " patients",
                    0,
                    builder -> builder.sizes(sizes)));
        }
        for (double ratio : oddsRatios(study, departures)) {
            changes.add(new Change(
                    "Odds ratio of " + typed(List.of(ratio)) + " between response and toxicity",
                    0,
                    builder -> builder.toxicity(study.toxicity().orElseThrow().withOddsRatio(ratio))));
        }
        return changes;
    }

    private boolean isPerBasket(String name) {
        return locked.method().plugin().descriptor().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name) && parameter.isPerBasket());
    }

    /** A model with priors of its own would repeat the first row, which would pass for robustness. */
    private boolean readsPrior(List<Basket> baskets, Comparer comparer) {
        StudyMethod changed = comparer.method(base().baskets(baskets).build(), locked);
        return DoubleStream.of(study.baskets().get(0).nullRate(), 1)
                .mapToObj(changed::atCommonRate)
                .anyMatch(data -> !probabilities(changed, data).equals(probabilities(job.method(), data)));
    }

    private List<Double> probabilities(StudyMethod method, Counts data) {
        return method.model()
                .read(
                        data,
                        fit -> IntStream.of(data.basketsWithData())
                                .mapToObj(i -> CheckedModel.q(
                                        fit, i, study.baskets().get(i).nullRate()))
                                .toList());
    }

    /** The study's scenarios and then the global null, with the true rates of their null baskets moved. */
    private List<Scenario> shifted(double shift) {
        return Stream.concat(
                        study.scenarios().stream(),
                        Stream.of(new Scenario(
                                ALL_NULL, Scenario.globalNull(study.baskets()).rates())))
                .map(scenario -> new Scenario(
                        scenario.name(),
                        IntStream.range(0, study.baskets().size())
                                .mapToObj(i -> Math.max(
                                        0,
                                        Math.min(
                                                1,
                                                scenario.rates().get(i)
                                                        + (scenario.isNull(i, study.baskets()) ? shift : 0))))
                                .toList()))
                .toList();
    }

    private Departure figures(String change, MethodResult result, ScenarioResult allNull) {
        List<ScenarioResult> asPlanned = IntStream.range(0, study.scenarios().size())
                .mapToObj(s -> withPlannedRoles(
                        study.scenarios().get(s), result.scenarios().get(s)))
                .toList();
        Summary summary = Summary.of(result.summary().fpr(), asPlanned);
        return new Departure(
                change,
                allNull.baskets().stream().map(BasketResult::rejection).toList(),
                summary.bwerMax(),
                summary.tprAvg());
    }

    /** A null basket whose rate has drifted above the null rate is still one in which the drug adds nothing. */
    private ScenarioResult withPlannedRoles(Scenario scenario, ScenarioResult result) {
        List<BasketResult> baskets = IntStream.range(0, study.baskets().size())
                .mapToObj(i -> result.baskets().get(i).asNull(scenario.isNull(i, study.baskets())))
                .toList();
        List<Estimate> power = baskets.stream()
                .filter(basket -> !basket.isNull())
                .map(BasketResult::rejection)
                .toList();
        return new ScenarioResult(
                scenario,
                baskets,
                result.fpr(),
                result.fwer(),
                result.fdr(),
                power.isEmpty() ? Optional.empty() : Optional.of(Estimate.average(power)),
                result.ccr(),
                result.anyPower(),
                result.claim());
    }

    private static String typed(List<? extends Number> values) {
        return values.stream()
                .map(value -> BigDecimal.valueOf(value.doubleValue())
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(", "));
    }
}
