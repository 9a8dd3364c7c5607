package dev.basketry.engine.timeline;

import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns the sums of one scenario's trials into its figures. */
record ScenarioFigures(Study study, Calendar calendar, Sums sums, int index) {
    /** {@code verdicts} has the scenario's figures at the protocol's cutoffs, and then at any recalibrated ones. */
    Timeline.OfScenario of(List<ScenarioResult> verdicts) {
        ScenarioResult protocol = verdicts.get(0);
        return new Timeline.OfScenario(
                protocol.scenario(),
                sums.spread(Measure.DURATION.key(index, 0, 0)),
                sums.spread(Measure.PATIENTS.key(index, 0, 0)),
                running(Measure.ENDED, 0),
                IntStream.range(0, study.baskets().size())
                        .mapToObj(i -> basket(i, protocol.baskets().get(i)))
                        .toList(),
                protocol,
                verdicts.stream().skip(1).findFirst());
    }

    private Timeline.OfBasket basket(int i, BasketResult result) {
        return new Timeline.OfBasket(
                result.expectedSize(),
                mean(Measure.OVERRUN, i, 0),
                result.earlyStop(),
                result.toxicityStop(),
                mean(Measure.CUT_SHORT, i, 0),
                mean(Measure.EMPTY, i, 0),
                sums.spread(Measure.CLOSES.key(index, i, 0)),
                IntStream.range(0, study.plan().schedules().get(i).looks().size())
                        .mapToObj(look -> look(i, look))
                        .toList(),
                running(Measure.ARRIVED, i));
    }

    private Timeline.AtLook look(int i, int look) {
        long months = Measure.LOOK_MONTH.key(index, i, look);
        double held = sums.count(months);
        return new Timeline.AtLook(
                study.plan().schedules().get(i).patientsAt(look),
                Estimate.proportion(held / trials(), trials()),
                held == 0 ? Optional.empty() : Optional.of(sums.spread(months)),
                held == 0 ? Optional.empty() : Optional.of(sums.mean(Measure.LOOK_OVERRUN.key(index, i, look), held)));
    }

    /** The mean of a running total, at each step of the calendar. */
    private List<Double> running(Measure measure, int basket) {
        List<Double> means = new ArrayList<>();
        double total = 0;
        for (int step = 0; step <= calendar.steps(); step++) {
            total += sums.sum(measure.key(index, basket, step));
            means.add(total / trials());
        }
        return List.copyOf(means);
    }

    private Estimate mean(Measure measure, int basket, int which) {
        return sums.mean(measure.key(index, basket, which), trials());
    }

    private int trials() {
        return study.engine().trials();
    }
}
