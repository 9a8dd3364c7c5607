package dev.basketry.engine.search;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.engine.compare.Comparisons;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Sweep;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Stage;
import dev.basketry.engine.work.Tally;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs a sweep in two steps. Each method of each design is tuned and calibrated alone, as one chunk of one stage. Then the chosen
 * settings of all designs are evaluated together. So a cluster gets a few large arrays, however many designs there are.
 */
public final class Sweeper {
    private static final String STAGE = "tuning";

    private final Sweep sweep;
    private final Comparer comparer;
    private final Map<String, List<Problem>> problems = new HashMap<>(); // by design
    private final List<SweptMethod> methods = new ArrayList<>();
    private final List<Double> seconds = new ArrayList<>();
    private Workload workload = Workload.NONE;

    /** Sets aside what is impossible, and refuses a sweep in which all is. */
    public Sweeper(Sweep sweep, Comparer comparer) {
        this.sweep = sweep;
        this.comparer = comparer;
        for (Sweep.Design design : sweep.designs()) {
            problemsOf(design).addAll(design.problems());
            List<Problem> lacking = design.study()
                    .map(study -> SweepFigures.lacking(sweep, study))
                    .orElse(List.of());
            problemsOf(design).addAll(lacking);
            design.study()
                    .filter(any -> lacking.isEmpty())
                    .ifPresent(study -> study.methods()
                            .forEach(method ->
                                    add(new SweptMethod(design, method, sweep.tuning(design, method.label())))));
        }
        refuseIfEmpty(methods);
    }

    private List<Problem> problemsOf(Sweep.Design design) {
        return problems.computeIfAbsent(design.name(), first -> new ArrayList<>());
    }

    private void add(SweptMethod method) {
        try {
            Workload own = method.workload(comparer.apart(Progress.NONE));
            workload = workload.plus(own).plus(method.evaluation(comparer));
            seconds.add(own.seconds() + 1e-3);
            methods.add(method);
        } catch (InvalidInputException e) {
            problemsOf(method.design()).addAll(method.problems(e));
        }
    }

    private void refuseIfEmpty(Collection<SweptMethod> possible) {
        if (possible.isEmpty()) {
            Sweep.Design first = sweep.designs().get(0);
            throw new InvalidInputException(problemsOf(first).stream()
                    .distinct()
                    .map(problem -> problem.worded(
                                    Phrase.of(
                                            "no design is possible. In '%s', %s%s",
                                            first.name(),
                                            problem.path().isEmpty() ? "" : String.join(".", problem.path()) + ": ",
                                            problem.what()),
                                    problem.fix())
                            .withPath(List.of("sweep")))
                    .toList());
        }
    }

    public Workload workload() {
        return workload;
    }

    public SweepResult run() {
        List<SweptMethod> possible = new ArrayList<>();
        List<Choice> choices = choose(possible);
        refuseIfEmpty(possible);
        List<List<Integer>> byDesign = List.copyOf(IntStream.range(0, possible.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> possible.get(k).design().name(), LinkedHashMap::new, Collectors.toList()))
                .values());
        List<Study> studies = byDesign.stream()
                .map(own -> possible.get(own.get(0))
                        .study()
                        .variant()
                        .methods(own.stream()
                                .map(k -> possible.get(k).at(choices.get(k)))
                                .toList())
                        .build())
                .toList();
        List<MethodResult> results = comparer.evaluateAt(
                studies, choices.stream().map(Choice::cutoffs).toList());

        SweepFigures figures = new SweepFigures(sweep);
        for (int d = 0; d < studies.size(); d++) {
            List<Integer> own = byDesign.get(d);
            Comparison comparison = new Comparisons(studies.get(d), comparer.apart(Progress.NONE))
                    .complete(own.stream().map(results::get).toList());
            IntStream.range(0, own.size()).forEach(index -> {
                SweptMethod method = possible.get(own.get(index));
                aboveCap(comparison.study(), comparison.methods().get(index))
                        .ifPresentOrElse(
                                problemsOf(method.design())::add,
                                () -> figures.add(method, choices.get(own.get(index)), comparison, index));
            });
        }
        return figures.result(this::problemsOf);
    }

    /** A typed cutoff may break the cap that the others are held to, and must not win by that. */
    private static Optional<Problem> aboveCap(Study study, MethodResult result) {
        return result.summary()
                .bwerMax()
                .filter(error -> !result.cutoffs().calibrated()
                        && error.lower(MoreTrials.margin(study))
                                > study.bwerMax().orElse(1) + Searches.ROUNDING)
                .map(error -> Problem.of(
                                String.format(
                                        Locale.ROOT,
                                        "its typed cutoff gives a type I error of %.3f, above the cap",
                                        error.value()),
                                "Remove the cutoff, so that it is calibrated.")
                        .under("methods", result.label()));
    }

    /** Here, and not on the workers, since each choice uses all the threads itself. */
    private List<Choice> choose(List<SweptMethod> possible) {
        Stage stage = comparer.workers().scheduler().schedule(new Stage() {
            @Override
            public String name() {
                return STAGE;
            }

            @Override
            public int chunks() {
                return methods.size();
            }

            @Override
            public double seconds(int chunk) {
                return seconds.get(chunk);
            }

            @Override
            public Tally compute(int chunk) {
                return attempt(chunk, refusal -> {}).map(Choice::tally).orElseGet(Tally::new);
            }
        });
        List<Choice> choices = new ArrayList<>();
        for (int k = 0; k < methods.size(); k++) {
            SweptMethod method = methods.get(k);
            int chunk = k;
            // A tally cannot hold the words of a refusal, so that is met again.
            Choice.in(stage.compute(k), method.study().baskets().size())
                    .or(() -> attempt(
                            chunk, refusal -> problemsOf(method.design()).addAll(method.problems(refusal))))
                    .ifPresent(choice -> {
                        possible.add(method);
                        choices.add(choice);
                    });
        }
        comparer.workers().progress().advanced(STAGE, 1, 0);
        return choices;
    }

    private Optional<Choice> attempt(int chunk, Consumer<InvalidInputException> refused) {
        try {
            return Optional.of(methods.get(chunk).choose(comparer.apart(progressOf(chunk))));
        } catch (InvalidInputException e) {
            refused.accept(e);
            return Optional.empty();
        }
    }

    /** The stages of one choice, as a share of the whole that never falls. */
    private Progress progressOf(int chunk) {
        double before =
                seconds.subList(0, chunk).stream().mapToDouble(each -> each).sum();
        double total = seconds.stream().mapToDouble(each -> each).sum();
        double[] done = {0};
        return new Progress() {
            @Override
            public void advanced(String stage, double share, double later) {
                done[0] = Math.max(done[0], Math.min(0.95, share < 1 ? share / (1 + later) : 0));
                comparer.workers()
                        .progress()
                        .advanced(
                                STAGE,
                                (before + done[0] * seconds.get(chunk)) / total,
                                (workload.seconds() - total) / total);
            }
        };
    }
}
