package dev.basketry.tasks.study;

import com.google.common.base.Suppliers;
import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads the keys that describe the baskets. */
final class BasketKeys {
    private final Entries study;
    private final Optional<List<String>> names;
    // Read once, so that each fault is noted once.
    private final Supplier<Optional<List<Basket>>> baskets = Suppliers.memoize(this::read);

    BasketKeys(Entries study) {
        this.study = study;
        names = study.node(StudySchema.BASKETS.name())
                        .filter(BasketKeys::isNames)
                        .isPresent()
                ? study.texts(StudySchema.BASKETS.name())
                        .filter(list -> study.attempt(() -> StudySchema.BASKETS
                                        .parameter()
                                        .orElseThrow()
                                        .read(list.size(), 1))
                                .isPresent())
                : study.value(StudySchema.BASKETS)
                        .map(count -> IntStream.rangeClosed(1, count)
                                .mapToObj(i -> "B" + i)
                                .toList());
    }

    /** R writes a list of one name as that name. A word with a comma is more likely a list without its brackets. */
    private static boolean isNames(Node node) {
        return node instanceof Node.Sequence || (node.plain() instanceof String word && word.matches("\\p{L}[^,;]*"));
    }

    PerBasket perBasket() {
        return new PerBasket(names.map(list -> list.stream().map(String::strip).toList()));
    }

    /** An empty list if the key is left out. */
    Optional<List<Integer>> sizes() {
        return study.has(StudySchema.SIZE.name()) ? study.each(StudySchema.SIZE, perBasket()) : Optional.of(List.of());
    }

    /** Empty if any key of the baskets is at fault. */
    Optional<List<Basket>> baskets() {
        return baskets.get();
    }

    private Optional<List<Basket>> read() {
        Optional<List<Double>> nullRates = study.each(StudySchema.NULL_RATE, perBasket());
        Optional<List<Double>> targets = study.each(StudySchema.TARGET_RATE, perBasket());
        Optional<List<List<Double>>> priors = study.each(
                StudySchema.PRIOR.name(),
                StudySchema.PRIOR.parameter().orElseThrow(),
                perBasket(),
                basket -> Optional.of(
                        usualPrior(nullRates.map(rates -> rates.get(basket)).orElse(0.5))));
        if (names.isEmpty() || nullRates.isEmpty()) {
            return Optional.empty();
        }
        List<Basket> baskets = IntStream.range(0, names.get().size())
                .mapToObj(i -> study.attemptFor(names.get().get(i).strip(), () -> {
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
        boolean whole = baskets.size() == names.get().size()
                && targets.isPresent() == study.has(StudySchema.TARGET_RATE.name());
        return whole ? Optional.of(baskets) : Optional.empty();
    }

    private static List<Double> usualPrior(double nullRate) {
        Beta prior = Basket.of("any", nullRate).prior();
        return List.of(prior.b1(), prior.b2());
    }
}
