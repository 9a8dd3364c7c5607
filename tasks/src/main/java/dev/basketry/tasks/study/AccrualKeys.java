package dev.basketry.tasks.study;

import dev.basketry.engine.study.Accrual;
import dev.basketry.tasks.study.schema.AccrualSchema;
import java.util.List;
import java.util.Optional;

/** Reads the keys of the {@link AccrualSchema}. */
final class AccrualKeys {
    private AccrualKeys() {}

    /** Empty where there is none, or its rates or caps are at fault. */
    static Optional<Accrual> read(Entries study, PerBasket baskets) {
        return study.section(AccrualSchema.ACCRUAL).flatMap(section -> {
            Optional<Accrual> rates =
                    section.each(AccrualSchema.PER_MONTH, baskets).map(Accrual::of);
            Optional<List<Double>> opens = section.each(AccrualSchema.OPENS, baskets);
            Optional<List<Double>> ramps = section.each(AccrualSchema.RAMP, baskets);
            double assessment = section.value(AccrualSchema.ASSESSMENT).orElseThrow();
            boolean pause = section.value(AccrualSchema.PAUSE).orElseThrow();
            Optional<Double> months = section.value(AccrualSchema.MAX_MONTHS);
            Optional<Integer> total = section.value(AccrualSchema.MAX_TOTAL);
            // A cap at fault must not draw a second message, that there is no cap.
            boolean capsRead = months.isPresent() == section.has(AccrualSchema.MAX_MONTHS.name())
                    && total.isPresent() == section.has(AccrualSchema.MAX_TOTAL.name());
            return rates.filter(any -> capsRead)
                    .map(accrual -> accrual.withAssessment(assessment).withPauseAtLooks(pause))
                    .map(accrual -> opens.map(accrual::withOpens).orElse(accrual))
                    .map(accrual -> ramps.map(accrual::withRampMonths).orElse(accrual))
                    .map(accrual -> months.map(accrual::withMaxMonths).orElse(accrual))
                    .map(accrual -> total.map(accrual::withMaxTotal).orElse(accrual));
        });
    }
}
