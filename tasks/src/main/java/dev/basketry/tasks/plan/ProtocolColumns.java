package dev.basketry.tasks.plan;

import dev.basketry.core.Counts;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.Boundaries;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a protocol says of each look, and of each basket under a method, named once for tables, JSON and CSV. */
final class ProtocolColumns {
    /** One look of one basket. */
    record AtLook(Study study, int basket, Protocol.Stop stop) {
        /** A rule's stops are not in the chances, which would then mislead. */
        Optional<Protocol.Stop> byBoundaries() {
            return Optional.of(stop).filter(any -> study.plan().rule().isEmpty());
        }

        Optional<Integer> efficacy() {
            return Boundaries.efficacy(stop.look());
        }
    }

    /** One basket under one method. */
    record OfBasket(Study study, Protocol.Method method, int basket) {
        Protocol.Errors errors() {
            return method.errors().get(basket);
        }

        DecisionTable decisions() {
            return method.decisions().get(basket);
        }
    }

    static final Columns<AtLook> BASKET_OF_LOOK = Columns.of(
            Column.data("basket", row -> row.study().baskets().get(row.basket()).name()),
            Column.of("size", "Size", row -> row.study().plan().sizes().get(row.basket())),
            Column.of("look", "Look at", row -> row.stop().look().patients()));

    static final Columns<AtLook> BOUNDARIES = Columns.of(
            Column.of(
                    "stop_at_most",
                    "Futile with",
                    row -> Boundaries.futility(row.stop().look(), row.study().plan()),
                    row -> row.stop().look().stopAtMost() < 0
                            ? "never"
                            : range(0, row.stop().look().stopAtMost())),
            Column.<AtLook>of(
                            "stop_at_least",
                            "Effective with",
                            AtLook::efficacy,
                            row -> row.efficacy()
                                    .map(boundary ->
                                            range(boundary, row.stop().look().patients()))
                                    .orElse("never"))
                    .ifAny(row -> row.efficacy().isPresent()),
            Column.of(
                    "stop_chance_null",
                    "Stops if null",
                    row -> row.byBoundaries().map(Protocol.Stop::atNullRate),
                    row -> Figures.rate(row.stop().atNullRate())),
            Column.of(
                    "stop_chance_target",
                    "Stops if on target",
                    row -> row.byBoundaries().map(Protocol.Stop::atTargetRate),
                    row -> Figures.rate(row.stop().atTargetRate().orElse(Double.NaN))));

    static final Column<OfBasket> CUTOFF = Column.of(
            "cutoff",
            "Cutoff",
            row -> row.method().result().cutoffs().values().get(row.basket()),
            row -> Figures.cutoff(row.study(), row.method().result().cutoffs(), row.basket()));

    static final Columns<OfBasket> ERRORS = Columns.of(
            Column.data("engine", row -> Figures.engine(row.errors().exact())),
            error("attained", "Error", errors -> Optional.of(errors.attained())),
            error("one_step_lower", "One step lower", Protocol.Errors::oneStepLower),
            error("futility_overruled", "Stops overruled", errors -> Optional.of(errors.futilityOverruled()))
                    .ifAny(row -> row.study().plan().looks() > 0));

    static final Columns<OfBasket> DECISIONS = Columns.of(
            Column.words(
                    "Size", row -> String.valueOf(row.study().plan().sizes().get(row.basket()))),
            counts("never", "Never promising", DecisionTable::never),
            counts("depends", "Depends on the others", DecisionTable::depends),
            counts("always", "Always promising", DecisionTable::always),
            Column.data(
                    "reversals",
                    row -> row.decisions().reversals().stream()
                            .map(reversal -> new Json()
                                    .put("promising", json(reversal.promising()))
                                    .put("not_promising", json(reversal.notPromising())))
                            .toList()));

    private ProtocolColumns() {}

    static List<AtLook> looks(Protocol protocol, int basket) {
        return protocol.looks().get(basket).stream()
                .map(stop -> new AtLook(protocol.comparison().study(), basket, stop))
                .toList();
    }

    static List<OfBasket> baskets(Study study, Protocol.Method method) {
        return IntStream.range(0, study.baskets().size())
                .mapToObj(i -> new OfBasket(study, method, i))
                .toList();
    }

    private static Column<OfBasket> error(
            String key, String heading, Function<Protocol.Errors, Optional<Estimate>> of) {
        return Column.<OfBasket>figure(
                        key,
                        heading,
                        "",
                        row -> of.apply(row.errors()),
                        row -> row.errors().exact())
                .decimals(4);
    }

    private static Column<OfBasket> counts(String key, String heading, Function<DecisionTable, List<Integer>> of) {
        return Column.of(
                key,
                heading,
                row -> of.apply(row.decisions()),
                row -> of.apply(row.decisions()).isEmpty()
                        ? "none"
                        : Figures.runs(of.apply(row.decisions()), " to ", ", "));
    }

    private static Json json(Counts data) {
        return new Json()
                .put(
                        "n",
                        IntStream.range(0, data.baskets())
                                .mapToObj(data::patients)
                                .toList())
                .put(
                        "responses",
                        IntStream.range(0, data.baskets())
                                .mapToObj(data::responses)
                                .toList());
    }

    private static String range(int from, int to) {
        return from == to ? String.valueOf(from) : from + " to " + to;
    }
}
