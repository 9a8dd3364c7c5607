package dev.basketry.engine.tally;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.result.Accuracy;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the sums of a {@link MetricRecorder} into operating characteristics.
 *
 * @param trials by scenario; 0 where weights are probabilities
 * @param endingsVary whether endings were recorded, since the boundaries alone do not give their chances
 */
public record Metrics(
        StudyMethod method,
        List<Truth> tallied,
        FitFigures figures,
        List<Integer> trials,
        boolean endingsVary,
        LongToDoubleFunction sums) {
    public MethodResult result(Cutoffs cutoffs, List<Warning> aboutCutoffs) {
        ScenarioResult globalNull = scenario(Scenario.globalNull(study().baskets()));
        List<ScenarioResult> scenarios =
                study().scenarios().stream().map(this::scenario).toList();
        List<ScenarioResult> all =
                Stream.concat(Stream.of(globalNull), scenarios.stream()).toList();
        return new MethodResult(
                method.candidate(),
                method.claims().sampled(),
                Collections.max(trials),
                cutoffs,
                Summary.of(globalNull.fpr().orElseThrow(), scenarios),
                globalNull,
                scenarios,
                Stream.concat(aboutCutoffs.stream(), Warnings.of(method, cutoffs, all, poorShare()).stream())
                        .toList());
    }

    /** In one of the tallied scenarios, the largest standard error of a rejection rate, or of an error of the family that is held there. */
    public double precision(int s) {
        ErrorRate held = study().error();
        double ofFamily = held.isFamilyWise() && Truth.ofCalibration(study()).contains(tallied.get(s))
                ? mean(held == ErrorRate.FWER ? Statistic.ANY_FALSE_POSITIVE : Statistic.FALSE_SHARE, s, 0)
                        .standardError()
                : 0;
        return IntStream.range(0, figures.baskets())
                .mapToDouble(i -> mean(Statistic.REJECTION, s, i).standardError())
                .reduce(ofFamily, Math::max);
    }

    /** The share of the trials in which a sampler did poorly. */
    public double poorShare() {
        return IntStream.range(0, tallied.size())
                .mapToDouble(s -> mean(Statistic.POOR_FIT, s, 0).value())
                .average()
                .orElse(0);
    }

    public ScenarioResult scenario(Scenario scenario) {
        Truth truth = Truth.of(scenario, study());
        int s = tallied.indexOf(truth);
        int nulls = truth.nulls();
        int baskets = figures.baskets();
        Symmetry folded = method.symmetry().refinedBy(truth.cohorts());
        return new ScenarioResult(
                scenario,
                IntStream.range(0, baskets).mapToObj(i -> basket(s, i, folded)).toList(),
                share(Statistic.FALSE_POSITIVES, s, nulls),
                share(Statistic.ANY_FALSE_POSITIVE, s, Math.min(nulls, 1)),
                share(Statistic.FALSE_SHARE, s, Math.min(nulls, 1)),
                share(Statistic.TRUE_POSITIVES, s, baskets - nulls),
                proportion(mean(Statistic.TRUE_LESS_FALSE_POSITIVES, s, 0), nulls, baskets),
                share(Statistic.ANY_TRUE_POSITIVE, s, Math.min(baskets - nulls, 1)),
                figures.claim().flatMap(any -> share(Statistic.CLAIM, s, 1)));
    }

    private BasketResult basket(int s, int basket, Symmetry folded) {
        // An exact outcome stands for all its orderings, so the baskets that fold together share their sums.
        int[] sharing = trials.get(s) == 0 ? folded.members(basket) : new int[] {basket};
        Function<Statistic, Estimate> mean = statistic -> mean(statistic, s, sharing);
        Function<Statistic, Estimate> chance = mean.andThen(count -> proportion(count, 0, 1));
        // The rejection rate may be known more precisely than the rest, which then share what it leaves.
        double rest = chance.apply(Statistic.CONSIDER).value()
                + chance.apply(Statistic.NO_GO).value();
        double scale = trials.get(s) == 0 || rest == 0
                ? 1
                : (1 - chance.apply(Statistic.REJECTION).value()) / rest;
        Function<Statistic, Optional<Estimate>> decision = statistic -> Optional.of(chance.apply(statistic))
                .filter(any -> figures.noGo().isPresent())
                .map(share -> share.with(scale * share.value(), share.standardError()));
        Schedule schedule = study().plan().schedules().get(basket);
        Cohort cohort = tallied.get(s).cohorts().get(basket);
        List<Ending> stops = endingsVary || (schedule.looks().isEmpty() && !cohort.isMonitored())
                ? List.of()
                : cohort.endings(schedule).stream()
                        .filter(ending -> ending.status().isStopped())
                        .toList();
        double spared = stops.stream()
                .mapToDouble(stop -> stop.probability() * (schedule.size() - stop.patients()))
                .sum();
        return new BasketResult(
                tallied.get(s).isNull(basket),
                chance.apply(Statistic.REJECTION),
                endingsVary
                        ? chance.apply(Statistic.EARLY_STOP)
                        : Estimate.proportion(
                                stops.stream().mapToDouble(Ending::probability).sum(), 0),
                endingsVary ? mean.apply(Statistic.SIZE) : Estimate.exact(schedule.size() - spared),
                figures.estimation()
                        ? Optional.of(new Accuracy(
                                mean.apply(Statistic.ERROR),
                                mean.apply(Statistic.SQUARED_ERROR),
                                chance.apply(Statistic.COVERED)))
                        : Optional.empty(),
                figures.borrowing() ? Optional.of(mean.apply(Statistic.BORROWED)) : Optional.empty(),
                decision.apply(Statistic.CONSIDER),
                decision.apply(Statistic.NO_GO),
                study().toxicity()
                        .map(any -> endingsVary
                                ? chance.apply(Statistic.TOXICITY_STOP)
                                : Estimate.proportion(
                                        stops.stream()
                                                .filter(stop -> stop.status() == Status.TOXIC)
                                                .mapToDouble(Ending::probability)
                                                .sum(),
                                        0)));
    }

    private Optional<Estimate> share(Statistic count, int s, int outOf) {
        return outOf == 0 ? Optional.empty() : Optional.of(proportion(mean(count, s, 0), 0, outOf));
    }

    private static Estimate proportion(Estimate count, int plus, int outOf) {
        return count.with(Math.max(0, Math.min(1, (count.value() + plus) / outOf)), count.standardError() / outOf);
    }

    private Estimate mean(Statistic statistic, int s, int... sharing) {
        double sum = IntStream.of(sharing)
                .mapToDouble(i -> sums.applyAsDouble(statistic.key(s, i, figures.baskets())))
                .sum();
        return Estimate.mean(
                sum / sharing.length,
                sums.applyAsDouble(statistic.key(s, sharing[0], figures.baskets()) + 1L),
                trials.get(s));
    }

    private Study study() {
        return method.study();
    }
}
