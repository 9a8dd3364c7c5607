package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Locked;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.Guarantee;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.HeldError;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The cutoffs that decide a trial. A calibrated one rises if the design as it stands needs a higher one, and never falls. */
final class Thresholds {
    /** One method's figures, by the study's index. Those ahead are for the trial once its open baskets have filled. */
    record OfMethod(
            Map<Integer, Cutoff> cutoffs,
            Map<Integer, Cutoff> ahead,
            Map<Integer, ActualSizes> actualSizes,
            Optional<Estimate> overallError) {}

    /** Cutoffs with their errors in one design, by the study's index. */
    private record Judged(
            Map<Integer, Cutoff> cutoffs, Map<Integer, Estimate> nullErrors, Optional<Estimate> overall) {}

    private final Comparer comparer;
    private final Trial trial;
    private final Study study;
    private final boolean planned;
    private final Map<String, List<Double>> printed;
    private final Resized asPlanned;
    private final Resized actual;
    private final Resized ahead;
    private final List<Candidate> methods; // those that have a cutoff, typed or calibrated
    private final Map<String, Cutoffs> byLabel = new HashMap<>();

    /** {@code printed} has the cutoffs that a stored protocol gives, by label. */
    Thresholds(Comparer comparer, Trial trial, boolean planned, Map<String, List<Double>> printed) {
        this.comparer = comparer;
        this.trial = trial;
        this.planned = planned;
        this.printed = printed;
        study = trial.study().withoutToxicity();
        Function<ObservedBasket, Schedule> now = basket -> planned
                ? basket.asItStands(trial.schedule(basket.index()))
                : new Schedule(basket.patients(), List.of());
        asPlanned = new Resized(study, study.plan().schedules());
        actual = trial.observed().totalPatients() == 0 ? asPlanned : new Resized(study, trial.schedules(now));
        ahead = new Resized(
                study,
                trial.schedules(basket -> basket.status() == Status.OPEN
                        ? trial.schedule(basket.index()).resized(trial.finalSize(basket))
                        : now.apply(basket)));
        methods = study.methods().stream()
                .filter(method ->
                        study.calibration().isPresent() || !method.cutoffs().isEmpty())
                .toList();
    }

    private Study calibrated() {
        return (planned ? study.variant().methods(methods) : actual.with(methods)).build();
    }

    Workload workload() {
        Workload once = methods.isEmpty() ? Workload.NONE : comparer.workload(List.of(calibrated()), Purpose.CALIBRATE);
        // At other sizes, the protocol's cutoffs are judged and new ones are found.
        return planned && !actual.isAsPlanned() ? once.plus(once).plus(once) : once;
    }

    OfMethod of(Candidate method, List<Warning> warnings) {
        if (!methods.contains(method)) {
            return new OfMethod(Map.of(), Map.of(), Map.of(), Optional.empty());
        }
        Cutoffs found = cutoffsOf(method);
        if (study.worstCase().isPresent() && !found.calibrated()) {
            warnings.add(Guarantee.TYPED);
        }
        if (!planned) {
            Map<Integer, Cutoff> cutoffs = actual.byOriginalIndex(i -> cutoff(found, i));
            return new OfMethod(cutoffs, cutoffs, Map.of(), Optional.empty());
        }
        List<Double> values =
                found.calibrated() ? printed.getOrDefault(method.label(), found.values()) : found.values();
        Map<Integer, Cutoff> protocol = new HashMap<>();
        IntStream.range(0, values.size()).forEach(i -> protocol.put(i, cutoff(found, i)));
        if (!values.equals(found.values())) {
            protocol.putAll(judged(asPlanned, method, values).cutoffs());
        }
        Judged now = judged(actual, method, values);
        Map<Integer, Cutoff> recalibrated =
                recalibrated(actual, method, found.calibrated() && hasVerdictsByCutoff(), warnings);
        Map<Integer, Cutoff> cutoffs = new HashMap<>(protocol);
        Map<Integer, Cutoff> later = new HashMap<>(protocol);
        if (found.calibrated()) {
            cutoffs.putAll(now.cutoffs());
            recalibrated.forEach((i, cutoff) -> cutoffs.merge(i, cutoff, Thresholds::higher));
            if (!trial.open().isEmpty()) {
                recalibrated(ahead, method, false, new ArrayList<>())
                        .forEach((i, cutoff) -> later.merge(i, cutoff, Thresholds::higher));
                trial.open()
                        .forEach(basket ->
                                cutoffs.put(basket.index(), Objects.requireNonNull(later.get(basket.index()))));
            }
        }
        Map<Integer, ActualSizes> actualSizes = new HashMap<>();
        now.nullErrors()
                .forEach((i, error) -> actualSizes.put(
                        i,
                        new ActualSizes(
                                Objects.requireNonNull(protocol.get(i)),
                                error,
                                Optional.ofNullable(recalibrated.get(i)))));
        return new OfMethod(cutoffs, later, actualSizes, now.overall());
    }

