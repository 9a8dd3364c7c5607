package dev.basketry.engine.search;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.engine.tally.Warnings;
import dev.basketry.engine.work.Workload;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs every point of a grid as a method of one study, and chooses among them. */
public final class Tuner {
    private static final int CAP_DECIMALS = 3;

    private record Run(Cutoffs cutoffs, Summary summary) {}

    private final Study study;
    private final Tuning tuning;

    private final Comparer comparer;

    public Tuner(Study study, Tuning tuning, Comparer comparer) {
        this.study = study.toBuilder().settleScenarios(tuning.scenarios()).build();
        this.tuning = tuning;
        this.comparer = comparer;
    }

    /** The study with a method for each point, and then the rival whose error is the cap. */
    private Study ofPoints(List<Warning> warnings) {
        List<Problem> problems = new ArrayList<>();
        Optional<Candidate> base = Searches.method(study, tuning.method(), problems, "tune", "method");
        base.ifPresent(method -> problems.addAll(tuning.problems(method.method())));
        Optional<Candidate> rival = tuning.cap() instanceof Tuning.Matching matching
                ? Searches.method(study, matching.method(), problems, "tune", "bwer_max")
                : Optional.empty();
        checkScenarios(problems);
        InvalidInputException.throwIfAny(problems);

        Candidate tuned = Searches.recalibrated(study, base.orElseThrow(), warnings);
        List<Candidate> candidates = Stream.concat(
                        combinations().stream().map(point -> candidate(tuned, point)), rival.stream())
                .toList();
        try {
            return Searches.narrowed(study, this::counts).methods(candidates).build();
        } catch (InvalidInputException e) {
            throw atGrid(e);
        }
    }

    public Workload workload() {
        return comparer.workload(List.of(ofPoints(new ArrayList<>())), Purpose.SEARCH);
    }

    public TuningResult run() {
        List<Warning> warnings = new ArrayList<>(Warnings.ofPlan(study));
        Study ofPoints = ofPoints(warnings);
        List<Map<String, Object>> grid = combinations();
        Map<Warning, List<String>> warned = new LinkedHashMap<>();
        List<Run> runs;
        try {
            runs = new ArrayList<>(comparer.evaluate(List.of(ofPoints), Purpose.SEARCH, result -> {
                result.warnings()
                        .forEach(warning -> warned.computeIfAbsent(warning, first -> new ArrayList<>())
                                .add("for " + result.label()));
                return run(result.cutoffs(), result);
            }));
        } catch (InvalidInputException e) {
            throw atGrid(e);
        }
        warnings.addAll(Searches.warnings(warned, grid.size()));
        double cap = tuning.cap() instanceof Tuning.AtMost fixed
                ? fixed.bwerMax()
                : roundedUp(
                        runs.get(grid.size()).summary().bwerMax().orElseThrow().value());
        Supplier<TuningChoice> choice = () -> new TuningChoice(
                IntStream.range(0, grid.size())
                        .mapToObj(k -> point(grid.get(k), runs.get(k), cap))
                        .toList(),
                cap,
                MoreTrials.margin(study));
        MoreTrials more = new MoreTrials(study, comparer);
        double precision = more.precisionOfChoice(ofPoints);
        more.untilClear(
                () -> choice.get().wantingTrials(precision),
                k -> ofPoints.variant()
                        .methods(List.of(ofPoints.methods()
                                .get(k)
                                .withCutoffs(runs.get(k).cutoffs().values()))),
                (k, result) -> runs.set(k, run(runs.get(k).cutoffs(), result)));
        return choice.get().result(study, tuning, warnings);
    }

    private Run run(Cutoffs cutoffs, MethodResult result) {
        return new Run(
                cutoffs,
                Summary.of(
                        result.summary().fpr(),
                        result.scenarios().stream()
                                .filter(s -> counts(s.scenario().name()))
                                .toList()));
    }

    private boolean counts(String scenario) {
        return tuning.scenarios().isEmpty() || tuning.scenarios().contains(scenario);
    }

    private void checkScenarios(List<Problem> problems) {
        int before = problems.size();
        Searches.checkScenarios(study, tuning.scenarios(), problems, "tune", "scenarios");
        Set<Boolean> nullness = study.scenarios().stream()
                .filter(scenario -> counts(scenario.name()))
                .flatMap(scenario ->
                        IntStream.range(0, study.baskets().size()).mapToObj(i -> scenario.isNull(i, study.baskets())))
                .collect(Collectors.toSet());
        boolean capped = !tuning.cap().equals(new Tuning.AtMost(1));
        if (problems.size() == before && (!nullness.contains(false) || (capped && !nullness.contains(true)))) {
            String lack = nullness.contains(false)
                    ? "a null basket, so there is no BWER-max to cap"
                    : "an active basket, so there is no power to maximise";
            problems.add(Problem.of("no scenario that counts has " + lack, "Add one that has.")
                    .under("tune", "scenarios"));
        }
    }

    private List<Map<String, Object>> combinations() {
        List<Map<String, Object>> points = List.of(Map.of());
        for (Map.Entry<String, ? extends List<?>> axis : tuning.grid().entrySet()) {
            points = points.stream()
                    .flatMap(point -> axis.getValue().stream().map(value -> {
                        Map<String, Object> longer = new LinkedHashMap<>(point);
                        longer.put(axis.getKey(), value);
                        return Collections.unmodifiableMap(longer);
                    }))
                    .toList();
        }
        return points;
    }

    private static Candidate candidate(Candidate tuned, Map<String, Object> point) {
        MethodSpec method = tuned.method();
        for (Map.Entry<String, Object> value : point.entrySet()) {
            method = method.with(value.getKey(), value.getValue());
        }
        String values = point.entrySet().stream()
                .map(value -> value.getKey() + " = "
                        + (value.getValue() instanceof Double number
                                ? BigDecimal.valueOf(number)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : value.getValue()))
                .collect(Collectors.joining(", "));
        return new Candidate(tuned.label() + " at " + values, method, tuned.cutoffs());
    }

    /** A point's refusal belongs to the grid. One is enough, since its neighbours fail alike. */
    private InvalidInputException atGrid(InvalidInputException refusal) {
        Problem first = refusal.problems().get(0);
        boolean ofPoint = first.path().size() > 1 && first.path().get(1).startsWith(tuning.method() + " at ");
        return ofPoint
                ? new InvalidInputException(first.worded(
                                String.join(
                                                ": ",
                                                first.path()
                                                        .subList(1, first.path().size())) + ": " + first.cause(),
                                first.fix())
                        .withPath(List.of("tune", "grid")))
                : refusal;
    }

    private static double roundedUp(double bwerMax) {
        return new BigDecimal(bwerMax - Searches.ROUNDING)
                .setScale(CAP_DECIMALS, RoundingMode.CEILING)
                .doubleValue();
    }

    private Point point(Map<String, Object> parameters, Run run, double cap) {
        Summary summary = run.summary();
        Estimate objective =
                (tuning.maximize() == Tuning.Objective.TPR_AVG ? summary.tprAvg() : summary.ccrAvg()).orElseThrow();
        return new Point(
                parameters,
                run.cutoffs(),
                summary,
                objective,
                summary.bwerMax()
                        .filter(error -> cap < 1 && error.upper(MoreTrials.margin(study)) > cap + Searches.ROUNDING)
                        .isEmpty());
    }
}
