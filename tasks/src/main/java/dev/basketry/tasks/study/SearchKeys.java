package dev.basketry.tasks.study;

import com.google.common.collect.Maps;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.study.schema.SearchSchema;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the sections {@code tune} and {@code sample_size}. */
final class SearchKeys {

    private SearchKeys() {}

    static Optional<Tuning> tuning(Entries study, PerBasket baskets) {
        return study.section(SearchSchema.TUNE).flatMap(section -> {
            Optional<String> method = section.text(SearchSchema.TUNED.name());
            Tuning.Objective objective = objective(section);
            Map<String, Double> weights = weights(section);
            Tuning.Cap cap = cap(section);
            List<String> scenarios = section.texts(SearchSchema.COUNTED.name()).orElse(List.of());
            return section.section(SearchSchema.GRID.name(), SearchSchema.GRID.example())
                    .flatMap(new Choices(baskets)::byName)
                    .flatMap(choices -> section.attempt(
                            () -> new Tuning(method.orElse(""), grid(choices), objective, cap, scenarios, weights)));
        });
    }

    static Map<String, List<Object>> grid(Map<String, List<List<Double>>> choices) {
        return Maps.transformValues(
                choices,
                values -> values.stream()
                        .<Object>map(each -> each.size() == 1 ? each.get(0) : each)
                        .toList());
    }

    static Tuning.Objective objective(Entries section) {
        String word = section.value(SearchSchema.MAXIMIZE).orElseThrow();
        return word.equals("any_power")
                ? Tuning.Objective.ANY_POWER_AVG
                : Tuning.Objective.valueOf(word.toUpperCase(Locale.ROOT));
    }

    static Map<String, Double> weights(Entries section) {
        Map<String, Double> weights = new LinkedHashMap<>();
        section.section(SearchSchema.WEIGHTS.name(), SearchSchema.WEIGHTS.example())
                .ifPresent(given -> given.names()
                        .forEach(name -> given.valueAs(
                                        name,
                                        given.node(name).orElseThrow().plain(),
                                        SearchSchema.WEIGHTS.parameter().orElseThrow(),
                                        1)
                                .ifPresent(one -> weights.put(name, one.get(0)))));
        return weights;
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
