package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Arguments;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.plugin.Plugin;
import dev.basketry.engine.study.Candidate;
import dev.basketry.tasks.catalog.Catalog;
import dev.basketry.tasks.catalog.Defaults;
import dev.basketry.tasks.catalog.Installed;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads the design and the methods, whose keys are whatever their plug-ins declare. */
record PluginKeys(Catalog catalog, Entries study, PerBasket baskets) {
    private static final int MAX_METHODS = 200;

    Optional<DesignSpec> design() {
        if (!study.has(StudySchema.DESIGN.name())) {
            return usualDesign();
        }
        return study.sectionOrId(StudySchema.DESIGN.name(), StudySchema.DESIGN.example())
                .flatMap(section -> {
                    return provider(section, catalog::design, Defaults.DESIGN)
                            .flatMap(found ->
                                    arguments(section, found, Set.of("id")).map(given -> DesignSpec.of(found, given)));
                });
    }

    Optional<DesignSpec> usualDesign() {
        return study.attempt(() -> DesignSpec.of(catalog.design(Defaults.DESIGN).plugin(), Map.of()));
    }

    /** The methods that are sound. Those with no cutoff need a calibration, if the command needs cutoffs. */
    List<Candidate> methods(Predicate<String> needsCutoff) {
        String example = "{id: " + Defaults.METHODS.get(0) + "}";
        Entries all = study.section(StudySchema.METHODS.name(), StudySchema.METHODS.example())
                .orElse(null);
        if (all == null) {
            return List.of();
        }
        if (all.names().isEmpty() || all.names().size() > MAX_METHODS) {
            all.note(Problem.of("there are " + all.names().size(), "Give from 1 to " + MAX_METHODS + " methods."));
            return List.of();
        }
        List<Candidate> methods = new ArrayList<>();
        List<String> uncut = new ArrayList<>();
        for (String label : all.names()) {
            all.sectionOrId(label, example).ifPresent(section -> {
                candidate(label, section).ifPresent(methods::add);
                if (!section.has(StudySchema.CUTOFF.name()) && needsCutoff.test(label)) {
                    uncut.add(label);
                }
            });
        }
        if (!uncut.isEmpty() && !study.has(StudySchema.CALIBRATION.name())) {
            study.note(Problem.at(
                    StudySchema.CALIBRATION.name(),
                    "it is missing, and there is no cutoff for " + String.join(", ", uncut),
                    "Add calibration: {alpha: 0.1}, or give every method a cutoff."));
        }
        return methods;
    }

    private Optional<Candidate> candidate(String label, Entries section) {
        List<Double> cutoffs = section.each(StudySchema.CUTOFF, baskets).orElse(List.of());
        return provider(section, catalog::method, Defaults.METHODS.get(0))
                .flatMap(method -> arguments(section, method, Set.of("id", StudySchema.CUTOFF.name()))
                        .map(given -> new Candidate(label, MethodSpec.of(method, given), cutoffs)));
    }

    private static <P extends Plugin> Optional<P> provider(
            Entries section, Function<String, Installed<P>> lookUp, String example) {
        return section.require("id", example)
                .text("id")
                .flatMap(id -> section.attempt(() -> {
                    try {
                        return lookUp.apply(id).plugin();
                    } catch (InvalidInputException e) {
                        throw e.under("id");
                    }
                }));
    }

    /** Checks each value on its own first, so that a list of the wrong length is found beside other mistakes. */
    private Optional<Map<String, Object>> arguments(Entries section, Plugin plugin, Set<String> others) {
        List<Parameter<?>> declared = plugin.descriptor().parameters();
        Map<String, Object> given = new LinkedHashMap<>();
        section.names().stream()
                .filter(name -> !others.contains(name))
                .forEach(
                        name -> given.put(name, section.node(name).orElseThrow().plain()));
        List<Parameter<?>> sound = new ArrayList<>();
        for (Parameter<?> parameter : declared) {
            Optional<Node> node = section.node(parameter.name());
            Optional<Object> value = node.flatMap(found -> argument(section, found, parameter));
            value.ifPresentOrElse(plain -> given.put(parameter.name(), plain), () -> given.remove(parameter.name()));
            if (value.isPresent() || !section.has(parameter.name())) {
                sound.add(parameter);
            }
        }
        return section.attempt(() -> Arguments.of(sound, given))
                .filter(any -> sound.size() == declared.size())
                .map(any -> given);
    }

    private Optional<Object> argument(Entries section, Node node, Parameter<?> parameter) {
        // A default that depends on the study is not known yet, so the basket's place in the list stays empty.
        Optional<?> fallback = parameter.fixedDefault().isPresent()
                ? parameter.fixedDefault()
                : parameter.defaultInWords().isPresent() ? Optional.of(Optional.empty()) : Optional.empty();
        return baskets.plain(section, parameter.name(), node, parameter, basket -> fallback)
                .filter(plain -> (node instanceof Node.Mapping && parameter.isPerBasket())
                        || baskets.names().isEmpty()
                        || section.valueAs(parameter.name(), plain, parameter, baskets.count(plain))
                                .isPresent());
    }
}
