package dev.basketry.engine.timeline;

import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Even steps of time that span nearly every trial of a study. They follow from the study alone. */
record Calendar(double step, int steps) {
    private static final int MOST_STEPS = 60;
    private static final double ROUNDING = 1e-9; // a cap in a round month must fall on its own step
    private static final double STANDARD_DEVIATIONS = 3.5;

    static Calendar of(Study study) {
        Accrual accrual = study.accrual().orElseThrow();
        List<Arrivals> arrivals = IntStream.range(0, study.baskets().size())
                .mapToObj(i -> Arrivals.of(accrual, i))
                .toList();
        double filled = IntStream.range(0, arrivals.size())
                .filter(i -> accrual.maxMonths().isPresent() || !accrual.neverFills(i))
                .mapToDouble(i -> late(arrivals.get(i), study.plan().schedules().get(i), accrual))
                .max()
                .orElseThrow();
        double span = Math.min(filled, accrual.maxMonths().orElse(filled)) + accrual.assessment();
        double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_STEPS)));
        double step = DoubleStream.of(1, 2, 5)
                        .filter(multiple -> multiple * decade * MOST_STEPS >= span)
                        .findFirst()
                        .orElse(10)
                * decade;
        return new Calendar(step, (int) Math.ceil(span / step));
    }

    /** A month by which a basket that never stops is all but sure to be full. */
    private static double late(Arrivals arrivals, Schedule schedule, Accrual accrual) {
        double paused = accrual.pauseAtLooks() ? schedule.looks().size() * accrual.assessment() : 0;
        return arrivals.monthOf(schedule.size() + STANDARD_DEVIATIONS * Math.sqrt(schedule.size() + 1.0)) + paused;
    }

    /** The first step at or after a month; {@code steps + 1} past them all. */
    int stepOf(double month) {
        return (int) Math.min(steps + 1.0, Math.ceil(month / step - ROUNDING));
    }

    List<Double> months() {
        BigDecimal round = new BigDecimal(step, new MathContext(1));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(k -> round.multiply(BigDecimal.valueOf(k)).doubleValue())
                .toList();
    }
}