    private static Cutoff higher(Cutoff protocol, Cutoff recalibrated) {
        return recalibrated.value() >= protocol.value() ? recalibrated : protocol;
    }

    private boolean hasVerdictsByCutoff() {
        return trial.baskets().stream().anyMatch(basket -> basket.status() == Status.COMPLETE && basket.patients() > 0);
    }

    /** All methods are calibrated together, when the first is asked for. */
    private Cutoffs cutoffsOf(Candidate method) {
        if (byLabel.isEmpty()) {
            List<Cutoffs> found = comparer.calibrate(calibrated());
            IntStream.range(0, methods.size())
                    .forEach(k -> byLabel.put(methods.get(k).label(), found.get(k)));
        }
        return Objects.requireNonNull(byLabel.get(method.label()));
    }

    private static Cutoff cutoff(Cutoffs cutoffs, int basket) {
        return new Cutoff(
                cutoffs.values().get(basket),
                cutoffs.calibrated() ? Optional.of(cutoffs.attained().get(basket)) : Optional.empty());
    }

    /** Where none can be found, the analysis goes on only if no verdict {@code needs} them. */
    private Map<Integer, Cutoff> recalibrated(Resized design, Candidate method, boolean needs, List<Warning> warnings) {
        if (study.calibration().isEmpty()) {
            return Map.of();
        }
        try {
            Cutoffs found = design.isAsPlanned() && method.cutoffs().isEmpty() && design.keepsAll()
                    ? cutoffsOf(method)
                    : comparer.calibrate(design.with(List.of(method.withCutoffs(List.of())))
                                    .build())
                            .get(0);
            return design.byOriginalIndex(i -> cutoff(found, i));
        } catch (InvalidInputException e) {
            if (needs) {
                throw new InvalidInputException(e.problems().stream()
                        .map(problem -> problem.worded("at the sizes reached, " + problem.cause(), problem.fix()))
                        .toList());
            }
            e.problems()
                    .forEach(problem -> warnings.add(Warning.of(
                            "not_recalibrated", "there is no recalibrated cutoff: " + problem.cause() + ".")));
            return Map.of();
        }
    }

    private Judged judged(Resized design, Candidate method, List<Double> values) {
        Cutoffs found = cutoffsOf(method);
        ErrorRate held = study.error();
        boolean known = design.isAsPlanned()
                && design.keepsAll()
                && found.calibrated()
                && found.exact()
                && found.values().equals(values);
        if (known
                && held == ErrorRate.BWER
                && study.calibration().orElseThrow().scenarios().isEmpty()) {
            // Calibration has found these very errors, so a second pass over the outcomes is spared.
            return new Judged(
                    design.byOriginalIndex(i -> cutoff(found, i)),
                    design.byOriginalIndex(found.attained()::get),
                    Optional.empty());
        }
        Study locked = Locked.inCalibratedScenarios(
                        design.with(List.of(method.withCutoffs(values))).build())
                .build();
        Symmetry symmetry = comparer.method(locked, locked.methods().get(0)).symmetry();
        MethodResult result =
                comparer.evaluate(List.of(locked), Purpose.EVALUATE).get(0);
        ScenarioResult errors = result.globalNull();
        return new Judged(
                design.byOriginalIndex(i -> new Cutoff(
                        result.cutoffs().values().get(i), Optional.of(HeldError.of(locked, result, i, symmetry)))),
                design.byOriginalIndex(i -> errors.baskets().get(i).rejection()),
                errors.error(held, 0).filter(any -> held != ErrorRate.BWER));
    }
}
