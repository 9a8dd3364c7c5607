package dev.basketry.data.listing;

import dev.basketry.core.Counts;
import dev.basketry.data.cells.Days;
import dev.basketry.data.result.Reconciliation.Meaning;
import dev.basketry.engine.analysis.Enrolment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The order in which a basket's patients came, which tells what a look found after more have been enrolled. */
final class EnrolmentOrder {
    /**
     * A patient who counts towards a look. Only this much of one outlives the reading.
     *
     * @param place lower for one who came earlier; empty where the listing does not say
     * @param knownOn when the response was known; empty without a data cut-off
     */
    record Entry(Meaning meaning, Optional<BigDecimal> place, Optional<Days> knownOn) {}

    private final boolean ordered;
    private final List<List<Entry>> days; // those who came on one day may have come in any order

    EnrolmentOrder(List<Entry> basket) {
        ordered = basket.stream().allMatch(entry -> entry.place().isPresent());
        days = List.copyOf(basket.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.place().orElse(BigDecimal.ZERO), TreeMap::new, Collectors.toList()))
                .values());
    }

    static int count(List<Entry> entries, Meaning meaning) {
        return (int)
                entries.stream().filter(entry -> entry.meaning() == meaning).count();
    }

    /** The responses among the first so many patients. */
    Optional<Enrolment.Responses> amongFirst(int patients) {
        int left = patients;
        int fewest = 0;
        int most = 0;
        boolean inOrder = true;
        for (List<Entry> day : days) {
            int taken = Math.min(left, day.size());
            int responses = count(day, Meaning.RESPONSE);
            fewest += Math.max(0, responses - (day.size() - taken));
            most += Math.min(taken, responses + count(day, Meaning.PENDING));
            inOrder &=
                    taken == 0 || taken == day.size() || count(day, day.get(0).meaning()) == day.size();
            left -= taken;
        }
        return left > 0 || !ordered ? Optional.empty() : Optional.of(new Enrolment.Responses(fewest, most, inOrder));
    }

    /** The counts of all these baskets on the day that the first so many patients of this one had all been assessed. */
    Optional<Counts> trialAt(int patients, List<EnrolmentOrder> baskets) {
        List<Entry> first = entries()
                .sorted(Comparator.comparing((Entry entry) -> entry.place().orElse(BigDecimal.ZERO))
                        .thenComparing(entry -> entry.knownOn().map(Days::last).orElse(LocalDate.MAX)))
                .limit(patients)
                .toList();
        if (!ordered || first.size() < patients || !first.stream().allMatch(EnrolmentOrder::isDated)) {
            return Optional.empty();
        }
        List<Days> assessed =
                first.stream().flatMap(entry -> entry.knownOn().stream()).toList();
        LocalDate earliest = Collections.max(assessed.stream().map(Days::first).toList());
        LocalDate latest = Collections.max(assessed.stream().map(Days::last).toList());
        // Partial dates settle it only if the fewest and the most who may have been known by then are the same.
        return Optional.of(known(baskets, when -> when.areBy(earliest)))
                .filter(known(baskets, when -> !when.areAfter(latest))::equals);
    }

    private static Counts known(List<EnrolmentOrder> baskets, Predicate<Days> inTime) {
        List<List<Entry>> known = baskets.stream()
                .map(basket -> basket.entries()
                        .filter(entry ->
                                isDated(entry) && inTime.test(entry.knownOn().orElseThrow()))
                        .toList())
                .toList();
        return Counts.of(
                known.stream().mapToInt(List::size).toArray(),
                known.stream().mapToInt(own -> count(own, Meaning.RESPONSE)).toArray());
    }

    private static boolean isDated(Entry entry) {
        return entry.meaning() != Meaning.PENDING && entry.knownOn().isPresent();
    }

    private Stream<Entry> entries() {
        return days.stream().flatMap(List::stream);
    }
}
