package dev.basketry.tasks.study;

import com.google.common.collect.Maps;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.study.schema.SearchSchema;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.List;
import java.util.Optional;

/** Reads the sections {@code tune} and {@code sample_size}. */
final class SearchKeys {

    private SearchKeys() {}

    static Optional<Tuning> tuning(Entries study, PerBasket baskets) {
        return study.section(SearchSchema.TUNE).flatMap(section -> {
            Optional<String> method = section.text(SearchSchema.TUNED.name());
            Tuning.Objective objective = section.constant(SearchSchema.MAXIMIZE, Tuning.Objective.class);
            Tuning.Cap cap = cap(section);
            List<String> scenarios = section.texts(SearchSchema.COUNTED.name()).orElse(List.of());
            return section.section(SearchSchema.GRID.name(), SearchSchema.GRID.example())
                    .flatMap(new Choices(baskets)::byName)
                    .flatMap(choices -> section.attempt(() -> new Tuning(
                            method.orElse(""),
                            Maps.transformValues(
                                    choices,
                                    values -> values.stream()
                                            .map(each -> each.size() == 1 ? each.get(0) : each)
                                            .toList()),
                            objective,
                            cap,
                            scenarios)));
        });
    }

    private static Tuning.Cap cap(Entries section) {
        if (section.node(SearchSchema.CAP.name()).map(Node::plain).orElse(null) instanceof String label) {
            return new Tuning.Matching(label);
        }
        return new Tuning.AtMost(section.value(SearchSchema.CAP).orElse(1.0));
    }

    static Optional<SizeSearch> sizing(Entries study, PerBasket baskets) {
        return study.section(SearchSchema.SAMPLE_SIZE).flatMap(section -> {
            String method = section.text(SearchSchema.SIZED.name()).orElse("");
            String scenario = section.text(SearchSchema.SCENARIO.name()).orElse("");
            // If it is at fault, that is noted, and the range is still checked.
            List<Double> powers = section.each(SearchSchema.POWER, baskets).orElse(List.of(0.5));
            List<String> fixed = section.texts(SearchSchema.FIXED.name()).orElse(List.of());
            boolean moveLooks = section.value(SearchSchema.MOVE_LOOKS).orElseThrow();
            if (!study.has(StudySchema.SIZE.name()) && (moveLooks || !fixed.isEmpty())) {
                study.require(StudySchema.SIZE);
            }
            Optional<Integer> from = section.value(SearchSchema.SMALLEST);
            Optional<Integer> to = section.value(SearchSchema.LARGEST);
            return from.isEmpty() || to.isEmpty()
                    ? Optional.empty()
                    : section.attempt(
                            () -> new SizeSearch(method, scenario, powers, from.get(), to.get(), fixed, moveLooks));
        });
    }
}
