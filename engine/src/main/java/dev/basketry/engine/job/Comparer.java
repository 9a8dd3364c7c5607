package dev.basketry.engine.job;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs studies in two stages, however many methods they hold: all calibrations, then all evaluations. */
public final class Comparer {
    private final Workers workers;
    private final Run run = new Run();
    private final Set<String> advised = new HashSet<>();

    public Comparer(Workers workers) {
        this.workers = workers;
    }

    /** A comparison for each study. One with no scenarios gets the global null alone. */
    public List<Comparison> compare(List<Study> studies) {
        List<MethodResult> results = evaluate(studies, result -> result);
        List<Comparison> comparisons = new ArrayList<>();
        int first = 0;
        for (Study study : studies) {
            comparisons.add(new Comparison(
                    study, results.subList(first, first + study.methods().size())));
            first += study.methods().size();
        }
        return comparisons;
    }

    /** What {@code keep} takes from each method of each study, in order. A large grid need not hold whole results. */
    public <T> List<T> evaluate(List<Study> studies, Function<MethodResult, T> keep) {
        List<Job> jobs = plan(studies);
        List<Cutoffs> cutoffs = calibrate(jobs, true);
        List<T> kept = new ArrayList<>();
        Pass.run(
                "evaluation",
                IntStream.range(0, jobs.size())
                        .mapToObj(k -> jobs.get(k).evaluation(cutoffs.get(k), result -> kept.add(keep.apply(result))))
                        .toList(),
                workers);
        return kept;
    }

    /** The cutoffs of every method of every study, in order. */
    public List<Cutoffs> calibrate(List<Study> studies) {
        return calibrate(plan(studies), false);
    }

    private List<Cutoffs> calibrate(List<Job> jobs, boolean keepFits) {
        Deque<Cutoffs> found = new ArrayDeque<>();
        Pass.run(
                "calibration",
                jobs.stream()
                        .filter(job -> job.candidate().cutoffs().isEmpty())
                        .map(job -> job.calibration(keepFits, found::add))
                        .toList(),
                workers);
        return jobs.stream()
                .map(Job::candidate)
                .map(candidate -> candidate.cutoffs().isEmpty() ? found.remove() : Cutoffs.typed(candidate.cutoffs()))
                .toList();
    }

    /** A job for each method of each study, or every refusal at once. */
    public List<Job> plan(List<Study> studies) {
        List<Job> jobs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Study study : studies) {
            for (Candidate candidate : study.methods()) {
                try {
                    jobs.add(new Job(run, study, candidate));
                } catch (InvalidInputException e) {
                    problems.addAll(e.problems());
                }
            }
        }
        InvalidInputException.throwIfAny(problems);
        jobs.stream().flatMap(job -> job.advice().stream()).filter(advised::add).forEach(workers.progress()::notice);
        return jobs;
    }
}
