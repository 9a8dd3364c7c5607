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
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Workload;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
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

    private record Run(Cutoffs cutoffs, Summary summary, List<Warning> warnings, boolean rough) {}

    private final Study study;
    private final Tuning tuning;

    private final Comparer comparer;
    private final List<Map<String, Object>> grid;

    public Tuner(Study study, Tuning tuning, Comparer comparer) {
        this.study = study.toBuilder()
                .settleScenarios(Stream.concat(tuning.scenarios().stream(), tuning.weights().keySet().stream())
                        .toList())
                .build();
        this.tuning = tuning;
        this.comparer = comparer;
        grid = tuning.points();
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
        List<Candidate> candidates = Stream.concat(grid.stream().map(point -> candidate(tuned, point)), rival.stream())
                .toList();
        return refusingAtGrid(
                () -> Searches.narrowed(study, this::counts).methods(candidates).build());
    }

    public Workload workload() {
        Study ofPoints = ofPoints(new ArrayList<>());
        return screening(ofPoints)
                .map(Screening::workload)
                .orElseGet(() -> comparer.workload(List.of(ofPoints), Purpose.SEARCH));
    }

    private Optional<Screening> screening(Study ofPoints) {
        return refusingAtGrid(() -> Screening.of(ofPoints, comparer));
    }

    public TuningResult run() {
        List<Warning> warnings = new ArrayList<>(Warnings.ofPlan(study));
        Study ofPoints = ofPoints(warnings);
        Optional<Screening> screening = screening(ofPoints);
        List<Run> runs = new ArrayList<>(screening
                .map(first -> runs(first.rough(), Purpose.SCREEN))
                .orElseGet(() -> runs(ofPoints, Purpose.SEARCH)));
        if (screening.isPresent() && tuning.cap() instanceof Tuning.Matching) {
            inFull(ofPoints, List.of(grid.size()), runs);
        }
        double cap = tuning.cap() instanceof Tuning.AtMost fixed
                ? fixed.bwerMax()
                : roundedUp(
                        runs.get(grid.size()).summary().bwerMax().orElseThrow().value());
        boolean screenedClearly = screening
                .map(first -> workOutTheBest(first, ofPoints, runs, cap))
                .orElse(true);

        Map<Warning, List<String>> warned = new LinkedHashMap<>();
        List<Integer> inFull = IntStream.range(0, runs.size())
                .filter(k -> !runs.get(k).rough())
                .boxed()
                .toList();
        inFull.forEach(k -> runs.get(k)
                .warnings()
                .forEach(warning -> warned.computeIfAbsent(warning, first -> new ArrayList<>())
                        .add("for " + ofPoints.methods().get(k).label())));
        warnings.addAll(Searches.warnings(warned, Math.min(grid.size(), inFull.size()), "points"));
        MoreTrials more = new MoreTrials(study, comparer);
        double precision = more.precisionOfChoice(ofPoints);
        more.untilClear(
                () -> choice(runs, cap).wantingTrials(precision),
                k -> ofPoints.variant()
                        .methods(List.of(ofPoints.methods()
                                .get(k)
                                .withCutoffs(runs.get(k).cutoffs().values()))),
                (k, result) -> runs.set(k, run(runs.get(k).cutoffs(), result, false)));
        return choice(runs, cap).result(study, tuning, screenedClearly, warnings);
    }

    /** False if the budget ends while other points could still be the choice. */
    private boolean workOutTheBest(Screening screening, Study ofPoints, List<Run> runs, double cap) {
        TuningChoice firstLook = choice(runs, cap);
        Set<Integer> done = new HashSet<>();
        List<Integer> contenders = Screening.contenders(firstLook, done, Optional.empty());
        while (!contenders.isEmpty() && screening.allowsMore(done.size())) {
            List<Integer> next = contenders.stream().limit(Screening.AT_A_TIME).toList();
            inFull(ofPoints, next, runs);
            done.addAll(next);
            contenders = Screening.contenders(firstLook, done, choice(runs, cap).best());
        }
        return contenders.isEmpty();
    }

    private void inFull(Study ofPoints, List<Integer> points, List<Run> runs) {
        List<Run> found = runs(
                ofPoints.variant()
                        .methods(points.stream().map(ofPoints.methods()::get).toList())
                        .build(),
                Purpose.SEARCH);
        IntStream.range(0, points.size()).forEach(k -> runs.set(points.get(k), found.get(k)));
    }

    private List<Run> runs(Study ofPoints, Purpose purpose) {
        return refusingAtGrid(() -> comparer.evaluate(
                List.of(ofPoints), purpose, result -> run(result.cutoffs(), result, purpose == Purpose.SCREEN)));
    }

    private <T> T refusingAtGrid(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw atGrid(e);
        }
    }

    private TuningChoice choice(List<Run> runs, double cap) {
        return new TuningChoice(
                IntStream.range(0, grid.size())
                        .mapToObj(k -> point(grid.get(k), runs.get(k), cap))
                        .toList(),
                cap,
                MoreTrials.margin(study),
                TuningChoice.NEAR_TIE
                        * (tuning.maximize() == Tuning.Objective.ECD_AVG
                                ? study.baskets().size()
                                : 1));
    }

    private Run run(Cutoffs cutoffs, MethodResult result, boolean rough) {
        return new Run(
                cutoffs,
                Summary.of(
                        result.summary().fpr(),
                        result.scenarios().stream()
                                .filter(s -> counts(s.scenario().name()))
                                .toList(),
                        tuning.weights()),
                result.warnings(),
                rough);
    }

    private boolean counts(String scenario) {
        return tuning.scenarios().isEmpty() || tuning.scenarios().contains(scenario);
    }

    private void checkScenarios(List<Problem> problems) {
        int before = problems.size();
        Searches.checkScenarios(study, tuning.scenarios(), problems, "tune", "scenarios");
        Searches.checkScenarios(study, List.copyOf(tuning.weights().keySet()), problems, "tune", "weights");
        if (problems.size() == before
                && !tuning.weights().isEmpty()
                && study.scenarios().stream()
                        .noneMatch(scenario -> counts(scenario.name())
                                && tuning.weights().getOrDefault(scenario.name(), 1.0) > 0
                                && (tuning.maximize() == Tuning.Objective.ECD_AVG
                                        || Truth.of(scenario, study).nulls()
                                                < study.baskets().size()))) {
            problems.add(Problem.of("every scenario that bears on the objective weighs 0", "Give one a weight above 0.")
                    .under("tune", "weights"));
        }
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

    /** A method with the values of one point. */
    static MethodSpec at(MethodSpec tuned, Map<String, Object> point) {
        MethodSpec method = tuned;
        for (Map.Entry<String, Object> value : point.entrySet()) {
            method = method.with(value.getKey(), value.getValue());
        }
        return method;
    }

    private static Candidate candidate(Candidate tuned, Map<String, Object> point) {
        String values = point.entrySet().stream()
                .map(value -> value.getKey() + " = "
                        + (value.getValue() instanceof Double number
                                ? BigDecimal.valueOf(number)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : value.getValue()))
                .collect(Collectors.joining(", "));
        return new Candidate(tuned.label() + " at " + values, at(tuned.method(), point), tuned.cutoffs());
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
        Estimate objective = summary.objective(tuning.maximize()).orElseThrow();
        return new Point(
                parameters,
                run.cutoffs(),
                summary,
                objective,
                summary.bwerMax()
                        .filter(error -> cap < 1 && error.upper(MoreTrials.margin(study)) > cap + Searches.ROUNDING)
                        .isEmpty(),
                run.rough());
    }
}
