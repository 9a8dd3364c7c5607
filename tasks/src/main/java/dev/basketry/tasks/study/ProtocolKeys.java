package dev.basketry.tasks.study;

import dev.basketry.core.Beta;
import dev.basketry.core.Problem;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.study.schema.ProtocolSchema;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.yaml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the keys of the {@link ProtocolSchema}. */
record ProtocolKeys(Entries study, PerBasket baskets) {
    /** Reads them at once, so that their faults are noted even if no study can be built. */
    Consumer<Study.Builder> settings() {
        Optional<List<Integer>> least = study.each(ProtocolSchema.MIN_RESPONSES, baskets);
        Optional<Double> noGo = study.value(ProtocolSchema.NO_GO);
        List<Belief> beliefs = beliefs();
        return builder -> {
            least.ifPresent(builder::minResponses);
            noGo.ifPresent(builder::noGo);
            builder.beliefs(beliefs);
        };
    }

    /** An entry of weight 0 is checked, and plays no part. */
    private List<Belief> beliefs() {
        List<Belief> beliefs = new ArrayList<>();
        List<Entries> entries = study.entries(ProtocolSchema.BELIEFS);
        double total = 0;
        for (Entries entry : entries) {
            double weight = entry.value(ProtocolSchema.WEIGHT).orElseThrow();
            total += weight;
            rates(entry).filter(any -> weight > 0).ifPresent(rates -> beliefs.add(new Belief(weight, rates)));
        }
        if (!entries.isEmpty() && total == 0) {
            study.note(Problem.at(
                    ProtocolSchema.BELIEFS.name(), "every weight is 0", "Give at least one a weight above 0."));
        }
        return beliefs;
    }

    private Optional<List<Belief.Rate>> rates(Entries entry) {
        String key = ProtocolSchema.RATES.name();
        return entry.node(key).flatMap(node -> {
            if (node instanceof Node.Mapping mapping
                    && !(mapping.values().get(ProtocolSchema.BETA.name()) instanceof Node.Sequence)) {
                Entries given = entry.within(key, mapping);
                return baskets.listed(
                        given,
                        name -> given.node(name).flatMap(own -> rate(given, name, own)),
                        basket -> Optional.empty());
            }
            List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
            List<Belief.Rate> rates = items.stream()
                    .flatMap(item -> rate(entry, key, item).stream())
                    .toList();
            if (node instanceof Node.Sequence && items.size() != baskets.count(items)) {
                // The parameter words a list of the wrong length.
                entry.valueAs(
                        key,
                        Collections.nCopies(items.size(), 0.0),
                        ProtocolSchema.RATES.parameter().orElseThrow(),
                        baskets.count(items));
                return Optional.empty();
            }
            return Optional.of(rates)
                    .filter(all -> all.size() == items.size())
                    .map(all ->
                            node instanceof Node.Sequence ? all : Collections.nCopies(baskets.count(node), all.get(0)));
        });
    }

    private static Optional<Belief.Rate> rate(Entries entry, String key, Node item) {
        if (item instanceof Node.Mapping mapping) {
            return entry.within(key, mapping)
                    .holding(List.of(ProtocolSchema.BETA))
                    .value(ProtocolSchema.BETA)
                    .map(shapes -> new Belief.Uncertain(new Beta(shapes.get(0), shapes.get(1))));
        }
        if (item instanceof Node.Sequence) {
            entry.note(Problem.at(
                    key,
                    "a list stands where one basket's rate should",
                    "Give a number, or " + ProtocolSchema.RATES.example() + "."));
            return Optional.empty();
        }
        return entry.valueAs(key, item.plain(), ProtocolSchema.RATES.parameter().orElseThrow(), 1)
                .map(one -> new Belief.Known(one.get(0)));
    }

    Optional<Departures> departures() {
        Choices choices = new Choices(baskets);
        Departures usual = Departures.USUAL;
        return study.section(ProtocolSchema.SENSITIVITY)
                .map(section -> new Departures(
                        list(section, ProtocolSchema.PRIORS)
                                .map(rows -> rows.stream()
                                        .map(row -> new Beta(
                                                row.get(0).doubleValue(),
                                                row.get(1).doubleValue()))
                                        .toList())
                                .orElse(usual.priors()),
                        list(section, ProtocolSchema.NULL_SHIFTS).orElse(usual.nullShifts()),
                        choices.of(
                                        section,
                                        ProtocolSchema.SIZE_FACTORS.name(),
                                        ProtocolSchema.SIZE_FACTORS.parameter().orElseThrow())
                                .orElse(usual.sizeFactors()),
                        section.section(ProtocolSchema.SETTINGS.name(), ProtocolSchema.SETTINGS.example())
                                .flatMap(choices::byName)
                                .orElse(usual.settings()),
                        list(section, ProtocolSchema.ODDS_RATIOS).orElse(usual.oddsRatios())));
    }

    /** An empty list is allowed here, where it turns a default off. */
    private static <T> Optional<List<T>> list(Entries section, StudyKey<List<T>> key) {
        return section.node(key.name())
                        .filter(node -> node.plain().equals(List.of()))
                        .isPresent()
                ? Optional.of(List.of())
                : section.value(key);
    }
}
