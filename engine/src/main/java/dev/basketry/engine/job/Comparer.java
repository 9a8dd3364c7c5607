package dev.basketry.engine.job;

import dev.basketry.core.Cancellation;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.evaluate.Reuse;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.proof.Guarantee;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Store;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Runs studies in two stages, however many methods they hold: all calibrations, then all evaluations. */
public final class Comparer {
    private static final double LONG_RUN_SECONDS = 10;

    private final Workers workers;
    private final Store store;
    private final Reuse reuse;
    private final Set<String> advised;
    private final int parts; // of a step, which share its budget

    /** It serves one question, on one thread. The store may serve many at once. */
    public Comparer(Workers workers, Store store) {
        this(workers.withDistinctStages(), store, new Reuse(store, workers.scheduler()), new HashSet<>(), 1);
    }

    private Comparer(Workers workers, Store store, Reuse reuse, Set<String> advised, int parts) {
        this.parts = parts;
        this.workers = workers;
        this.store = store;
        this.reuse = reuse;
        this.advised = advised;
    }

    /** For a question that compares many times: its progress is shown under this name, and not as evaluation once more. */
    public Comparer during(String step) {
        return during(step, 0, 1);
    }

    /** The same, for one of the step's equal parts. */
    public Comparer during(String step, int part, int parts) {
        return new Comparer(workers.during(step, part, parts), store, reuse, advised, parts);
    }

    /** For a question of its own within this one. It shares the store and the threads, and keeps all its work in this process. */
    public Comparer apart(Progress progress) {
        return new Comparer(new Workers(workers.threads(), Scheduler.LOCAL, progress), store);
    }

    public StudyMethod method(Study study, Candidate candidate) {
        return new StudyMethod(store, study, candidate);
    }

    public Store store() {
        return store;
    }

    public Workers workers() {
        return workers;
    }

    /** The result of each method of each study, in order. A study with no scenarios gets the global null alone. */
    public List<MethodResult> evaluate(List<Study> studies, Purpose purpose) {
        return evaluate(studies, purpose, result -> result);
    }

    /** What {@code keep} takes from each of those. A large grid need not hold whole results. */
    public <T> List<T> evaluate(List<Study> studies, Purpose purpose, Function<MethodResult, T> keep) {
        return evaluate(studies, purpose, keep, soFar -> {});
    }

    /** The same, where {@code soFar} is shown the results at hand whenever one comes, or is refined by more trials. */
    public <T> List<T> evaluate(
            List<Study> studies, Purpose purpose, Function<MethodResult, T> keep, Consumer<List<T>> soFar) {
        List<Job> jobs = jobs(studies, purpose);
        jobs.stream()
                .filter(job -> job.evaluator().seconds() > LONG_RUN_SECONDS)
                .flatMap(job -> job.method().traits().fasterAlternative().stream())
                .filter(advised::add)
                .forEach(advice -> workers.progress().notice(Warning.of("faster_alternative", advice)));
        return evaluate(jobs, cutoffs(jobs), keep, soFar);
    }

    /** The result of each method of each study, at cutoffs that were calibrated before. */
    public List<MethodResult> evaluateAt(List<Study> studies, List<Cutoffs> cutoffs) {
        List<Job> jobs = jobs(studies, Purpose.EVALUATE);
        jobs.forEach(Job::skipCalibration);
        return evaluate(jobs, cutoffs, result -> result, soFar -> {});
    }

    private <T> List<T> evaluate(
            List<Job> jobs, List<Cutoffs> cutoffs, Function<MethodResult, T> keep, Consumer<List<T>> soFar) {
        List<T> kept = new ArrayList<>();
        inRounds(
                "evaluation",
                jobs,
                Job::isEvaluationDue,
                k -> jobs.get(k).evaluation(cutoffs.get(k), result -> {
                    if (k == kept.size()) {
                        kept.add(keep.apply(result));
                    } else {
                        kept.set(k, keep.apply(result));
                    }
                    soFar.accept(kept);
                }));
        return kept;
    }

    private void inRounds(String stage, List<Job> jobs, Predicate<Job> isDue, IntFunction<Pass> pass) {
        while (jobs.stream().anyMatch(isDue)) {
            Pass.run(
                    stage,
                    IntStream.range(0, jobs.size())
                            .filter(k -> isDue.test(jobs.get(k)))
                            .mapToObj(pass)
                            .toList(),
                    jobs.stream().mapToDouble(Job::laterSeconds).sum(),
                    workers);
        }
    }

    /** The cutoffs of every method of a study, in order. */
    public List<Cutoffs> calibrate(Study study) {
        return cutoffs(jobs(List.of(study), Purpose.CALIBRATE));
    }

    public Workload workload(List<Study> studies, Purpose purpose) {
        return jobs(studies, purpose).stream().map(Job::workload).reduce(Workload.NONE, Workload::plus);
    }

    /** The work with nothing in the store. A choice that rests on this is the same whatever was asked before. */
    public double secondsAfresh(Study study, Purpose purpose) {
        return jobs(List.of(study), purpose).stream()
                .mapToDouble(Job::secondsAfresh)
                .sum();
    }

    /** Roughly how long the evaluations of these jobs take on one core. */
    public static double seconds(List<Job> jobs) {
        return jobs.stream().mapToDouble(job -> job.evaluator().seconds()).sum();
    }

    private List<Cutoffs> cutoffs(List<Job> jobs) {
        List<Cutoffs> cutoffs = new ArrayList<>(jobs.stream()
                .map(job -> Cutoffs.typed(job.method().candidate().cutoffs()))
                .toList());
        inRounds(
                "calibration",
                jobs,
                Job::isCalibrationDue,
                k -> jobs.get(k).calibration(found -> cutoffs.set(k, found)));
        List<Guarantee> guarantees =
                jobs.stream().flatMap(job -> job.guarantee().stream()).toList();
        if (guarantees.size() > 1 && guarantees.stream().allMatch(Guarantee::isSmall)) {

            return workers.map(
                    "guarantees", jobs.size(), k -> jobs.get(k).guaranteed(cutoffs.get(k), Workers.quiet(1)));
        }
        return IntStream.range(0, jobs.size())
                .mapToObj(k -> jobs.get(k).guaranteed(cutoffs.get(k), workers))
                .toList();
    }

    /** A job for each method of each study, or every refusal at once. */
    public List<Job> jobs(List<Study> studies, Purpose purpose) {
        List<Job> jobs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<StudyMethod> methods = methods(studies);
        for (StudyMethod method : methods) {
            Cancellation.check();
            if (method.candidate().cutoffs().isEmpty()
                    && method.study().calibration().isEmpty()) {
                problems.add(Problem.of(
                                "it has no cutoff, and the study has no calibration",
                                "Add calibration: {alpha: 0.1} to the study, or give the method a cutoff.")
                        .under("methods", method.candidate().label()));
                continue;
            }
            try {
                jobs.add(new Job(method, purpose, parts * methods.size(), reuse));
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        InvalidInputException.throwIfAny(problems);
        return jobs;
    }

    /** Each method of each study, with its claims tried. That takes some fits, so it runs on the threads. */
    private List<StudyMethod> methods(List<Study> studies) {
        List<StudyMethod> all = studies.stream()
                .flatMap(study -> study.methods().stream().map(method -> method(study, method)))
                .toList();
        Workers.quiet(workers.threads())
                .map("claims", all.size(), k -> all.get(k).claims());
        return all;
    }
}
