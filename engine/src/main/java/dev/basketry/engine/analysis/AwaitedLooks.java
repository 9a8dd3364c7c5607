package dev.basketry.engine.analysis;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A basket whose look waits for some of its first patients, though later ones have been assessed. A walk of it starts
 * from the patients of that look alone, and meets the later responses, which are known, on its way.
 */
final class AwaitedLooks {
    /** The patients who are assessed, among the first so many, and their responses. */
    record Known(int patients, int responses) {}

    private final Known start;
    private final Known all;
    private final Map<Integer, Known> byLook;

    private AwaitedLooks(Known start, Known all, Map<Integer, Known> byLook) {
        this.start = start;
        this.all = all;
        this.byLook = byLook;
    }

    /** Empty unless the data show just which patients each look waits for. */
    static Optional<AwaitedLooks> of(Trial trial, ObservedBasket basket) {
        List<ReachedLook> waiting = trial.looksReached(basket).stream()
                .dropWhile(look -> look.mayAwait() == 0)
                .toList();
        if (waiting.isEmpty() || !waiting.stream().allMatch(ReachedLook::awaitsKnownPatients)) {
            return Optional.empty();
        }
        Known all = new Known(basket.patients(), basket.responses());
        NavigableMap<Integer, Known> byLook = new TreeMap<>(Map.of(trial.enrolled(basket), all));
        waiting.forEach(look -> byLook.put(
                look.look().patients(),
                new Known(
                        look.look().patients() - look.mayAwait(), look.bounds().fewest())));
        return canGrow(byLook)
                ? Optional.of(new AwaitedLooks(byLook.firstEntry().getValue(), all, byLook))
                : Optional.empty();
    }

    /** Counts that were typed for several looks may contradict each other. */
    private static boolean canGrow(NavigableMap<Integer, Known> byLook) {
        return byLook.entrySet().stream().skip(1).allMatch(later -> {
            Map.Entry<Integer, Known> earlier = byLook.lowerEntry(later.getKey());
            int assessed = later.getValue().patients() - earlier.getValue().patients();
            int responses = later.getValue().responses() - earlier.getValue().responses();
            return 0 <= responses && responses <= assessed && assessed <= later.getKey() - earlier.getKey();
        });
    }

    Known start() {
        return start;
    }

    /** What is known of the patients that a walk has seen, at its start, at a look or at its end. */
    Known among(int patients) {
        return patients == start.patients() ? start : byLook.getOrDefault(patients, all);
    }
}
