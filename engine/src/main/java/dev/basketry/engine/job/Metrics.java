package dev.basketry.engine.job;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.outcome.Truth;
import dev.basketry.engine.result.Accuracy;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the tally of an evaluation into operating characteristics. */
final class Metrics {
    private final Job job;
    private final Study study;
    private final Outcomes outcomes;
    private final Tally tally;
    private final int baskets;

    Metrics(Job job, Outcomes outcomes, Tally tally) {
        this.job = job;
        this.outcomes = outcomes;
        this.tally = tally;
        study = job.study();
        baskets = study.baskets().size();
    }

    MethodResult result(Cutoffs cutoffs) {
        ScenarioResult globalNull = scenario(Scenario.globalNull(study.baskets()));
        List<ScenarioResult> scenarios =
                study.scenarios().stream().map(this::scenario).toList();
        double poorShare = IntStream.range(0, outcomes.truths().size())
                .mapToDouble(s -> mean(Statistic.POOR_FIT, s, 0).value())
                .average()
                .orElse(0);
        List<ScenarioResult> all =
                Stream.concat(Stream.of(globalNull), scenarios.stream()).toList();
        return new MethodResult(
                job.candidate(),
                job.isExact(),
                job.traits().drawsRandomNumbers(),
                cutoffs,
                Summary.of(globalNull.fpr().orElseThrow(), scenarios),
                globalNull,
                scenarios,
                Warnings.of(job, cutoffs, all, poorShare));
    }

    private ScenarioResult scenario(Scenario scenario) {
        Truth truth = Truth.of(scenario, study.baskets());
        int s = outcomes.truths().indexOf(truth);
        int nulls = truth.nulls();
        Symmetry folded = job.space().symmetry().refinedBy(truth.rates());
        return new ScenarioResult(
                scenario,
                IntStream.range(0, baskets).mapToObj(i -> basket(s, i, folded)).toList(),
                share(Statistic.FALSE_POSITIVES, s, nulls),
                share(Statistic.ANY_FALSE_POSITIVE, s, Math.min(nulls, 1)),
                share(Statistic.FALSE_SHARE, s, Math.min(nulls, 1)),
                share(Statistic.TRUE_POSITIVES, s, baskets - nulls),
                proportion(mean(Statistic.TRUE_LESS_FALSE_POSITIVES, s, 0), nulls, baskets));
    }

    private BasketResult basket(int s, int basket, Symmetry folded) {
        Truth truth = outcomes.truths().get(s);
        // An exact outcome stands for all its orderings, so the baskets that fold together share their sums.
        int[] sharing = job.isExact() ? folded.members(basket) : new int[] {basket};
        Optional<Accuracy> accuracy = study.estimation()
                ? Optional.of(new Accuracy(
                        mean(Statistic.ERROR, s, sharing),
                        mean(Statistic.SQUARED_ERROR, s, sharing),
                        proportion(mean(Statistic.COVERED, s, sharing), 0, 1)))
                : Optional.empty();
        Estimate rejection = proportion(mean(Statistic.REJECTION, s, sharing), 0, 1);
        if (job.space().hasRule()) {
            return new BasketResult(
                    truth.isNull(basket),
                    rejection,
                    proportion(mean(Statistic.EARLY_STOP, s, sharing), 0, 1),
                    mean(Statistic.SIZE, s, sharing),
                    accuracy);
        }
        // Boundaries of its own give these exactly, under either engine.
        Schedule schedule = study.plan().schedules().get(basket);
        List<Ending> stops = schedule.looks().isEmpty()
                ? List.of()
                : schedule.endings(truth.rates().get(basket)).stream()
                        .filter(ending -> ending.status().isStopped())
                        .toList();
        double earlyStop =
                Math.min(1, stops.stream().mapToDouble(Ending::probability).sum());
        double spared = stops.stream()
                .mapToDouble(stop -> stop.probability() * (schedule.size() - stop.patients()))
                .sum();
        return new BasketResult(
                truth.isNull(basket),
                rejection,
                Estimate.exact(earlyStop),
                Estimate.exact(schedule.size() - spared),
                accuracy);
    }

    private Optional<Estimate> share(Statistic count, int s, int outOf) {
        return outOf == 0 ? Optional.empty() : Optional.of(proportion(mean(count, s, 0), 0, outOf));
    }

    private static Estimate proportion(Estimate count, int plus, int outOf) {
        return new Estimate(Math.max(0, Math.min(1, (count.value() + plus) / outOf)), count.standardError() / outOf);
    }

    private Estimate mean(Statistic statistic, int s, int... sharing) {
        double divisor = (double) Math.max(1, outcomes.trials()) * sharing.length;
        double mean = IntStream.of(sharing)
                        .mapToDouble(i -> tally.get(statistic.key(s, i, baskets)))
                        .sum()
                / divisor;
        if (job.isExact()) {
            return Estimate.exact(mean);
        }
        double meanSquare = tally.get(statistic.key(s, sharing[0], baskets) + 1L) / divisor;
        return new Estimate(mean, Math.sqrt(Math.max(0, meanSquare - mean * mean) / outcomes.trials()));
    }
}
