package dev.basketry.engine.job;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Memo;
import dev.basketry.engine.outcome.ExactOutcomes;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.outcome.Truth;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One method in one study, with the choice between exact and simulated outcomes made. */
public final class Job {
    private static final double AUTO_SECONDS = 60;
    private static final double EXACT_SECONDS = 3600;
    private static final double LONG_RUN_SECONDS = 10;
    private static final long MODEL_BYTES = 2 << 20;

    private final Run run;
    private final Study study;
    private final Candidate candidate;
    private final Model traits; // never fitted, so it holds no tables
    private final Space space;
    private final List<Truth> calibrationTruths;
    private final List<Truth> evaluationTruths;
    private final boolean exact;
    private final Outcomes calibration;
    private final Outcomes evaluation;

    /** Plans the job, or refuses it before any work starts. */
    public Job(Run run, Study study, Candidate candidate) {
        this.run = run;
        this.study = study;
        this.candidate = candidate;
        if (candidate.cutoffs().isEmpty() && study.calibration().isEmpty()) {
            throw new InvalidInputException(Problem.of(
                            "it has no cutoff, and the study has no calibration",
                            "Add calibration: {alpha: 0.1} to the study, or give the method a cutoff.")
                    .under("methods", candidate.label()));
        }
        traits = new CheckedModel(study, candidate, run.memo()).traits();
        space = run.space(study, symmetry(study, candidate, traits));
        List<String> named = study.calibration().map(Calibration::scenarios).orElse(List.of());
        calibrationTruths = truths(study, scenario -> named.contains(scenario.name())).stream()
                .filter(truth -> truth.nulls() > 0)
                .toList();
        evaluationTruths = truths(study, scenario -> true);
        exact = chooseExact();
        calibration = exact
                ? run.exact(space, calibrationTruths)
                : run.simulated(space, calibrationTruths, study.engine(), "calibration");
        evaluation = exact
                ? run.exact(space, evaluationTruths)
                : run.simulated(space, evaluationTruths, study.engine(), "evaluation");
    }

    /** The global null, then the chosen scenarios, each set of rates once. */
    private static List<Truth> truths(Study study, Predicate<Scenario> chosen) {
        return Stream.concat(
                        Stream.of(Scenario.globalNull(study.baskets())),
                        study.scenarios().stream().filter(chosen))
                .map(scenario -> Truth.of(scenario, study.baskets()))
                .distinct()
                .toList();
    }

    /** Baskets are interchangeable only when all that they carry agrees, and neither model nor rule minds their order. */
    private static Symmetry symmetry(Study study, Candidate candidate, Model model) {
        boolean ordered = model.orderMatters()
                || study.plan().rule().filter(InterimRule::orderMatters).isPresent();
        Context method = study.context(candidate.method());
        Context design = study.designContext();
        return Symmetry.of(IntStream.range(0, study.baskets().size())
                .mapToObj(i -> {
                    Basket basket = study.baskets().get(i);
                    return List.of(
                            ordered ? i : 0,
                            basket.nullRate(),
                            basket.targetRate(),
                            basket.prior(),
                            study.plan().schedules().get(i),
                            method.argumentsOf(i),
                            study.plan().rule().isPresent() ? design.argumentsOf(i) : List.of(),
                            candidate.cutoffs().isEmpty()
                                    ? 0
                                    : candidate.cutoffs().get(i));
                })
                .toList());
    }

    private boolean chooseExact() {
        EngineKind kind = study.engine().kind();
        boolean insist = kind == EngineKind.EXACT;
        if (insist && traits.drawsRandomNumbers()) {
            throw notExact(
                    "its fits are sampled, so its results cannot be exact",
                    traits.fasterAlternative().map(advice -> " " + advice).orElse(""));
        }
        if (kind == EngineKind.SIMULATION || traits.drawsRandomNumbers()) {
            return false;
        }
        ExactOutcomes outcomes =
                ExactOutcomes.canCount(space, evaluationTruths) ? run.exact(space, evaluationTruths) : null;
        boolean fits = outcomes != null && outcomes.fitsInMemory(insist) && seconds(outcomes) <= exactSeconds();
        if (insist && !fits) {
            String count =
                    outcomes == null ? "too many" : String.format(Locale.ROOT, "about %.0e", outcomes.dataSets());
            throw notExact(
                    "the exact engine would fit " + count
                            + " data sets, past its limit of memory or of an hour on one core",
                    "");
        }
        return fits;
    }

