package dev.basketry.engine.search;

import dev.basketry.core.Basket;
import dev.basketry.core.Cancellation;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Runs the study at every size of a range. Power is a sawtooth in the size, so none can be skipped. */
public final class Sizer {
    private final Study study;
    private final SizeSearch search;

    private final Comparer comparer;

    public Sizer(Study study, SizeSearch search, Comparer comparer) {
        this.study =
                study.toBuilder().settleScenarios(List.of(search.scenario())).build();
        this.search = search;
        this.comparer = comparer;
    }

    /** The study at each size. */
    private List<Study> studies(List<Warning> warnings) {
        List<Problem> problems = new ArrayList<>();
        Optional<Candidate> method = Searches.method(study, search.method(), problems, "sample_size", "method");
        Searches.checkScenarios(study, List.of(search.scenario()), problems, "sample_size", "scenario");
        if (study.scenarios().stream()
                .anyMatch(scenario -> isSearched(scenario)
                        && baskets().allMatch(i -> scenario.isNull(i, study.baskets()) || search.power(i) == 0))) {
            problems.add(Problem.of(
                            search.scenario() + " has no active basket"
                                    + (search.hasOnePower() ? ", so it has no power" : " of which power is asked"),
                            "Choose a scenario in which the drug works somewhere.")
                    .under("sample_size", "scenario"));
        }
        checkRules(problems);
        // Every size is planned before any is run, so together they must fit as one study does.
        long patients = LongStream.rangeClosed(search.from(), search.to()).sum()
                * Set.copyOf(study.plan().sizes()).size();
        if (patients > Study.MAX_PATIENTS) {
            problems.add(Problem.at(
                    "sample_size",
                    "the distinct basket sizes of this search add up to about " + patients
                            + " patients, past the limit of " + Study.MAX_PATIENTS,
                    "Search a narrower range."));
        }
        InvalidInputException.throwIfAny(problems);

        Study.Builder builder = Searches.narrowed(study, search.scenario()::equals)
                .methods(List.of(Searches.recalibrated(study, method.orElseThrow(), warnings)));
        return IntStream.rangeClosed(search.from(), search.to())
                .mapToObj(size -> resized(builder, size))
                .toList();
    }

    public Workload workload() {
        return comparer.workload(studies(new ArrayList<>()), Purpose.SEARCH);
    }

    public SizeResult run() {
        List<Warning> warnings = new ArrayList<>();
        List<Study> studies = studies(warnings);
        List<SizeResult.Point> points = new ArrayList<>();
        Map<Warning, List<String>> warned = new LinkedHashMap<>();
        for (MethodResult result : comparer.evaluate(studies, Purpose.SEARCH)) {
            int size = search.from() + points.size();
            Study resized = studies.get(points.size());
            points.add(point(size, resized, result.cutoffs(), result));
            Warnings.labelled(resized, resized.methods(), only -> result.warnings())
                    .forEach(warning -> warned.computeIfAbsent(warning, first -> new ArrayList<>())
                            .add("at size " + size));
        }
        IntFunction<Cutoffs> cutoffs = k -> points.get(k).cutoffs();
        MoreTrials more = new MoreTrials(study, comparer);
        double precision = more.precisionOfChoice(studies.get(0));
        IntPredicate isChosen =
                k -> points.get(k).passes() && (k == 0 || !points.get(k - 1).passes());
        more.untilClear(
                () -> IntStream.range(0, points.size())
                        .filter(k -> !points.get(k).clear()
                                || (isChosen.test(k) && points.get(k).power().standardError() > precision))
                        .boxed()
                        .toList(),
                k -> studies.get(k)
                        .variant()
                        .methods(List.of(studies.get(k)
                                .methods()
                                .get(0)
                                .withCutoffs(cutoffs.apply(k).values()))),
                (k, result) -> points.set(k, point(search.from() + k, studies.get(k), cutoffs.apply(k), result)));

        List<String> unclear = points.stream()
                .filter(point -> !point.clear())
                .map(point -> String.valueOf(point.size()))
                .toList();
        if (!unclear.isEmpty()) {
            warnings.add(Warning.of(
                    "unclear",
                    "At size " + String.join(", ", unclear)
                            + ", the power is within simulation error of the one asked for, so it does not count as reached.",
                    "More trials may settle it."));
        }
        warnings.addAll(Searches.warnings(warned, points.size(), "points"));
        if (points.stream().noneMatch(SizeResult.Point::passes)) {
            warnings.add(Warning.of(
                    "no_size",
                    "No size from " + search.from() + " to " + search.to() + " reaches "
                            + (search.hasOnePower() ? "a power of " + search.power() : "every basket's power") + ".",
                    (search.fixed().containsAll(points.get(points.size() - 1).limiting())
                            ? "A basket of fixed size falls short, so ask less power of it, or let it borrow more."
                            : "Search larger sizes.")));
        }
        return new SizeResult(study, search, points, warnings);
    }

