package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Status;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.trial.Hypothesis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Leaves each basket out in turn, and looks for each verdict's tipping point. Borrowing is not monotone in the other
 * baskets' responses, so every way to change 1, 2, ... responses is tried, as far as a budget of fits allows. Past that,
 * only the basket's own responses are changed, which gives an upper bound.
 */
final class SensitivitySearch {
    private static final int MOST_FITS = 100_000;

    private final TrialModel model;
    private final Trial trial;
    private final Map<Integer, Cutoff> cutoffs;
    private final Workers workers;
    private final Counts data;
    private final double[] observed;
    private final Map<Integer, Sensitivity.TippingPoint> found = new HashMap<>();

    SensitivitySearch(TrialModel model, Map<Integer, Cutoff> cutoffs, Workers workers) {
        this.model = model;
        this.cutoffs = cutoffs;
        this.workers = workers;
        trial = model.trial();
        data = trial.fitted();
        observed = model.probabilities(data);
    }

    /** By the study's index. */
    Map<Integer, Sensitivity> search() {
        List<ObservedBasket> fitted = trial.baskets().stream()
                .filter(basket -> data.patients(basket.index()) > 0)
                .toList();
        Map<Integer, String> names = new LinkedHashMap<>();
        fitted.forEach(basket -> names.put(basket.index(), basket.name()));
        trial.study()
                .external()
                .forEach(cohort ->
                        names.put(data.baskets() + trial.study().external().indexOf(cohort), cohort.name()));
        List<Map.Entry<Integer, String>> lenders = List.copyOf(names.entrySet());
        List<double[]> without = workers.map(
                "leave one out",
                lenders.size(),
                k -> model.probabilities(
                        trial.study().withExternal(data).with(lenders.get(k).getKey(), 0, 0)));
        List<Integer> judged = fitted.stream()
                .filter(basket -> basket.status() == Status.COMPLETE && cutoffs.containsKey(basket.index()))
                .map(ObservedBasket::index)
                .toList();
        int searched = searchAll(judged);
        judged.stream().filter(i -> !found.containsKey(i)).forEach(i -> searchOwn(i, searched));

        Map<Integer, Sensitivity> results = new HashMap<>();
        for (ObservedBasket basket : fitted) {
            int i = basket.index();
            List<Sensitivity.LeftOut> leftOut = IntStream.range(0, lenders.size())
                    .filter(k -> lenders.get(k).getKey() != i)
                    .mapToObj(k -> new Sensitivity.LeftOut(
                            lenders.get(k).getValue(),
                            without.get(k)[i],
                            trial.verdict(basket, without.get(k)[i], Optional.ofNullable(cutoffs.get(i)))))
                    .toList();
            if (!basket.status().isStopped()) {
                results.put(
                        i,
                        new Sensitivity(leftOut, Optional.ofNullable(found.get(i)), judged.contains(i) ? searched : 0));
            }
        }
        return results;
    }

    /** Returns the number of changes up to which every way was tried. */
    private int searchAll(List<Integer> judged) {
        int budget = Budget.PROBING.count(model.method().secondsPerFit(), 2 * data.baskets(), MOST_FITS);
        int searched = 0;
        while (found.size() < judged.size()) {
            List<int[]> ways = new ArrayList<>();
            ways(new int[data.baskets()], 0, searched + 1, ways, budget);
            if (ways.isEmpty() || ways.size() > budget) {
                break;
            }
            budget -= ways.size();
            searched++;
            List<double[]> q =
                    workers.map("tipping points", ways.size(), k -> model.probabilities(changed(ways.get(k))));
            for (int i : judged) {
                // Of equally few changes, those in the basket itself are easiest to read, then those in few baskets.
                IntStream.range(0, found.containsKey(i) ? 0 : ways.size())
                        .filter(k -> flips(i, ways.get(k)[i], q.get(k)[i]))
                        .boxed()
                        .min(Comparator.<Integer>comparingInt(k -> -Math.abs(ways.get(k)[i]))
                                .thenComparingLong(k -> IntStream.of(ways.get(k))
                                        .filter(change -> change != 0)
                                        .count()))
                        .ifPresent(k -> note(i, ways.get(k), true));
            }
        }
        return searched;
    }

    /** Lists the ways to change exactly this many responses from one basket on, and gives up past the limit. */
    private void ways(int[] changes, int basket, int left, List<int[]> ways, int limit) {
        if (left == 0) {
            ways.add(changes.clone());
            return;
        }
        int room = 0;
        for (int i = basket; i < changes.length; i++) {
            room += Math.max(data.responses(i), data.failures(i));
        }
        if (room < left) {
            return;
        }
        int most = Math.min(left, data.failures(basket));
        for (int change = -Math.min(left, data.responses(basket)); change <= most && ways.size() <= limit; change++) {
            changes[basket] = change;
            ways(changes, basket + 1, left - Math.abs(change), ways, limit);
        }
        changes[basket] = 0;
    }

    /** Bisects between the changes that are known not to flip the verdict and the most that the basket allows. */
    private void searchOwn(int basket, int searched) {
        int direction = passes(basket, 0, observed[basket]) ? -1 : 1;
        IntFunction<int[]> own = count -> {
            int[] changes = new int[data.baskets()];
            changes[basket] = direction * count;
            return changes;
        };
        IntPredicate enough =
                count -> flips(basket, direction * count, model.probabilities(changed(own.apply(count)))[basket]);
        int tooFew = searched;
        int flipping = direction > 0 ? data.failures(basket) : data.responses(basket);
        if (flipping <= tooFew || !enough.test(flipping)) {
            return;
        }
        while (flipping - tooFew > 1) {
            int middle = (tooFew + flipping) / 2;
            if (enough.test(middle)) {
                flipping = middle;
            } else {
                tooFew = middle;
            }
        }
        note(basket, own.apply(flipping), flipping == searched + 1);
    }

    private void note(int basket, int[] changes, boolean fewest) {
        found.put(
                basket,
                new Sensitivity.TippingPoint(
                        trial.baskets().stream()
                                .map(row -> changes[row.index()])
                                .toList(),
                        model.probabilities(changed(changes))[basket],
                        fewest));
    }

    private Counts changed(int[] changes) {
        Counts changed = data;
        for (int i = 0; i < changes.length; i++) {
            changed = changes[i] == 0 ? changed : changed.with(i, data.patients(i), data.responses(i) + changes[i]);
        }
        return changed;
    }

    private boolean flips(int basket, int change, double probability) {
        return passes(basket, change, probability) != passes(basket, 0, observed[basket]);
    }

    private boolean passes(int basket, int change, double probability) {
        return Objects.requireNonNull(cutoffs.get(basket))
                .isPassedBy(Hypothesis.of(trial.study(), basket)
                        .score(
                                Status.COMPLETE,
                                data.patients(basket),
                                data.responses(basket) + change,
                                () -> probability));
    }
}