    private InvalidInputException notExact(String cause, String advice) {
        return new InvalidInputException(Problem.at(
                "engine", "for " + candidate.label() + ", " + cause, "Use the engine simulation, or auto." + advice));
    }

    /** Roughly how long a pass over these outcomes takes on one core. */
    public double seconds(Outcomes outcomes) {
        return outcomes.seconds() + outcomes.dataSets() * secondsPerFit() * (study.estimation() ? 2 : 1);
    }

    /** What the model says that a fit costs. */
    public double secondsPerFit() {
        return Math.max(0, traits.cost().toSeconds() + traits.cost().toNanosPart() * 1e-9);
    }

    /** Whether this many fits are within the work that the study's engine allows for an exact answer. */
    public boolean canAfford(double fits) {
        return fits * secondsPerFit() <= exactSeconds();
    }

    private double exactSeconds() {
        return study.engine().kind() == EngineKind.EXACT ? EXACT_SECONDS : AUTO_SECONDS;
    }

    /** What the user should hear before this job starts, if it is long and need not be. */
    public Optional<String> advice() {
        return traits.fasterAlternative().filter(advice -> seconds(evaluation) > LONG_RUN_SECONDS);
    }

    /** The pass that finds the cutoffs. {@code keepFits} saves its fits for an evaluation that will follow. */
    public Pass calibration(boolean keepFits, Consumer<Cutoffs> finish) {
        Calibrator calibrator = new Calibrator(candidate, study.calibration().orElseThrow(), space, calibration);
        return new Pass(
                this,
                run.use(calibration),
                keepFits || !exact,
                fitter -> calibrator.recorder(),
                tally -> finish.accept(calibrator.cutoffs(tally)));
    }

    /** The pass that finds the operating characteristics at these cutoffs. */
    public Pass evaluation(Cutoffs cutoffs, Consumer<MethodResult> finish) {
        return new Pass(
                this,
                run.use(evaluation),
                !exact,
                fitter -> new MetricRecorder(this, evaluationTruths, cutoffs, fitter),
                tally -> finish.accept(new Metrics(this, evaluation, tally).result(cutoffs)));
    }

    /** The method, ready to fit. The run keeps it while memory allows, so a large grid holds few at a time. */
    public Fitter fitter() {
        return run.fitters().get(new FitterOf(this));
    }

    private record FitterOf(Job job) implements Memo.Key<Fitter> {
        @Override
        public Fitter compute() {
            // Exact outcomes never repeat within a pass, so only calibration's are worth keeping.
            double calibrated = job.candidate.cutoffs().isEmpty() ? job.calibration.dataSets() : 0;
            double toKeep =
                    job.exact ? calibrated : Math.min(job.space.dataSets(), calibrated + job.evaluation.dataSets());
            return new Fitter(
                    new CheckedModel(job.study, job.candidate, job.run.memo()),
                    job.study,
                    job.space,
                    toKeep,
                    job.run.fitCacheBytes());
        }

        @Override
        public long bytes(Fitter fitter) {
            double paths =
                    job.exact && job.space.hasRule() ? job.evaluation.dataSets() * (Long.BYTES + Double.BYTES) : 0;
            return MODEL_BYTES + fitter.bytes() + (long) Math.min(paths, (double) job.run.fitCacheBytes());
        }
    }

    public Study study() {
        return study;
    }

    public Candidate candidate() {
        return candidate;
    }

    /** What the model says of itself. Fit with {@link #fitter}. */
    public Model traits() {
        return traits;
    }

    public Space space() {
        return space;
    }

    public boolean isExact() {
        return exact;
    }
}
