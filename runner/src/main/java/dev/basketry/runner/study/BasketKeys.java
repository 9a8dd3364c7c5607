package dev.basketry.runner.study;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads the keys that describe the baskets. */
final class BasketKeys {
    private static final Parameter<Integer> COUNT =
            Parameter.integer("baskets", "").atLeast(1).atMost(Study.MAX_BASKETS);
    private static final Parameter<Integer> SIZE =
            Parameter.integer("size", "").atLeast(1).atMost(Counts.MAX_PATIENTS).perBasket();
    private static final Parameter<Double> NULL_RATE =
            Parameter.number("null_rate", "").above(0).below(1).perBasket();
    private static final Parameter<Double> TARGET_RATE =
            Parameter.number("target_rate", "").above(0).below(1).perBasket();
    private static final Parameter<List<Double>> PRIOR =
            Parameter.numbers("prior", "").above(0).atMost(1e6).ofLength(2).perBasket();

    private final Keys study;
    private final Optional<List<String>> names;

    BasketKeys(Keys study) {
        this.study = study.require("baskets", "5").require("null_rate", "0.15");
        names = study.node("baskets").filter(Node.Sequence.class::isInstance).isPresent()
                ? study.texts("baskets")
                        .filter(list ->
                                study.attempt(() -> COUNT.read(list.size(), 1)).isPresent())
                : study.value(COUNT)
                        .map(count -> IntStream.rangeClosed(1, count)
                                .mapToObj(i -> "B" + i)
                                .toList());
    }

    OptionalInt count() {
        return names.map(list -> OptionalInt.of(list.size())).orElse(OptionalInt.empty());
    }

    /** An empty list if the key is left out. */
    Optional<List<Integer>> sizes() {
        return study.has("size") ? study.each(SIZE, count()) : Optional.of(List.of());
    }

    /** Empty if any key of the baskets is at fault. */
    Optional<List<Basket>> baskets() {
        Optional<List<Double>> nullRates = study.each(NULL_RATE, count());
        Optional<List<Double>> targets = study.each(TARGET_RATE, count());
        Optional<List<List<Double>>> priors = study.each(PRIOR, count());
        if (names.isEmpty() || nullRates.isEmpty()) {
            return Optional.empty();
        }
        List<Basket> baskets = IntStream.range(0, names.get().size())
                .mapToObj(i -> study.attempt(() -> {
                    Basket plain = Basket.of(
                            names.get().get(i).strip(), nullRates.get().get(i));
                    Basket aimed = targets.map(rates -> plain.withTargetRate(rates.get(i)))
                            .orElse(plain);
                    return priors.map(shapes -> aimed.withPrior(
                                    new Beta(shapes.get(i).get(0), shapes.get(i).get(1))))
                            .orElse(aimed);
                }))
                .flatMap(Optional::stream)
                .toList();
        boolean whole = baskets.size() == names.get().size() && targets.isPresent() == study.has("target_rate");
        return whole ? Optional.of(baskets) : Optional.empty();
    }
}
