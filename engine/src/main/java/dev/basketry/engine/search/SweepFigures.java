package dev.basketry.engine.search;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Sweep;
import dev.basketry.engine.trial.Truth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gathers the cells of a sweep, and ranks its methods and its designs. */
final class SweepFigures {
    private final Sweep sweep;
    private final Map<String, List<SweepResult.Cell>> cells = new HashMap<>(); // by design
    private final Map<Warning, Set<String>> warned = new LinkedHashMap<>(); // with the designs

    SweepFigures(Sweep sweep) {
        this.sweep = sweep;
    }

    /** What a design's study lacks of the scenarios that the sweep reads. */
    static List<Problem> lacking(Sweep sweep, Study study) {
        List<Problem> problems = new ArrayList<>();
        Optional<String> aimedAt = sweep.aim().flatMap(Sweep.Aim::scenario);
        Searches.checkScenarios(study, List.copyOf(sweep.weights().keySet()), problems, "sweep", "weights");
        Searches.checkScenarios(study, aimedAt.stream().toList(), problems, "sweep", "scenario");
        List<String> active = study.scenarios().stream()
                .filter(scenario ->
                        Truth.of(scenario, study).nulls() < study.baskets().size())
                .map(Scenario::name)
                .toList();
        if (problems.isEmpty()
                && active.stream().noneMatch(name -> sweep.weights().getOrDefault(name, 1.0) > 0)) {
            problems.add(Problem.at(
                    "scenarios",
                    "none that counts has an active basket, so there is no power to compare",
                    "Add one that has, or give a target_rate."));
        } else if (problems.isEmpty()
                && aimedAt.filter(name -> !active.contains(name)).isPresent()) {
            problems.add(
                    Problem.of("it has no active basket", "Name one that has.").under("sweep", "scenario"));
        }
        return problems;
    }

    void add(SweptMethod method, Choice choice, Comparison comparison, int index) {
        MethodResult result = comparison.methods().get(index);
        Summary summary = Summary.of(result.summary().fpr(), result.scenarios(), sweep.weights());
        cells.computeIfAbsent(method.design().name(), first -> new ArrayList<>())
                .add(new SweepResult.Cell(
                        method.design(),
                        comparison,
                        index,
                        method.parameters(choice),
                        summary.objective(sweep.maximize()).orElseThrow(),
                        sweep.aim()
                                .map(aim -> aim.scenario()
                                        .map(name -> lowestPower(result, name))
                                        .orElseGet(() -> summary.tprAvg().orElseThrow()))));
        List<Warning> own = new ArrayList<>(comparison.warnings());
        if (!choice.clear()) {
            own.add(Warning.of(
                    "unclear",
                    result.label() + ": simulation error leaves room for another point of its grid to do better.",
                    "More trials may settle it."));
        }
        method.tuning()
                .ifPresent(tuning -> method.parameters(choice).forEach((name, best) -> {
                    if (isAtAnEnd(best, Objects.requireNonNull(tuning.grid().get(name)))) {
                        own.add(Warning.of(
                                "grid_edge",
                                result.label() + ": the best " + name + " is at an end of its grid.",
                                "A wider grid may do better."));
                    }
                }));
        if (method.tuning().isPresent()) {
            Searches.recalibrated(method.study(), method.method(), own);
        }
        own.forEach(warning -> warned.computeIfAbsent(warning, first -> new LinkedHashSet<>())
                .add("for '" + method.design().name() + "'"));
    }

    /** Of two values one must be, and nothing is below 0. */
    private static boolean isAtAnEnd(Object best, List<?> values) {
        DoubleSummaryStatistics range = values.stream()
                .filter(Number.class::isInstance)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .summaryStatistics();
        return range.getCount() > 2
                && best instanceof Number number
                && number.doubleValue() != 0
                && (number.doubleValue() == range.getMin() || number.doubleValue() == range.getMax());
    }

    private static Estimate lowestPower(MethodResult result, String scenario) {
        return result.scenarios().stream()
                .filter(each -> each.scenario().name().equals(scenario))
                .flatMap(each -> each.baskets().stream())
                .filter(basket -> !basket.isNull())
                .map(BasketResult::rejection)
                .min(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    SweepResult result(Function<Sweep.Design, List<Problem>> problems) {
        List<SweepResult.Row> rows = sweep.designs().stream()
                .map(design -> new SweepResult.Row(
                        design,
                        cells.getOrDefault(design.name(), List.of()),
                        problems.apply(design).stream().distinct().toList()))
                .toList();
        List<SweepResult.Cell> all =
                rows.stream().flatMap(row -> row.cells().stream()).toList();
        List<Warning> warnings = new ArrayList<>();
        if (all.stream()
                .anyMatch(cell -> cell.comparison().study().bwerMax().isEmpty()
                        && (cell.index() > 0 || !cell.parameters().isEmpty()))) {
            warnings.add(Warning.of(
                    "no_cap",
                    "There is no cap on type I error in the scenarios, so a method or a setting can win by borrowing more, at a higher error.",
                    "Give calibration.bwer_max to compare them fairly."));
        }
        rows.stream()
                .filter(row -> !row.cells().isEmpty())
                .forEach(row -> row.problems()
                        .forEach(problem -> warned.computeIfAbsent(
                                        Warning.of(
                                                "left_out",
                                                Phrase.of(
                                                        "%s has no figures: %s.",
                                                        problem.path().get(1), problem.what()),
                                                problem.fix()),
                                        first -> new LinkedHashSet<>())
                                .add("for '" + row.design().name() + "'")));
        warnings.addAll(Searches.warnings(warned, cells.size(), "designs"));
        return new SweepResult(sweep, rows, ranking(rows, all), reaching(all), warnings);
    }

    private static List<SweepResult.Rank> ranking(List<SweepResult.Row> rows, List<SweepResult.Cell> all) {
        return all.stream()
                .map(cell -> cell.result().label())
                .distinct()
                .map(label -> {
                    DoubleSummaryStatistics ranks = new DoubleSummaryStatistics();
                    DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
                    rows.forEach(row -> row.cell(label).ifPresent(own -> {
                        // Each rival that is better costs a place, and each that ties half of one.
                        ranks.accept(0.5
                                + row.cells().stream()
                                        .mapToDouble(other -> own.isTiedWith(other)
                                                ? 0.5
                                                : other.objective().value()
                                                                > own.objective()
                                                                        .value()
                                                        ? 1
                                                        : 0)
                                        .sum());
                        losses.accept(row.best().orElseThrow().objective().value()
                                - own.objective().value());
                    }));
                    return new SweepResult.Rank(
                            label, (int) ranks.getCount(), ranks.getAverage(), losses.getAverage(), losses.getMax());
                })
                .sorted(Comparator.comparingDouble(SweepResult.Rank::meanRank)
                        .thenComparingDouble(SweepResult.Rank::meanLoss))
                .toList();
    }

    /** A simulated power must be clear of the aim by the calibration's margin. Of equal sizes, the more powerful comes first. */
    private List<SweepResult.Cell> reaching(List<SweepResult.Cell> all) {
        return sweep.aim().stream()
                .flatMap(aim -> all.stream()
                        .filter(cell -> cell.power()
                                        .orElseThrow()
                                        .lower(MoreTrials.margin(
                                                cell.comparison().study()))
                                >= aim.power() - Searches.ROUNDING))
                .sorted(Comparator.<SweepResult.Cell>comparingLong(
                                cell -> Math.round(cell.expectedSize().value() * 1e6))
                        .thenComparingDouble(cell -> -cell.power().orElseThrow().value()))
                .toList();
    }
}