    private boolean isSearched(Scenario scenario) {
        return scenario.name().equals(search.scenario());
    }

    private IntStream baskets() {
        return IntStream.range(0, study.baskets().size());
    }

    private boolean isFixed(int basket) {
        return search.fixed().contains(study.baskets().get(basket).name());
    }

    private void checkRules(List<Problem> problems) {
        List<String> names = study.baskets().stream().map(Basket::name).toList();
        search.fixed().stream()
                .filter(name -> !names.contains(name))
                .forEach(name ->
                        problems.add(Problem.unknown("basket", name, names).under("sample_size", "fixed")));
        if (baskets().allMatch(this::isFixed)) {
            problems.add(Problem.of("every basket is fixed, so there is no size to search", "Leave at least one out.")
                    .under("sample_size", "fixed"));
        }
        if (search.moveLooks() && !new MovedLooks(study).canMove()) {
            problems.add(Problem.of(
                            "the design " + study.design().id() + " is given no looks that could move",
                            "Give it looks, or remove move_looks.")
                    .under("sample_size", "move_looks"));
        }
    }

    private List<Integer> sizes(int size) {
        List<Integer> planned = study.plan().sizes();
        int largest = Math.max(
                1, baskets().filter(i -> !isFixed(i)).map(planned::get).max().orElseThrow());
        return baskets()
                .mapToObj(i -> isFixed(i) ? planned.get(i) : Searches.inProportion(planned.get(i), size, largest))
                .toList();
    }

    private Map<String, Object> moved(int size) {
        return search.moveLooks() ? new MovedLooks(study).at(sizes(size)) : Map.of();
    }

    private Study resized(Study.Builder builder, int size) {
        Cancellation.check();
        if (search.moveLooks()) {
            builder.design(new MovedLooks(study).design(sizes(size)));
        }
        Study resized = builder.sizes(sizes(size)).build();
        if (!resized.plan().sizes().equals(sizes(size))) {
            throw new InvalidInputException(Problem.at(
                    "design",
                    study.design().id() + " chooses its own sizes, so there is none to search",
                    "Run plan to see them, or choose a design that takes a size."));
        }
        return resized;
    }

    private SizeResult.Point point(int size, Study resized, Cutoffs cutoffs, MethodResult result) {
        List<BasketResult> baskets = result.scenarios().stream()
                .filter(scenario -> isSearched(scenario.scenario()))
                .findFirst()
                .orElseThrow()
                .baskets();
        List<Integer> aimed = baskets()
                .filter(i -> !baskets.get(i).isNull() && search.power(i) > 0)
                .boxed()
                .toList();
        ToDoubleFunction<Integer> margin = i -> baskets.get(i).rejection().value() - search.power(i);
        double least = aimed.stream().mapToDouble(margin).min().orElseThrow();
        double z = MoreTrials.margin(study);
        boolean passes = aimed.stream()
                .allMatch(i -> baskets.get(i).rejection().lower(z) >= search.power(i) - Searches.ROUNDING);
        boolean fails = aimed.stream().anyMatch(i -> baskets.get(i).rejection().upper(z) < search.power(i));
        return new SizeResult.Point(
                size,
                resized.plan().schedules(),
                cutoffs,
                aimed.stream()
                        .map(i -> baskets.get(i).rejection())
                        .min(Comparator.comparingDouble(Estimate::value))
                        .orElseThrow(),
                baskets.stream()
                        .map(basket -> Optional.of(basket.rejection()).filter(any -> !basket.isNull()))
                        .toList(),
                aimed.stream()
                        .filter(i -> margin.applyAsDouble(i) <= least + Searches.ROUNDING)
                        .map(i -> study.baskets().get(i).name())
                        .toList(),
                moved(size),
                result.summary().fpr(),
                passes,
                passes || fails);
    }
}
