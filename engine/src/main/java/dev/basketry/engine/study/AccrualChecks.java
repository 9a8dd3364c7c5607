package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import dev.basketry.core.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that an accrual fits its baskets, and that a trial can run under it. */
final class AccrualChecks {
    private AccrualChecks() {}

    static List<Problem> of(List<Basket> baskets, Accrual accrual) {
        List<Problem> problems = new ArrayList<>();
        each("per_month", accrual.perMonth(), Accrual.MAX_PER_MONTH, baskets, problems);
        each("opens", accrual.opens(), Accrual.MAX_MONTHS, baskets, problems);
        each("ramp_months", accrual.rampMonths(), Accrual.MAX_MONTHS, baskets, problems);
        range("assessment", accrual.assessment(), Accrual.MAX_MONTHS, problems);
        accrual.maxMonths().ifPresent(months -> range("max_months", months, Accrual.MAX_MONTHS, problems));
        if (accrual.maxTotal().orElse(1) < 1) {
            problems.add(Problem.at(
                    "max_total", accrual.maxTotal().getAsInt() + " is out of range", "Give at least 1 patient."));
        }
        if (problems.isEmpty()) {
            impossible(baskets, accrual).ifPresent(problems::add);
        }
        return problems.stream().map(problem -> problem.under("accrual")).toList();
    }

    private static void each(String key, List<Double> values, int most, List<Basket> baskets, List<Problem> problems) {
        if (values.size() != baskets.size()) {
            problems.add(StudyChecks.length(values, baskets).under(key));
        }
        values.forEach(value -> range(key, value, most, problems));
    }

    private static void range(String key, double value, int most, List<Problem> problems) {
        if (!(value >= 0 && value <= most)) {
            problems.add(Problem.at(key, value + " is out of range", "Give a number from 0 to " + most + "."));
        }
    }

    private static Optional<Problem> impossible(List<Basket> baskets, Accrual accrual) {
        List<String> stalled = IntStream.range(0, baskets.size())
                .filter(i -> accrual.neverFills(i))
                .mapToObj(i -> baskets.get(i).name())
                .toList();
        if (stalled.size() == baskets.size()) {
            return Optional.of(Problem.at(
                    "per_month",
                    "every rate is 0 or all but 0, so no patient would be enrolled",
                    "Give the patients expected in a month, such as 1.5."));
        }
        if (!stalled.isEmpty()
                && accrual.maxMonths().isEmpty()
                && accrual.maxTotal().isEmpty()) {
            return Optional.of(Problem.at(
                    "per_month",
                    "the rate of " + String.join(", ", stalled) + " is 0 or all but 0, and nothing caps enrolment, so"
                            + " the trial would never end",
                    "Give a rate above 0, or close enrolment with max_months."));
        }
        double closes = accrual.maxMonths().orElse(Double.POSITIVE_INFINITY);
        return IntStream.range(0, baskets.size())
                        .allMatch(i -> accrual.neverFills(i) || accrual.opens().get(i) >= closes)
                ? Optional.of(Problem.at(
                        "max_months",
                        "enrolment closes before any basket has begun to enrol",
                        "Close it later, or open the baskets sooner."))
                : Optional.empty();
    }
}
